#pragma once

#include "core/functions/local/local_values.h"
#include "core/geometry/lattice.h"
#include "core/pairs/edge_correction.h"

namespace semis {

/// The p-values of local K at the correction's one radius, under uniform positions, without simulation.
///
/// A point's neighbours are a binomial count. Near the boundary, Ripley's correction weighs them by their distance, and
/// their sum follows a saddlepoint approximation. Nothing where these laws would not be accurate.
std::optional<std::vector<double>> localKPValues(const EdgeCorrection& correction, const Pattern& pattern,
                                                 std::span<const TypePair> curves, const Lattice& lattice,
                                                 const LocalValues& local, const Progress& progress);

} // namespace semis
