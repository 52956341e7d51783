#pragma once

#include "core/geometry/window.h"
#include "core/support/random.h"

#include <functional>

namespace semis {

/// The straight rise in density across a window that some points show.
class TurnedGradient {
public:
    TurnedGradient(const Window& window, std::span<const Point> points);

    /// The chance of keeping a point at each place, for a gradient as steep in a random direction.
    std::function<double(Point)> draw(Random& random) const;

private:
    Point center_;
    Point scale_; ///< One over the window's standard deviation along each axis.
    double slope_ = 0;
    double reach_ = 0; ///< Of the window from its centre, in standard deviations.
};

} // namespace semis
