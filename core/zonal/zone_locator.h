#pragma once

#include "core/geometry/box_tree.h"
#include "core/geometry/window.h"
#include "core/support/progress.h"

namespace semis {

/// Zones ready for searches. One without an outline has no window, and is never found.
struct IndexedZones {
    IndexedZones(const std::vector<std::vector<Polygon>>& outlines, double slack, const Progress& progress);

    std::vector<std::unique_ptr<Window>> windows;
    std::vector<Box> boxes;
    BoxTree tree{{}};
};

struct ZoneAssignment {
    std::vector<int> zones;     ///< The first zone that holds each place, boundary included; -1 if none does.
    std::size_t inOverlaps = 0; ///< Places in several zones, and off the boundary of at least one.
    Box bounds;                 ///< Of all the zones.
};

/// With a `period`, as for longitudes, a place that no zone holds is tried again one period further east.
ZoneAssignment assignToZones(const std::vector<std::vector<Polygon>>& outlines, double slack,
                             std::span<const Point> places, double period, const Progress& progress);

} // namespace semis
