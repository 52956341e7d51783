#pragma once

#include "core/geometry/window.h"
#include "core/support/progress.h"

namespace semis {

/// E h(U, r) h(U, r') for a uniform point U, row by row: the covariance of the shares of the window that two
/// discs around U cover. `pairProbabilities` are the exact means of those shares, and the radii are above 0.
std::vector<double> discCovariance(const Window& window, std::span<const double> radii,
                                   std::span<const double> pairProbabilities, const Progress& progress);

} // namespace semis
