#pragma once

#include "core/network/network.h"
#include "core/pattern/pattern.h"

namespace semis {

/// Events that were recorded at the nodes of a network, or within a receiver's error of them, as accidents and crimes
/// often are.
class NodeEvents {
public:
    /// The pattern is sorted by place, and then by type. Its coordinates were rounded to `step`, which alone puts some
    /// points on nodes. Keeps a reference to the network.
    NodeEvents(const Network& network, const Pattern& pattern, double step = 0, const Progress& progress = {});

    /// Of the points; 0 unless it is large, and far beyond what chance puts beside the nodes.
    double share() const { return share_; }

    /// New places for a type. Its points around a node go together to another node where as many lines meet, and keep
    /// their distances from it. Each of its other places goes anywhere along the lines, away from the nodes.
    std::vector<Point> draw(TypeId type, Random& random) const;
    /// The same, but each point goes its own way, so that no node is any worse than its likes.
    std::vector<NetworkPlace> scatter(TypeId type, Random& random) const;

private:
    struct Spoke {
        std::size_t branch; ///< Among the node's segments.
        double distance;
    };
    struct Stack {
        std::size_t degree; ///< 0 away from the nodes.
        std::vector<Spoke> points;
    };

    /// Sets `share_`, and the distance within which a point belongs to a node.
    void findReach(std::span<const NetworkPlace> places, double step);
    double distanceToNode(NetworkPlace place) const;
    NetworkPlace awayFromNodes(Random& random) const;
    NetworkPlace besideNode(std::uint32_t node, std::uint32_t branch, double distance) const;

    const Network& network_;
    std::vector<std::vector<std::uint32_t>> branches_; ///< By node.
    std::vector<std::vector<std::uint32_t>> nodesByDegree_;
    std::vector<std::vector<Stack>> stacks_; ///< By type.
    double share_ = 0;
    double reach_ = 0;
};

} // namespace semis
