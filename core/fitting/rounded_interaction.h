#pragma once

#include "core/geometry/lattice.h"
#include "core/simulation/strauss.h"

namespace semis {

/// Rounding moves pairs across the radii, so a model fitted to rounded points is too weak. This changes its factors
/// until its own points, rounded likewise, have as many pairs in each step as `points`. It depends on no seed.
StraussModel matchRoundedPairs(const Window& window, std::span<const Point> points, StraussModel model,
                               const Lattice& lattice, double tolerance, const Progress& progress = {});

} // namespace semis
