#pragma once

#include "core/pattern/point.h"
#include "core/support/progress.h"

#include <vector>

namespace semis {

/// At each point, the sum over the others of their weight times exp(-d^2 / 2 bandwidth^2), to about 1e-10, in a time
/// that follows the points and not their pairs. Undefined at a point too isolated for that, and empty where going
/// through the pairs would cost less.
std::vector<double> gaussianSums(std::span<const Point> points, std::span<const double> weights, double bandwidth,
                                 const Progress& progress);

} // namespace semis
