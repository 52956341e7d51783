#pragma once

#include "core/simulation/dispersal.h"

namespace semis {

/// Independent places, with a density in proportion to the number of some points within a radius, over the area of
/// that disc in the window. Keeps a reference to the window.
class DiscDensity {
public:
    DiscDensity(const Window& window, double radius, const Progress& progress = {});

    std::vector<Point> draw(std::span<const Point> points, std::size_t count, Random& random,
                            const Progress& progress = {}) const;

private:
    const Window& window_;
    double radius_;
    double leastArea_; ///< Of a disc. At the tip of a spike, where one has under a twentieth of the most, it counts as
                       ///< that.
};

} // namespace semis
