#include "core/geometry/circle_reach.h"

#include "core/geometry/chords.h"
#include "core/geometry/local_boundary.h"

namespace semis {

double circleReach(const Window& window) {
    const double longest = window.bounds().diagonal() / 2;
    if (window.isRectangle() && longest < 25 * std::min(window.bounds().width(), window.bounds().height()))
        return longest;
    std::vector<double> squaredRadii;
    for (int step = 120; step >= 0; --step) squaredRadii.push_back(square(longest * std::pow(0.94, step)));
    const std::vector<Point> centers = gridInside(window, 300);
    std::vector<std::size_t> lost(squaredRadii.size());
    LocalBoundary boundary(window, longest, 0);
    for (const Point center : centers) {
        boundary.moveTo(center);
        if (boundary.isClear()) continue;
        const std::span<const double> weights = boundary.ripleyWeights(squaredRadii);
        for (std::size_t k = 0; k < lost.size(); ++k) lost[k] += weights[k] > 0.99 * largestEdgeWeight ? 1 : 0;
    }
    const auto first =
        std::find_if(lost.begin() + 1, lost.end(), [&](std::size_t count) { return 100 * count > centers.size(); });
    return std::sqrt(squaredRadii[first - lost.begin() - 1]);
}

} // namespace semis
