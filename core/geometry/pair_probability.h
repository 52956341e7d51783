#pragma once

#include "core/geometry/window.h"
#include "core/support/progress.h"

#include <span>
#include <vector>

namespace semis {

/// e(r) for rising radii: the probability that two uniform points of the window are within r.
///
/// Exact along the lines of one direction; directions are doubled until no value moves by more than
/// `relativeError`, or a bound on the work is reached.
std::vector<double> pairProbabilities(const Window& window, std::span<const double> radii, const Progress& progress,
                                      double relativeError = 1e-7);

} // namespace semis
