#include "core/zonal/zone_locator.h"

#include "core/geometry/box_tree.h"
#include "core/support/parallel.h"

#include <utility>

namespace semis {
namespace {

enum class Position : std::uint8_t { Outside, OnBoundary, Inside };

Position positionIn(const Window& window, Point place) {
    if (!window.contains(place)) return Position::Outside;
    const double margin = 4 * window.boundaryTolerance();
    return window.clearance(place, 2 * margin) > margin ? Position::Inside : Position::OnBoundary;
}

/// An index of the zone's sides repays only many places, or one that is near a side.
std::vector<Position> positionsIn(const Outlines& outlines, std::size_t zone, double slack,
                                  std::span<const Point> places, const Progress& progress) {
    constexpr std::size_t fewPlaces = 24;
    const std::vector<Polygon> polygons = outlines.of(zone);
    std::vector<Position> positions(places.size());
    bool needsIndex = places.size() > fewPlaces;
    for (std::size_t i = 0; i < places.size() && !needsIndex; ++i) {
        const Box around = boxOf(places[i], places[i]).grown(4 * outlines.toleranceOf(zone, slack));
        forEachSide(polygons, [&](Point from, Point to) { needsIndex = needsIndex || boxOf(from, to).meets(around); });
        positions[i] = surrounds(polygons, places[i]) ? Position::Inside : Position::Outside;
    }
    if (!needsIndex) return positions;
    const Window window(polygons, slack);
    constexpr std::size_t perTask = 8192;
    parallelFor(places.size() / perTask + 1, [&](std::size_t task) {
        progress.checkCanceled();
        for (std::size_t i = task * perTask; i < std::min((task + 1) * perTask, places.size()); ++i)
            positions[i] = positionIn(window, places[i]);
    });
    return positions;
}

/// Gives a zone to those of the places that have none yet, once they are moved by `shift`.
void assignShifted(const Outlines& outlines, double slack, std::span<const Point> places, Point shift,
                   ZoneAssignment& result, const Progress& progress) {
    const BoxTree tree(outlines.reaches(slack));
    constexpr std::size_t parts = 64;
    std::vector<std::vector<std::pair<std::uint32_t, std::uint32_t>>> found(parts);
    parallelFor(parts, [&](std::size_t part) {
        std::vector<std::uint32_t> zones;
        for (std::size_t i = part * places.size() / parts; i < (part + 1) * places.size() / parts; ++i) {
            progress.checkCanceled();
            if (result.zones[i] >= 0 || !isDefined(places[i].x + places[i].y)) continue;
            tree.search(boxOf(places[i] + shift, places[i] + shift), zones);
            for (const std::uint32_t zone : zones) found[part].emplace_back(zone, static_cast<std::uint32_t>(i));
        }
    });
    std::vector<std::vector<std::uint32_t>> candidates(outlines.size());
    for (auto& part : found)
        for (const auto& [zone, place] : std::exchange(part, {})) candidates[zone].push_back(place);
    std::vector<std::vector<Position>> positions(outlines.size());
    parallelFor(outlines.size(), [&](std::size_t zone) {
        std::vector<Point> own;
        for (const std::uint32_t place : candidates[zone]) own.push_back(places[place] + shift);
        if (!own.empty()) positions[zone] = positionsIn(outlines, zone, slack, own, progress);
        progress.advance(1 / static_cast<double>(outlines.size()));
    });
    std::vector<bool> isShared(places.size());
    std::vector<bool> isWellInside(places.size());
    for (std::size_t zone = 0; zone < outlines.size(); ++zone) {
        for (std::size_t i = 0; const std::uint32_t place : candidates[zone]) {
            const Position position = positions[zone][i++];
            if (position == Position::Outside) continue;
            if (position == Position::Inside) isWellInside[place] = true;
            if (result.zones[place] >= 0)
                isShared[place] = true;
            else
                result.zones[place] = static_cast<int>(zone);
        }
    }
    for (std::size_t place = 0; place < places.size(); ++place)
        result.inOverlaps += isShared[place] && isWellInside[place] ? 1 : 0;
}

} // namespace

ZoneAssignment assignToZones(const Outlines& outlines, double slack, std::span<const Point> places, double period,
                             const Progress& progress) {
    ZoneAssignment result{std::vector<int>(places.size(), -1)};
    for (const Box& box : outlines.reaches(slack)) result.bounds.cover(box);
    assignShifted(outlines, slack, places, {}, result, progress);
    if (period > 0) assignShifted(outlines, slack, places, {period, 0}, result, progress.part(0));
    return result;
}

} // namespace semis
