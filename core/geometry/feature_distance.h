#pragma once

#include "core/geometry/window.h"

#include <optional>

namespace semis {

/// Points, lines and polygons, in the plane.
struct Shapes {
    std::vector<std::vector<Point>> paths; ///< A point is a path of one vertex.
    std::vector<Polygon> polygons;         ///< They do not overlap.
};

/// The distance to the nearest of some shapes: 0 inside a polygon.
class FeatureDistance {
public:
    explicit FeatureDistance(const Shapes& shapes);

    double from(Point place) const;

private:
    EdgeIndex paths_;
    Window polygons_;
};

/// The edge between two places, which may be the same.
Edge edgeBetween(Point from, Point to);

} // namespace semis
