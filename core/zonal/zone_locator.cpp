#include "core/zonal/zone_locator.h"

#include "core/geometry/box_tree.h"
#include "core/support/parallel.h"

namespace semis {

ZoneAssignment assignToZones(const std::vector<std::vector<Polygon>>& outlines, double slack,
                             std::span<const Point> places, double period, const Progress& progress) {
    ZoneAssignment result{std::vector<int>(places.size(), -1)};
    std::vector<std::unique_ptr<Window>> windows(outlines.size());
    std::vector<Box> boxes(outlines.size());
    parallelFor(outlines.size(), [&](std::size_t zone) {
        progress.checkCanceled();
        if (outlines[zone].empty()) return;
        windows[zone] = std::make_unique<Window>(outlines[zone], slack);
        boxes[zone] = windows[zone]->bounds().grown(windows[zone]->boundaryTolerance());
    });
    for (const Box& box : boxes) result.bounds.cover(box);
    const BoxTree tree(boxes);
    std::atomic<std::size_t> inOverlaps = 0;
    const auto zoneOf = [&](Point place, std::vector<std::uint32_t>& zones) {
        tree.search({place.x, place.y, place.x, place.y}, zones);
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
