#pragma once

// Windows and patterns shared by the tests and the benchmarks.

#include "core/geometry/window_sampler.h"
#include "core/pattern/pattern.h"

namespace semis::shapes {

using Shape = std::vector<Polygon>;

inline Ring rectangleRing(double x0, double y0, double x1, double y1) {
    return {{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}};
}
inline Shape rectangle(double width, double height) { return {{rectangleRing(0, 0, width, height), {}}}; }
inline Shape concave() { return {{{{0, 0}, {10, 0}, {10, 4}, {4, 4}, {5, 10}, {0, 9}}, {}}}; }
inline Shape withHole() { return {{rectangleRing(0, 0, 10, 10), {{{3, 3}, {7, 4}, {6, 7}, {3, 6}}}}}; }
inline Shape withIslands() {
    return {{rectangleRing(0, 0, 7, 10), {rectangleRing(1, 2, 6, 8)}},
            {rectangleRing(2, 3, 4, 6), {}},
            {{{8, 1}, {11, 2}, {9, 7}}, {}}};
}

/// A coast with bays at every scale, about 10 across.
inline Shape coast(int vertices) {
    Ring ring;
    for (int i = 0; i < vertices; ++i) {
        const double angle = 2 * pi * i / vertices;
        const double radius = 4.5 + std::sin(3 * angle) + 0.5 * std::sin(11 * angle) + 0.15 * std::sin(47 * angle) +
                              0.04 * std::sin(211 * angle);
        ring.push_back({5 + radius * std::cos(angle), 5 + radius * std::sin(angle)});
    }
    return {{ring, {}}};
}

inline std::vector<Shape> assorted() { return {rectangle(10, 8), concave(), withHole(), withIslands(), coast(150)}; }

inline std::vector<Point> uniformPoints(const Window& window, std::size_t count, std::uint64_t seed) {
    Random random({seed, 0}, 1000);
    return WindowSampler(window).draw(count, random);
}

/// Towns of very unequal sizes, with one point in twenty sharing the address of the one before.
inline std::vector<Point> cities(std::size_t count, double side, std::uint64_t seed, std::size_t towns = 30) {
    Random random({seed, 0});
    const std::vector<Point> centers = uniformPoints(Window::rectangle({0, 0, side, side}), towns, seed);
    std::vector<Point> points;
    while (points.size() < count) {
        const auto town = static_cast<std::size_t>(std::pow(random.uniform(), 3) * static_cast<double>(towns));
        const Point point = centers[town] + Point{random.normal(), random.normal()} * (side / 60);
        if (std::min(point.x, point.y) > 0 && std::max(point.x, point.y) < side)
            points.push_back(points.size() % 20 == 19 ? points.back() : point);
    }
    return points;
}

/// Types are equally likely, and weights log-normal.
inline Pattern marked(std::vector<Point> points, std::size_t types, bool weighted, std::uint64_t seed) {
    Random random({seed, 0}, 1001);
    Pattern pattern = Pattern::of(std::move(points));
    pattern.typeCount = types;
    for (TypeId& type : pattern.types) type = static_cast<TypeId>(random.below(types));
    while (weighted && pattern.values.size() < pattern.size()) pattern.values.push_back(std::exp(random.normal()));
    return pattern;
}

inline std::vector<double> steps(double largest, int count) {
    std::vector<double> radii;
    for (int step = 1; step <= count; ++step) radii.push_back(largest * step / count);
    return radii;
}

} // namespace semis::shapes
