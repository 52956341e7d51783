#pragma once

#include "core/support/progress.h"
#include "core/zonal/outlines.h"

namespace semis {

struct ZoneAssignment {
    std::vector<int> zones;     ///< The first zone that holds each place, boundary included; -1 if none does.
    std::size_t inOverlaps = 0; ///< Places in several zones, and off the boundary of at least one.
    Box bounds;                 ///< Of all the zones.
};

/// With a `period`, as for longitudes, a place that no zone holds is tried again one period further east.
ZoneAssignment assignToZones(const Outlines& outlines, double slack, std::span<const Point> places, double period,
                             const Progress& progress);

} // namespace semis
