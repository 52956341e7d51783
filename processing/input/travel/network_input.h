#pragma once

#include "core/network/network.h"
#include "processing/input/geometry/placement.h"

namespace semis {

/// NETWORK, COST_FIELD and SNAP_DISTANCE.
void declareNetwork(Form& form);

/// The lines of NETWORK in the plane, cut by the window if there is one. Warns of what breaks it, and of `places` far
/// from it, and leaves out those beyond SNAP_DISTANCE.
std::shared_ptr<const Network> readNetwork(Run& run, std::span<const Point> places, Placement& placement);

} // namespace semis
