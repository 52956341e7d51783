#pragma once

#include "core/functions/curve_points.h"

namespace semis {

/// T_k for k from 1 to `largest`, among the cases and controls of each of the `curves`, for relabellings of `observed`.
/// Neighbours that tie for the last places share them equally.
Statistic cuzickEdwardsStatistic(const Pattern& observed, std::span<const TypePair> curves, std::size_t largest,
                                 double tolerance, const Progress& progress);

} // namespace semis
