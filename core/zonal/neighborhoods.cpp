#include "core/zonal/neighborhoods.h"

#include "core/pairs/distance_bins.h"
#include "core/space/nearest_sites.h"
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

/// `makeFinder()` gives each thread its `find(step, neighbors)`, which fills one zone's neighbours and returns that
/// zone.
template <class MakeFinder>
Neighborhoods eachZonesNeighbors(std::size_t count, std::size_t mostLinks, const Progress& progress,
                                 const MakeFinder& makeFinder) {
    Neighborhoods neighborhoods(count);
    std::atomic<std::size_t> links = 0;
    parallelBlocks(count, progress, [&](std::size_t begin, std::size_t end) {
        auto find = makeFinder();
        std::vector<std::uint32_t> neighbors;
        for (std::size_t step = begin; step < end; ++step) {
            progress.checkCanceled();
            neighbors.clear();
            const std::size_t zone = find(step, neighbors);
            std::erase(neighbors, zone);
            std::sort(neighbors.begin(), neighbors.end());
            if ((links += neighbors.size()) > mostLinks) throw TooManyLinks();
            neighborhoods[zone] = neighbors;
        }
    });
    return neighborhoods;
}

void addZonesAt(const Space& centers, std::size_t site, std::vector<std::uint32_t>& zones) {
    for (std::size_t rank = centers.firstRank(site); rank < centers.firstRank(site + 1); ++rank)
        zones.push_back(centers.indexOf(rank));
}

std::vector<double> zonesBySite(const Space& centers) {
    std::vector<double> counts(centers.siteCount());
    for (std::size_t site = 0; site < counts.size(); ++site)
        counts[site] = centers.firstRank(site + 1) - centers.firstRank(site);
    return counts;
}

} // namespace

Neighborhoods contiguousZones(const std::vector<std::vector<Polygon>>& outlines, Contiguity rule, double slack,
                              const Progress& progress) {
    const IndexedZones zones(outlines, slack, progress);
    const auto find = [&](std::size_t zone, std::vector<std::uint32_t>& neighbors) {
        if (zones.windows[zone]) zones.tree.search(zones.boxes[zone], neighbors);
        std::erase_if(neighbors, [&](std::size_t other) {
            return other == zone ||
                   !zonesMeet(*zones.windows[std::min(zone, other)], *zones.windows[std::max(zone, other)], rule);
        });
        return zone;
    };
    return eachZonesNeighbors(outlines.size(), std::numeric_limits<std::size_t>::max(), progress, [&] { return find; });
}

Neighborhoods zonesWithin(const Space& centers, double distance, double tolerance, std::size_t mostLinks,
                          const Progress& progress) {
    return eachZonesNeighbors(centers.pointCount(), mostLinks, progress, [&] {
        return [&, search = centers.search()](std::size_t rank, std::vector<std::uint32_t>& neighbors) {
            search(std::array{centers.siteOf(rank)}, squaredLimit(distance, tolerance),
                   [&](std::size_t, const Neighbors& found) {
                       for (const std::int64_t site : found.gridSlots) addZonesAt(centers, site, neighbors);
                   });
            return centers.indexOf(rank);
        };
    });
}

Neighborhoods nearestZones(const Space& centers, std::size_t count, double tolerance, std::size_t mostLinks,
                           const Progress& progress) {
    const std::vector<double> sizes = zonesBySite(centers);
    return eachZonesNeighbors(centers.pointCount(), mostLinks, progress, [&] {
        return [&, finder = NearestSites(centers, sizes, tolerance)](std::size_t rank,
                                                                     std::vector<std::uint32_t>& neighbors) mutable {
            for (const NearSite nearby : finder.around(centers.siteOf(rank), static_cast<double>(count + 1)))
                addZonesAt(centers, nearby.site, neighbors);
            return centers.indexOf(rank);
        };
    });
}

double connectingDistance(const StraightSpace& centers, const Progress& progress) {
    const std::vector<double> sizes = zonesBySite(centers);
    NearestSites finder(centers, sizes, 0);
    double longest = 0;
    for (std::uint32_t site = 0; site < sizes.size(); ++site) {
        progress.checkCanceled();
        longest = std::max(longest, centers.distanceBetween(site, finder.around(site, 2).back().site));
    }
    return longest;
}

} // namespace semis
