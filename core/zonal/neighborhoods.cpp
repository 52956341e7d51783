#include "core/zonal/neighborhoods.h"

#include "core/pairs/distance_bins.h"
#include "core/pairs/nearest_index.h"
#include "core/pairs/neighbor_scanner.h"
#include "core/support/parallel.h"
#include "core/zonal/zone_locator.h"

namespace semis {
namespace {

bool edgesMeet(const Edge& a, const Edge& b, Contiguity rule, double tolerance) {
    const auto side = [](const Edge& edge, Point point) { return cross(edge.direction, point - edge.from); };
    const auto straddles = [&](const Edge& edge, const Edge& other) {
        return std::min(side(edge, other.from), side(edge, other.to)) < -tolerance &&
               std::max(side(edge, other.from), side(edge, other.to)) > tolerance;
    };
    if (straddles(a, b) && straddles(b, a)) return true;
    Box shared;
    for (const Point end : {a.from, a.to})
        if (b.squaredDistanceTo(end) <= square(tolerance)) shared.include(end);
    for (const Point end : {b.from, b.to})
        if (a.squaredDistanceTo(end) <= square(tolerance)) shared.include(end);
    return shared.width() >= 0 && (rule == Contiguity::Queen || shared.diagonal() > 4 * tolerance);
}

bool zonesMeet(const Window& a, const Window& b, Contiguity rule) {
    const double tolerance = std::max(a.boundaryTolerance(), b.boundaryTolerance());
    const Box around = b.bounds().grown(tolerance);
    bool found = false;
    a.index().search([&](const Box& box) { return !found && box.meets(around); },
                     [&](const Edge& edge) {
                         const Box nearby = Box::around(std::array{edge.from, edge.to}).grown(tolerance);
                         b.index().search(
                             [&](const Box& box) { return !found && box.meets(nearby); },
                             [&](const Edge& other) { found = found || edgesMeet(edge, other, rule, tolerance); });
                     });
    const auto encloses = [&](const Window& outer, const Window& inner) {
        return outer.contains(inner.edges()[0].from) && outer.clearance(inner.edges()[0].from) > 4 * tolerance;
    };
    return found || encloses(a, b) || encloses(b, a);
}

template <class Find>
Neighborhoods eachZonesNeighbors(std::size_t count, std::size_t mostLinks, const Progress& progress, const Find& find) {
    Neighborhoods neighborhoods(count);
    std::atomic<std::size_t> links = 0;
    parallelBlocks(count, progress, [&](std::size_t begin, std::size_t end) {
        for (std::size_t zone = begin; zone < end; ++zone) {
            progress.checkCanceled();
            std::vector<std::uint32_t>& neighbors = neighborhoods[zone];
            find(zone, neighbors);
            std::erase(neighbors, zone);
            std::sort(neighbors.begin(), neighbors.end());
            if ((links += neighbors.size()) > mostLinks) throw TooManyLinks();
        }
    });
    return neighborhoods;
}

} // namespace

Neighborhoods contiguousZones(const std::vector<std::vector<Polygon>>& outlines, Contiguity rule, double slack,
                              const Progress& progress) {
    const IndexedZones zones(outlines, slack, progress);
    return eachZonesNeighbors(outlines.size(), std::numeric_limits<std::size_t>::max(), progress,
                              [&](std::size_t zone, std::vector<std::uint32_t>& neighbors) {
                                  if (!zones.windows[zone]) return;
                                  zones.tree.search(zones.boxes[zone], neighbors);
                                  std::erase_if(neighbors, [&](std::size_t other) {
                                      return other == zone || !zonesMeet(*zones.windows[std::min(zone, other)],
                                                                         *zones.windows[std::max(zone, other)], rule);
                                  });
                              });
}

Neighborhoods zonesWithin(std::span<const Point> centers, double distance, double tolerance, std::size_t mostLinks,
                          const Progress& progress) {
    const PointGrid grid(centers, distance);
    return eachZonesNeighbors(
        centers.size(), mostLinks, progress, [&](std::size_t zone, std::vector<std::uint32_t>& neighbors) {
            NeighborScanner scanner;
            scanner.scan(grid, {centers[zone], squaredLimit(distance, tolerance)}, [&](const Neighbors& found) {
                for (const std::int64_t slot : found.gridSlots)
                    neighbors.push_back(static_cast<std::uint32_t>(grid.indexOf(slot)));
            });
        });
}

Neighborhoods nearestZones(std::span<const Point> centers, std::size_t count, double tolerance, std::size_t mostLinks,
                           const Progress& progress) {
    const NearestIndex index(centers);
    return eachZonesNeighbors(centers.size(), mostLinks, progress,
                              [&](std::size_t zone, std::vector<std::uint32_t>& neighbors) {
                                  for (const NearPoint nearby : index.nearest(centers[zone], count + 1, tolerance))
                                      neighbors.push_back(nearby.index);
                              });
}

double connectingDistance(std::span<const Point> centers) {
    const NearestIndex index(centers);
    double longest = 0;
    for (const Point center : centers) longest = std::max(longest, index.distanceFrom(center, true));
    return longest;
}

} // namespace semis
