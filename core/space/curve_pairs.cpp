#include "core/space/curve_pairs.h"

namespace semis {
namespace {

/// From an index of the curve's own points.
CurvePairs pairsOfPoints(const Subset& centers, const Subset& neighbors, double reach) {
    const auto pairs = &centers == &neighbors
                           ? std::make_shared<const PairSet>(centers.places, reach)
                           : std::make_shared<const PairSet>(centers.places, neighbors.places, reach);
    return {centers.places.size(), pairs->count(),
            [pairs, &centers, bySlot = pairs->neighbors().inSlotOrder(neighbors.values)](
                std::size_t begin, std::size_t end, double squaredReach, bool weighted, const Progress& progress,
                const CurvePairs::Visit& visit) {
                NeighborScanner scanner;
                const bool hasWeights = weighted && !bySlot.empty();
                std::vector<double> weights(hasWeights ? simd::batchSize : 0);
                for (std::size_t slot = begin; slot < end; ++slot) {
                    progress.checkCanceled();
                    scanner.locate(pairs->neighbors(), pairs->onceAround(slot, squaredReach));
                    scanner.collect(hasWeights, [&](const Neighbors& found) {
                        for (std::size_t i = 0; i < found.gridSlots.size(); ++i)
                            weights[i] = bySlot[found.gridSlots[i]];
                        visit(found.squaredDistances, weights,
                              hasWeights ? centers.values[pairs->centers().indexOf(slot)] : 1);
                    });
                }
            }};
}

/// A curve's points gathered by site, counted (0) and weighed (1).
struct SiteTotals {
    std::vector<std::uint32_t> centers;
    std::array<std::vector<double>, 2> ofCenters;
    std::array<std::vector<double>, 2> withinCenters; ///< The ordered pairs that share the site.
    std::array<std::vector<double>, 2> ofSites;

    SiteTotals(const Space& space, const Pattern& pattern, TypePair curve) {
        for (std::vector<double>& totals : ofSites) totals.resize(space.siteCount());
        for (std::uint32_t site = 0; site < space.siteCount(); ++site) {
            std::array<double, 2> own{};
            std::array<double, 2> within{};
            for (std::size_t rank = space.firstRank(site); rank < space.firstRank(site + 1); ++rank) {
                const TypeId type = pattern.types[space.indexOf(rank)];
                for (std::size_t kind = 0; kind < 2 && curve.includes(type); ++kind) {
                    const double weight = kind == 0 ? 1 : pattern.weightOf(space.indexOf(rank));
                    within[kind] += 2 * weight * own[kind];
                    if (type == curve.reference) own[kind] += weight;
                    if (type != curve.reference || curve.isIntratype()) ofSites[kind][site] += weight;
                }
            }
            if (own[0] == 0) continue;
            centers.push_back(site);
            for (std::size_t kind = 0; kind < 2; ++kind) {
                ofCenters[kind].push_back(own[kind]);
                withinCenters[kind].push_back(curve.isIntratype() ? within[kind] : own[kind] * ofSites[kind][site]);
            }
        }
    }
};

CurvePairs pairsOfSites(const Space& space, const std::shared_ptr<const SiteTotals>& totals, double share,
                        double count) {
    return {totals->centers.size(), count,
            [&space, totals, share](std::size_t begin, std::size_t end, double squaredReach, bool weighted,
                                    const Progress& progress, const CurvePairs::Visit& visit) {
                const Space::Search search = space.search();
                const std::size_t kind = weighted ? 1 : 0;
                std::vector<double> squared;
                std::vector<double> weights;
                for (std::size_t center = begin; center < end; ++center) {
                    progress.checkCanceled();
                    search({&totals->centers[center], 1}, squaredReach, [&](std::size_t, const Neighbors& found) {
                        squared.resize(found.gridSlots.size() + simd::padding);
                        weights.resize(squared.size());
                        std::size_t kept = 0;
                        for (std::size_t i = 0; i < found.gridSlots.size(); ++i) {
                            squared[kept] = found.squaredDistances[i];
                            weights[kept] =
                                found.gridSlots[i] == totals->centers[center]
                                    ? totals->withinCenters[kind][center]
                                    : totals->ofCenters[kind][center] * totals->ofSites[kind][found.gridSlots[i]];
                            kept += weights[kept] > 0 ? 1 : 0;
                        }
                        visit({squared.data(), kept}, weights, share);
                    });
                }
            }};
}

} // namespace

CurvePairs pairsOf(const Space& space, const Pattern& pattern, const TypeSubsets& subsets, TypePair curve,
                   double reach) {
    const auto centers = static_cast<double>(subsets.centers(curve).places.size());
    const double count =
        centers * (static_cast<double>(subsets.neighbors(curve).places.size()) - (curve.isIntratype() ? 1 : 0));
    const auto sites = static_cast<double>(space.siteCount());
    if (space.isPlane() && count < 4 * std::min(centers, sites) * sites)
        return pairsOfPoints(subsets.centers(curve), subsets.neighbors(curve), reach);
    return pairsOfSites(space, std::make_shared<const SiteTotals>(space, pattern, curve), curve.isIntratype() ? 0.5 : 1,
                        count);
}

} // namespace semis
