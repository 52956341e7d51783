#include "core/functions/cuzick_edwards.h"

#include "core/pairs/nearest_index.h"
#include "core/support/parallel.h"

#include <map>
#include <numeric>

namespace semis {
namespace {

/// Points are gathered by address, so that a thousand at one place cost no more than one.
struct Addresses {
    std::vector<std::pair<std::size_t, std::size_t>> ofPoints; ///< A point of the pattern, and its address.
    std::vector<double> sizes;
    std::vector<std::vector<NearPoint>> neighbors; ///< The address itself comes first.
};

Addresses findAddresses(const Pattern& pattern, TypePair curve, std::size_t largest, double tolerance,
                        const Progress& progress) {
    const std::vector<Point>& points = *pattern.places;
    Addresses addresses;
    for (std::size_t i = 0; i < pattern.size(); ++i)
        if (curve.includes(pattern.types[i])) addresses.ofPoints.emplace_back(i, 0);
    std::sort(addresses.ofPoints.begin(), addresses.ofPoints.end(),
              [&](const auto& a, const auto& b) { return precedes(points[a.first], points[b.first]); });
    std::vector<Point> places;
    for (auto& point : addresses.ofPoints) {
        if (places.empty() || places.back() != points[point.first]) places.push_back(points[point.first]);
        point.second = places.size() - 1;
        addresses.sizes.resize(places.size());
        ++addresses.sizes.back();
    }
    const NearestIndex index(places);
    addresses.neighbors.resize(places.size());
    parallelBlocks(places.size(), progress, [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i)
            addresses.neighbors[i] = index.nearest(places[i], largest + 1, tolerance);
    });
    return addresses;
}

std::vector<double> casesAmongNeighbors(const Addresses& addresses, const Pattern& pattern, TypePair curve,
                                        std::size_t largest, double tolerance) {
    std::vector<double> cases(addresses.sizes.size());
    for (const auto& point : addresses.ofPoints)
        cases[point.second] += pattern.types[point.first] == curve.reference ? 1 : 0;
    std::vector<double> atRank(largest);
    for (std::size_t address = 0; address < cases.size(); ++address) {
        const std::vector<NearPoint>& nearby = addresses.neighbors[address];
        for (std::size_t i = 0, rank = 0; cases[address] > 0 && i < nearby.size() && rank < largest;) {
            // The case at the centre is no neighbour of its own.
            double tied = i == 0 ? -1 : 0;
            double tiedCases = tied;
            for (const double limit = squaredLimit(nearby[i].distance, tolerance);
                 i < nearby.size() && square(nearby[i].distance) <= limit; ++i) {
                tied += addresses.sizes[nearby[i].index];
                tiedCases += cases[nearby[i].index];
            }
            for (const std::size_t end = std::min(rank + static_cast<std::size_t>(tied), largest); rank < end; ++rank)
                atRank[rank] += cases[address] * tiedCases / tied;
        }
    }
    std::partial_sum(atRank.begin(), atRank.end(), atRank.begin());
    return atRank;
}

} // namespace

Statistic cuzickEdwardsStatistic(const Pattern& observed, std::span<const TypePair> curves, std::size_t largest,
                                 double tolerance, const Progress& progress) {
    // Against all the other points, every type of cases has the same neighbours.
    const auto poolOf = [](TypePair curve) { return curve.neighbor == otherTypes ? TypePair{0, otherTypes} : curve; };
    std::map<TypePair, Addresses> pools;
    for (const TypePair curve : curves)
        if (!pools.contains(poolOf(curve)))
            pools[poolOf(curve)] = findAddresses(observed, curve, largest, tolerance, progress);
    return
        [=, pools = std::move(pools)](const Pattern& pattern, std::span<const TypePair> some, const Progress& share) {
            return eachCurve(some, share, [&](TypePair curve, const Progress& part) {
                part.advance(1);
                return casesAmongNeighbors(pools.at(poolOf(curve)), pattern, curve, largest, tolerance);
            });
        };
}

} // namespace semis
