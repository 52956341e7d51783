#pragma once

#include "core/functions/local/local_values.h"
#include "core/pairs/distance_bins.h"
#include "core/space/space.h"

namespace semis {

/// Local M within the one radius of `bins`. A plan that settles gets the exact law instead, where there is one.
LocalValues localM(const Space& space, const Pattern& pattern, std::span<const TypePair> curves, bool caseControl,
                   const DistanceBins& bins, Shuffle shuffle, const SimulationPlan& plan, const Progress& progress);

} // namespace semis
