#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace semis::simd {

/// One point in several patterns.
struct alignas(64) MarkLanes {
    static constexpr std::size_t count = 8;

    std::array<float, count> weights;
    std::array<std::int32_t, count> types;
};

/// The weights on one node, for each pattern.
struct alignas(64) NodeLanes {
    std::array<float, MarkLanes::count> all;
    std::array<float, MarkLanes::count> matching;
};

/// A neighbour, `fraction` of the way from a node to the next.
struct NodeStop {
    std::uint32_t rank;
    std::uint32_t node;
    float fraction;
};

/// Shares each neighbour between its two nodes, in order. Those of a pattern's type in `wanted` are matching.
void addToNodes(std::span<const NodeStop> stops, const MarkLanes* marks, const std::int32_t* wanted, NodeLanes* nodes);

} // namespace semis::simd
