#pragma once

#include "core/geometry/window.h"
#include "core/support/weighted_choice.h"

namespace semis {

/// Uniform draws in a window of positive area. It never rejects, so thin or scattered windows cost no more.
class WindowSampler {
public:
    explicit WindowSampler(const Window& window);

    Point draw(Random& random) const;
    std::vector<Point> draw(std::size_t count, Random& random) const;

private:
    struct Triangle {
        Point corner;
        Point firstSide;
        Point secondSide;
    };

    void addTrapezoid(const Edge& left, const Edge& right, double bottom, double top);

    std::vector<Triangle> triangles_;
    WeightedChoice choice_;
};

} // namespace semis
