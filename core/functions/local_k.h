#pragma once

#include "core/functions/local_values.h"
#include "core/pairs/edge_correction.h"

namespace semis {

/// Local K at the correction's one radius. The neighbours come from `placing`, or if that is null from
/// random labelling.
LocalValues localK(const EdgeCorrection& correction, const Pattern& pattern, std::span<const TypePair> curves,
                   const NullModel* placing, const SimulationPlan& plan, const Progress& progress);

} // namespace semis
