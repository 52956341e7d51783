#pragma once

#include "core/pattern/point.h"

#include <cstdint>
#include <vector>

namespace semis {

/// A boundary segment of positive length, with the inside on its left.
struct Edge {
    Point from;
    Point to;
    Point direction; ///< Of unit length.

    double squaredDistanceTo(Point point) const;

    /// The abscissa at height `y`; not for horizontal edges.
    double xAt(double y) const { return from.x + (to.x - from.x) * ((y - from.y) / (to.y - from.y)); }
    double bottom() const { return std::min(from.y, to.y); }
    double top() const { return std::max(from.y, to.y); }
};

/// A tree of bounding boxes over edges.
class EdgeIndex {
public:
    explicit EdgeIndex(std::vector<Edge> edges);

    const std::vector<Edge>& edges() const { return edges_; }

    /// Calls `visit(edge)` for the edges of every leaf whose box, and whose ancestors' boxes, pass `accept(box)`.
    template <class Accept, class Visit> void search(const Accept& accept, const Visit& visit) const {
        for (std::size_t at = 0; at < nodes_.size();) {
            const Node& node = nodes_[at];
            if (!accept(node.box)) {
                at = node.next;
                continue;
            }
            if (node.next == ++at)
                for (std::uint32_t edge = node.begin; edge < node.end; ++edge) visit(edges_[edge]);
        }
    }

    /// The distance to the nearest edge, or `limit` if that is less.
    double distanceTo(Point point, double limit) const;

private:
    /// Nodes are stored depth first; `next` skips a node's descendants.
    struct Node {
        Box box;
        std::uint32_t begin;
        std::uint32_t end;
        std::uint32_t next;
    };

    void build(std::uint32_t begin, std::uint32_t end);
    void approach(std::size_t at, Point point, double& nearestSquared) const;

    std::vector<Edge> edges_;
    std::vector<Node> nodes_;
};

} // namespace semis
