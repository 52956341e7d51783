#include "core/zonal/neighborhoods.h"

#include "core/pairs/distance_bins.h"
#include "core/space/nearest_sites.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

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
