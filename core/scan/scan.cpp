#include "core/scan/scan.h"

#include "core/inference/laws.h"
#include "core/pairs/distance_bins.h"
#include "core/scan/cluster_ranking.h"
#include "core/scan/disc_sweep.h"
#include "core/support/columns.h"

namespace semis {
namespace {

ScanCluster bestDisc(const ScanData& data, const ScanRatio& ratioOf, std::size_t center, const NestedDiscs& nested) {
    const double rate = ratioOf.expected(1);
    const double spread = 0.999 * ratioOf.variance(ratioOf.population / 2) * 4 / square(ratioOf.population);
    // The largest excesses first, so that few of the other discs need their ratio.
    const auto forEachExcess = [&](const auto& visit) {
        double cases = 0;
        for (std::size_t held = 0; const NestedDiscs::Disc& disc : nested.discs()) {
            for (; held < disc.end; ++held) cases += data.cases[nested.places()[held]];
            const double excess = std::max(cases - rate * disc.size, 0.0);
            visit(disc, cases, square(excess) / (spread * disc.size * (ratioOf.population - disc.size)));
        }
    };
    std::array<double, 3> likeliest{};
    forEachExcess([&](const NestedDiscs::Disc& disc, double cases, double chiSquare) {
        if (chiSquare > likeliest[0]) likeliest = {chiSquare, cases, disc.size};
    });
    const double least = ratioOf(likeliest[1], likeliest[2]);
    ScanCluster best{center, 0, 0, 0, 0, 0, {}};
    forEachExcess([&](const NestedDiscs::Disc& disc, double cases, double chiSquare) {
        if (!(chiSquare > least)) return;
        const double expected = ratioOf.expected(disc.size);
        if (const double found = ratioOf(cases, disc.size); found > best.logLikelihoodRatio)
            best = {center, nested.radiusOf(disc), cases, expected, ratioOf.risk(cases, expected), found, {}};
    });
    return best;
}

} // namespace

bool holds(const ScanData& data, const ScanCluster& cluster, std::size_t place) {
    return squaredDistance(data.places[cluster.center], data.places[place]) <=
           squaredLimit(cluster.radius, data.tolerance);
}

Overdispersion overdispersionOf(const ScanData& data, std::span<const ScanCluster> clusters) {
    std::vector<std::size_t> places;
    double cases = 0;
    double people = 0;
    for (std::size_t i = 0; i < data.places.size(); ++i) {
        const auto holdsIt = [&](const ScanCluster& cluster) { return holds(data, cluster, i); };
        if (data.population[i] == 0 || std::any_of(clusters.begin(), clusters.end(), holdsIt)) continue;
        places.push_back(i);
        cases += data.cases[i];
        people += data.population[i];
    }
    if (places.size() < 2 || cases == 0) return {};
    double chiSquare = 0;
    for (const std::size_t i : places) {
        const double expected = cases * data.population[i] / people;
        chiSquare += square(data.cases[i] - expected) / expected;
    }
    const auto degrees = static_cast<double>(places.size() - 1);
    return {std::max((chiSquare - degrees) / cases, 0.0), chiSquareTail(chiSquare, degrees)};
}

void confirmClusters(const ScanData& data, Scan& scan, const ScanData& otherData, const Scan& other,
                     ScanCluster::Doubt doubt) {
    for (ScanCluster& cluster : scan.clusters) {
        const auto twin = std::find_if(other.clusters.begin(), other.clusters.end(), [&](const ScanCluster& one) {
            return one.firstStep <= cluster.lastStep && cluster.firstStep <= one.lastStep &&
                   squaredDistance(otherData.places[one.center], data.places[cluster.center]) <=
                       squaredLimit(one.radius + cluster.radius, data.tolerance);
        });
        if (confirmOrDoubt(cluster.judgement, twin == other.clusters.end() ? Judgement::refuted() : twin->judgement,
                           scan.significance))
            cluster.doubt = doubt;
    }
}

Scan scanForClusters(const ScanData& data, double share, std::size_t mostClusters, const SimulationPlan& plan,
                     const Progress& progress) {
    const ScanRatio ratioOf{sumOf(data.cases), sumOf(data.population), data.isBernoulli};
    const DiscRule rule{data.places, data.population, ratioOf.population, share, data.tolerance, data.largestRadius};
    const std::size_t most = std::clamp<std::size_t>(100'000'000 / data.places.size() / 64 * 64, 64, 1024);
    const SimulationPlan opening{plan.seed, std::min(plan.count, most), plan.first};
    std::vector<ScanCluster> discs(data.places.size());
    const BestCluster best = std::bind_front(bestDisc, std::cref(data), ratioOf);
    const std::vector<double> openingMaxima = sweepDiscs(
        data, rule, ratioOf, opening,
        [&](std::size_t center, const NestedDiscs& nested) { discs[center] = best(center, nested); },
        progress.part(static_cast<double>(opening.count + 1) / static_cast<double>(plan.count + 1)));
    Scan scan{disjointClusters(rule, std::move(discs), best, mostClusters, progress), {}};
    scan.riskVariance = data.riskVariance;
    rankAmongMaxima(scan, plan, most, progress, [&](const SimulationPlan& batch, const Progress& part) {
        return batch.first == plan.first ? openingMaxima : sweepDiscs(data, rule, ratioOf, batch, {}, part);
    });
    return scan;
}

} // namespace semis
