#pragma once

#include "core/pairs/distance_bins.h"
#include "core/pattern/statistic.h"
#include "core/space/space.h"

namespace semis {

/// The counters of core/space/disc_counter.h. They give the same curves to the last bit.
enum class Counting { Cheapest, Matching, Sites, Chords };

/// Marcon and Puech's M, for patterns that share the observed one's places and its set of weights.
/// For case-control curves the reference type is the cases, and the neighbour type the controls.
Statistic mStatistic(SharedSpace space, const Pattern& observed, DistanceBins bins, bool caseControl,
                     Counting counting = Counting::Cheapest);

} // namespace semis
