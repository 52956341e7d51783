#pragma once

#include "core/network/network.h"
#include "core/pattern/pattern.h"

namespace semis {

/// Events that were recorded at the nodes of a network, as accidents and crimes often are.
class NodeEvents {
public:
    /// The pattern is sorted by place, and then by type. Keeps a reference to the network.
    NodeEvents(const Network& network, const Pattern& pattern, const Progress& progress = {});

    /// Of the points; 0 unless it is large, and far beyond what chance puts beside the nodes.
    double share() const { return share_; }

    /// New places for a type. Each of its places at a node goes to another node where as many lines meet, and each
    /// other one anywhere along the lines. The points of one place stay together.
    std::vector<Point> draw(TypeId type, Random& random) const;

private:
    struct Stack {
        std::size_t degree; ///< 0 away from the nodes.
        Point offset;       ///< From the node, by the rounding of the file.
        std::size_t count;
    };

    const Network& network_;
    std::vector<std::vector<std::uint32_t>> nodesByDegree_;
    std::vector<std::vector<Stack>> stacks_; ///< By type.
    double share_ = 0;
};

} // namespace semis
