#include "core/geometry/window.h"

namespace semis {
namespace {

void appendRing(Ring ring, bool isHole, std::vector<Edge>& edges) {
    double twiceArea = 0;
    for (std::size_t i = 1; i + 1 < ring.size(); ++i) twiceArea += cross(ring[i] - ring[0], ring[i + 1] - ring[0]);
    if (twiceArea == 0) return;
    if ((twiceArea < 0) != isHole) std::reverse(ring.begin(), ring.end());
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point from = ring[i];
        const Point to = ring[(i + 1) % ring.size()];
        const double length = std::hypot(to.x - from.x, to.y - from.y);
        if (length > 0) edges.push_back({from, to, {(to.x - from.x) / length, (to.y - from.y) / length}});
    }
}

std::vector<Edge> orientedEdges(const std::vector<Polygon>& polygons) {
    std::vector<Edge> edges;
    for (const Polygon& polygon : polygons) {
        appendRing(polygon.shell, false, edges);
        for (const Ring& hole : polygon.holes) appendRing(hole, true, edges);
    }
    return edges;
}

} // namespace

Window::Window(const std::vector<Polygon>& polygons, double slack)
    : Window(EdgeIndex(orientedEdges(polygons)), slack) {}

Window::Window(EdgeIndex index, double slack) : index_(std::move(index)) {
    if (edges().empty()) return;
    for (const Edge& edge : edges()) bounds_.include(edge.from);
    const Point origin = bounds_.center();
    for (const Edge& edge : edges()) {
        area_ += cross(edge.from - origin, edge.to - edge.from) / 2;
        perimeter_ += dot(edge.to - edge.from, edge.direction);
    }
    const double rounding = toleranceWithin(bounds_, 0);
    boundaryTolerance_ = toleranceWithin(bounds_, slack);
    const double boxArea = bounds_.width() * bounds_.height();
    isRectangle_ = boxArea - area_ <= rounding * perimeter_;
    if (isRectangle_) area_ = boxArea;
}

Window Window::rectangle(const Box& box) {
    const Ring corners{{box.xMin, box.yMin}, {box.xMax, box.yMin}, {box.xMax, box.yMax}, {box.xMin, box.yMax}};
    return Window({Polygon{corners, {}}});
}

Window Window::turnedBy(double angle) const {
    const Point turn{std::cos(angle), std::sin(angle)};
    std::vector<Edge> images = edges();
    for (Edge& edge : images)
        edge = {turned(edge.from - bounds_.center(), turn), turned(edge.to - bounds_.center(), turn),
                turned(edge.direction, turn)};
    return {EdgeIndex(std::move(images)), 0};
}

bool Window::contains(Point point) const {
    if (bounds_.squaredDistanceTo(point) > square(boundaryTolerance_)) return false;
    if (isRectangle_) return true;
    bool inside = false;
    index_.search([point](const Box& box) { return box.yMin <= point.y && point.y < box.yMax && point.x <= box.xMax; },
                  [&](const Edge& edge) {
                      if ((edge.from.y > point.y) != (edge.to.y > point.y) && point.x < edge.xAt(point.y))
                          inside = !inside;
                  });
    return inside || clearance(point, boundaryTolerance_) < boundaryTolerance_;
}

} // namespace semis
