#include "core/zonal/zone_locator.h"

#include "core/support/parallel.h"

namespace semis {

IndexedZones::IndexedZones(const std::vector<std::vector<Polygon>>& outlines, double slack, const Progress& progress)
    : windows(outlines.size()), boxes(outlines.size()) {
    parallelFor(outlines.size(), [&](std::size_t zone) {
        progress.checkCanceled();
        if (outlines[zone].empty()) return;
        windows[zone] = std::make_unique<Window>(outlines[zone], slack);
        boxes[zone] = windows[zone]->bounds().grown(windows[zone]->boundaryTolerance());
    });
    tree = BoxTree(boxes);
}

ZoneAssignment assignToZones(const std::vector<std::vector<Polygon>>& outlines, double slack,
                             std::span<const Point> places, double period, const Progress& progress) {
    ZoneAssignment result{std::vector<int>(places.size(), -1)};
    const IndexedZones indexed(outlines, slack, progress);
    const auto& windows = indexed.windows;
    for (const Box& box : indexed.boxes) result.bounds.cover(box);
    std::atomic<std::size_t> inOverlaps = 0;
    const auto zoneOf = [&](Point place, std::vector<std::uint32_t>& zones) {
        indexed.tree.search({place.x, place.y, place.x, place.y}, zones);
        std::erase_if(zones, [&](std::uint32_t zone) { return !windows[zone]->contains(place); });
        const auto isWellInside = [&](std::uint32_t zone) {
            return windows[zone]->clearance(place) > 4 * windows[zone]->boundaryTolerance();
        };
        if (zones.size() > 1 && std::any_of(zones.begin(), zones.end(), isWellInside)) ++inOverlaps;
        return zones.empty() ? -1 : static_cast<int>(zones.front());
    };
    parallelBlocks(places.size(), progress, [&](std::size_t begin, std::size_t end) {
        std::vector<std::uint32_t> zones;
        for (std::size_t i = begin; i < end; ++i) {
            if (!isDefined(places[i].x + places[i].y)) continue;
            result.zones[i] = zoneOf(places[i], zones);
            if (result.zones[i] < 0 && period > 0) result.zones[i] = zoneOf(places[i] + Point{period, 0}, zones);
        }
    });
    result.inOverlaps = inOverlaps;
    return result;
}

} // namespace semis
