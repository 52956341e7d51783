#pragma once

#include "core/geometry/window_sampler.h"
#include "core/pattern/pattern.h"
#include "core/support/progress.h"

namespace semis {

/// The share of each point's Gaussian kernel that lies in the window.
std::vector<double> kernelMasses(const Window& window, std::span<const Point> points, double bandwidth,
                                 const Progress& progress);

/// The intensity that the other points give at each point. Each kernel is divided by its mass in the
/// window, and multiplied by its point's value if there are values.
std::vector<double> leaveOneOutIntensities(const Window& window, const Subset& points, double bandwidth,
                                           const Progress& progress);

struct BandwidthChoice {
    double bandwidth;
    bool isAtLimit; ///< The likelihood still rose at an end of the range that was searched.
};

/// By likelihood cross-validation, at up to 2,000 points spread through the list. Needs two points of positive weight.
BandwidthChoice crossValidatedBandwidth(const Window& window, const Subset& points, const Progress& progress);

/// Draws places in proportion to the kernel intensity of `points`.
std::vector<Point> drawFromKernels(const Window& window, const WindowSampler& uniform, std::span<const Point> points,
                                   std::size_t count, double bandwidth, Random& random);

} // namespace semis
