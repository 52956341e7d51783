#pragma once

#include "core/network/network.h"
#include "processing/input/geometry/placement.h"
#include "processing/input/table/input_table.h"

namespace semis {

/// NETWORK and SNAP_DISTANCE alone, for a tool that measures lengths along lines and needs them.
void declareLines(Form& form);

/// NETWORK, SNAP_DISTANCE and the rules of its streets.
void declareNetwork(Form& form);

struct TravelNetwork {
    std::shared_ptr<const Network> lines;
    QString unit; ///< Of its costs.
};

/// The lines of NETWORK in the plane, cut by the window if there is one. Warns of what breaks it, and of `places` far
/// from it, and leaves out those beyond SNAP_DISTANCE.
TravelNetwork readNetwork(InputTable& table, std::span<const Point> places, Placement& placement);

} // namespace semis
