#pragma once

#include "core/geometry/edge_index.h"

#include <vector>

namespace semis {

/// Vertices in either direction; the first may be repeated at the end.
using Ring = std::vector<Point>;

struct Polygon {
    Ring shell;
    std::vector<Ring> holes;
};

/// The region that was surveyed: valid polygons that do not overlap. Rings may touch at points.
class Window {
public:
    /// Points within `slack` of the boundary, or within rounding of it, are inside.
    explicit Window(const std::vector<Polygon>& polygons, double slack = 0);
    static Window rectangle(const Box& box);
    /// A copy, recentred and turned.
    Window turnedBy(double angle) const;

    double area() const { return area_; }
    double perimeter() const { return perimeter_; }
    const Box& bounds() const { return bounds_; }
    const EdgeIndex& index() const { return index_; }
    const std::vector<Edge>& edges() const { return index_.edges(); }
    double boundaryTolerance() const { return boundaryTolerance_; }
    /// That of a window with these bounds. It is wide enough for vertices that were stored as text with 15 digits.
    static double toleranceWithin(const Box& bounds, double slack) {
        return std::max(slack, 16 * tieTolerance(bounds.largestCoordinate()));
    }

    /// Whether the window is one rectangle along the axes, however many vertices its sides have.
    bool isRectangle() const { return isRectangle_; }

    /// The boundary is inside.
    bool contains(Point point) const;

    /// The distance to the boundary, or `limit` if that is less.
    double clearance(Point point, double limit = infinity) const { return index_.distanceTo(point, limit); }

private:
    Window(EdgeIndex index, double slack);

    EdgeIndex index_;
    Box bounds_;
    double area_ = 0;
    double perimeter_ = 0;
    double boundaryTolerance_ = 0;
    bool isRectangle_ = false;
};

} // namespace semis
