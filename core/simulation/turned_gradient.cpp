#include "core/simulation/turned_gradient.h"

#include "core/geometry/chords.h"
#include "core/support/columns.h"
#include "core/support/moments.h"

namespace semis {

TurnedGradient::TurnedGradient(const Window& window, std::span<const Point> points) {
    const std::vector<Point> probes = gridInside(window, 2000);
    Point drift;
    for (const auto axis : {&Point::x, &Point::y}) {
        const Moments ground(columnOf(probes, axis));
        center_.*axis = ground.mean;
        scale_.*axis = ground.variance > 0 ? 1 / std::sqrt(ground.variance) : 0;
        drift.*axis = (Moments(columnOf(points, axis)).mean - ground.mean) * scale_.*axis;
    }
    slope_ = std::hypot(drift.x, drift.y);
    for (const Point probe : probes)
        reach_ = std::max(reach_, std::hypot((probe.x - center_.x) * scale_.x, (probe.y - center_.y) * scale_.y));
}

std::function<double(Point)> TurnedGradient::draw(Random& random) const {
    const double angle = 2 * pi * random.uniform();
    const Point rise = Point{std::cos(angle) * scale_.x, std::sin(angle) * scale_.y} * slope_;
    return [rise, center = center_, highest = 1 + slope_ * reach_](Point place) {
        // No ground is wholly barred, so that a draw ends wherever the classes lie.
        return std::clamp((1 + dot(place - center, rise)) / highest, 0.01, 1.0);
    };
}

} // namespace semis
