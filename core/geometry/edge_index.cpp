#include "core/geometry/edge_index.h"

namespace semis {

double Edge::squaredDistanceTo(Point point) const {
    if (dot(point - from, direction) <= 0) return squaredDistance(point, from);
    if (dot(point - to, direction) >= 0) return squaredDistance(point, to);
    return square(cross(point - from, direction));
}

EdgeIndex::EdgeIndex(std::vector<Edge> edges) : edges_(std::move(edges)) {
    if (!edges_.empty()) build(0, static_cast<std::uint32_t>(edges_.size()));
}

void EdgeIndex::build(std::uint32_t begin, std::uint32_t end) {
    constexpr std::uint32_t leafSize = 8;
    Box box;
    for (std::uint32_t edge = begin; edge < end; ++edge) {
        box.include(edges_[edge].from);
        box.include(edges_[edge].to);
    }
    const std::size_t at = nodes_.size();
    nodes_.push_back({box, begin, end, 0});
    if (end - begin > leafSize) {
        const auto axis = box.width() > box.height() ? &Point::x : &Point::y;
        const std::uint32_t middle = begin + (end - begin) / 2;
        // Stable, so that edges are summed in the same order with every standard library.
        std::stable_sort(edges_.begin() + begin, edges_.begin() + end, [axis](const Edge& a, const Edge& b) {
            return a.from.*axis + a.to.*axis < b.from.*axis + b.to.*axis;
        });
        build(begin, middle);
        build(middle, end);
    }
    nodes_[at].next = static_cast<std::uint32_t>(nodes_.size());
}

void EdgeIndex::approach(std::size_t at, Point point, double& nearestSquared) const {
    const Node& node = nodes_[at];
    if (node.box.squaredDistanceTo(point) >= nearestSquared) return;
    if (node.next == at + 1) {
        for (std::uint32_t edge = node.begin; edge < node.end; ++edge)
            nearestSquared = std::min(nearestSquared, edges_[edge].squaredDistanceTo(point));
        return;
    }
    std::size_t nearer = at + 1;
    std::size_t farther = nodes_[nearer].next;
    if (nodes_[farther].box.squaredDistanceTo(point) < nodes_[nearer].box.squaredDistanceTo(point))
        std::swap(nearer, farther);
    approach(nearer, point, nearestSquared);
    approach(farther, point, nearestSquared);
}

double EdgeIndex::distanceTo(Point point, double limit) const {
    double nearestSquared = square(limit);
    if (!nodes_.empty()) approach(0, point, nearestSquared);
    return nearestSquared < square(limit) ? std::sqrt(nearestSquared) : limit;
}

} // namespace semis
