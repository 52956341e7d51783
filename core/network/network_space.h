#pragma once

#include "core/network/network.h"
#include "core/space/space.h"

namespace semis {

/// Shortest paths between the points, each snapped to its nearest line.
SharedSpace networkSpace(std::shared_ptr<const Network> network, std::span<const Point> points,
                         const Progress& progress = {});

} // namespace semis
