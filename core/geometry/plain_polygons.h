#pragma once

#include "core/geometry/window.h"

namespace semis {

/// Calls `visit(from, to)` for each side of a ring that has a length.
template <class Visit> void forEachSide(const Ring& ring, const Visit& visit) {
    for (std::size_t i = 0; i < ring.size(); ++i)
        if (const Point to = ring[i + 1 < ring.size() ? i + 1 : 0]; to != ring[i]) visit(ring[i], to);
}

template <class Visit> void forEachSide(std::span<const Polygon> polygons, const Visit& visit) {
    for (const Polygon& polygon : polygons) {
        forEachSide(polygon.shell, visit);
        for (const Ring& hole : polygon.holes) forEachSide(hole, visit);
    }
}

inline Box boxOf(Point a, Point b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

Box boundsOf(std::span<const Polygon> polygons);
Point centroidOf(std::span<const Polygon> polygons);

/// Without an index, and either way for a point on the boundary.
bool surrounds(std::span<const Polygon> polygons, Point point);

/// A quick proof of validity: no two sides touch, and the rings nest as they should. Some valid polygons fail it.
bool arePlainlyValid(std::span<const Polygon> polygons);

} // namespace semis
