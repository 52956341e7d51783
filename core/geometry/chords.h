#pragma once

#include "core/geometry/window.h"

namespace semis {

struct Interval {
    double low;
    double high;
};

/// The stretches of the horizontal line at `y` that lie in the window, from left to right.
std::vector<Interval> chordsAt(const Window& window, double y);

/// The nodes of a square grid that lie in the window: about `count` of them, and at least one.
std::vector<Point> gridInside(const Window& window, std::size_t count);

} // namespace semis
