#pragma once

#include "core/network/network.h"

namespace semis {

/// Where lines seem meant to join, and do not.
struct NetworkFaults {
    std::vector<Point> crossings;  ///< Without a shared vertex.
    std::vector<Point> nearMisses; ///< Dead ends within a gap of another line.
};

NetworkFaults findFaults(const Network& network, double gap, const Progress& progress = {});

/// For each segment, a number that it shares with those that it can reach.
std::vector<std::uint32_t> connectedParts(const Network& network);

} // namespace semis
