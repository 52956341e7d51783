#include "core/scan/cluster_ranking.h"

#include "core/pairs/distance_bins.h"
#include "core/support/columns.h"

#include <queue>

namespace semis {

std::vector<ScanCluster> disjointClusters(const DiscRule& rule, std::vector<ScanCluster> ofCenters,
                                          const BestCluster& best, std::size_t most, const Progress& progress) {
    const auto isWeaker = [](const ScanCluster& a, const ScanCluster& b) {
        return std::tie(a.logLikelihoodRatio, b.radius, b.center) < std::tie(b.logLikelihoodRatio, a.radius, a.center);
    };
    std::priority_queue queue(isWeaker, std::move(ofCenters));
    std::vector<ScanCluster> clusters;
    std::vector<bool> isTaken(rule.places.size());
    std::vector<std::uint32_t> taken;
    NestedDiscs nested(rule);
    while (clusters.size() < most && !queue.empty() && queue.top().logLikelihoodRatio > 0) {
        progress.checkCanceled();
        const ScanCluster claimed = queue.top();
        queue.pop();
        if (isTaken[claimed.center]) continue;
        nested.moveTo(claimed.center, taken);
        if (const ScanCluster left = best(claimed.center, nested);
            left.logLikelihoodRatio < claimed.logLikelihoodRatio) {
            queue.push(left);
            continue;
        }
        clusters.push_back(claimed);
        for (std::uint32_t i = 0; i < isTaken.size(); ++i) {
            if (squaredDistance(rule.places[claimed.center], rule.places[i]) >
                squaredLimit(claimed.radius, rule.tolerance))
                continue;
            isTaken[i] = true;
            taken.push_back(i);
        }
    }
    return clusters;
}

void rankAmongMaxima(Scan& scan, const SimulationPlan& plan, std::size_t most, const Progress& progress,
                     const SimulateMaxima& simulate) {
    scan.significance = plan.significance;
    if (scan.clusters.empty()) return;
    const auto forEachCluster = [&](const SimulationPlan& batch, std::span<const std::uint32_t> wanted,
                                    const Progress& part) {
        std::vector<std::vector<double>> rows;
        for (const double largest : simulate(batch, part)) rows.emplace_back(wanted.size(), largest);
        return rows;
    };
    // One batch at a time has all the threads.
    constexpr std::size_t size = 2'000'000;
    // Ranks among the maxima already allow for the number of discs, so each cluster is a family of its own.
    ScalarTests tests = testEach(columnOf(scan.clusters, &ScanCluster::logLikelihoodRatio),
                                 std::vector<ScalarFamily>(scan.clusters.size(), {1, 1}), plan, size, progress,
                                 SimulateTogether{most, forEachCluster}, {0});
    for (std::size_t i = 0; i < scan.clusters.size(); ++i) scan.clusters[i].judgement = tests.judgements[i];
    scan.nullMaxima = std::move(tests.simulated[0]);
}

} // namespace semis
