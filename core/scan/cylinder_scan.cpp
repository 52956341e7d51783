#include "core/scan/cylinder_scan.h"

#include "core/inference/laws.h"
#include "core/scan/cluster_ranking.h"
#include "core/scan/cylinder_sweep.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

ScanCluster bestCylinder(const CaseLaw& law, const StepRuns& runs, std::size_t center, const NestedDiscs& nested) {
    std::vector<double> cases(law.observed.steps - runs.firstStep());
    std::vector<double> expected(cases.size());
    StepRuns::Best best;
    std::vector<StepRuns::Chord> chords = runs.chords(0);
    double radius = 0;
    for (std::size_t held = 0; const NestedDiscs::Disc& disc : nested.discs()) {
        for (; held < disc.end; ++held) {
            addPlace(law.observed, nested.places()[held], cases);
            addPlace(law.expected, nested.places()[held], expected);
        }
        if (!runs.improve(cases, expected, chords, best)) continue;
        radius = nested.radiusOf(disc);
        chords = runs.chords(best.ratio);
    }
    return {.center = center,
            .radius = radius,
            .cases = best.cases,
            .expected = best.expected,
            .risk = runs.ratio().risk(best.cases, best.expected),
            .logLikelihoodRatio = best.ratio,
            .judgement = {},
            .firstStep = best.first,
            .lastStep = best.last};
}

} // namespace

Scan scanCylinders(const ScanData& map, const CaseLaw& law, const CylinderRule& rule, const SimulationPlan& plan,
                   const Progress& progress) {
    // Finding the best cylinder of every centre takes about as long as so many simulations.
    constexpr double observedCost = 40;
    constexpr std::size_t together = 2048;
    const std::vector<double> sizes = law.expected.byPlace();
    const DiscRule discs{map.places, sizes, sumOf(sizes), rule.share, map.tolerance, map.largestRadius};
    const StepRuns runs(law.expected, rule.runs, rule.share);
    const BestCluster best = std::bind_front(bestCylinder, std::cref(law), std::cref(runs));
    const double share = observedCost / (observedCost + static_cast<double>(plan.count));
    std::vector<ScanCluster> ofCenters(sizes.size());
    const auto findBest = [&](std::size_t begin, std::size_t end, std::span<double>) {
        NestedDiscs nested(discs);
        for (std::size_t center = begin; center < end; ++center) {
            progress.checkCanceled();
            nested.moveTo(center);
            ofCenters[center] = best(center, nested);
        }
    };
    parallelSums(sizes.size(), 0, progress.part(share), findBest, 8);
    Scan scan{disjointClusters(discs, std::move(ofCenters), best, rule.mostClusters, progress), {}};
    scan.riskVariance = law.variation.lasting + law.variation.passing;
    rankAmongMaxima(scan, plan, together, progress.part(1 - share),
                    [&](const SimulationPlan& batch, const Progress& part) {
                        return sweepCylinders(law, discs, runs, batch, part);
                    });
    return scan;
}

std::vector<bool> placesIn(const ScanData& map, const ScanCluster& cluster) {
    std::vector<bool> isInside(map.places.size());
    for (std::size_t place = 0; place < isInside.size(); ++place) isInside[place] = holds(map, cluster, place);
    return isInside;
}

double dispersionOutside(const ScanData& map, const CaseLaw& law, const ScanCluster& cluster,
                         const SimulationPlan& plan, const Progress& progress) {
    std::vector<bool> isOutside = placesIn(map, cluster);
    isOutside.flip();
    const std::vector<double> means = law.expected.byStep(isOutside);
    const auto chiSquare = [&](const StepGrid& cases) {
        const std::vector<double> totals = cases.byStep(isOutside);
        double sum = 0;
        for (std::size_t place = 0; place < isOutside.size(); ++place)
            for (std::size_t step = 0; isOutside[place] && step < totals.size(); ++step)
                if (const double mean = law.expected.of(place)[step] * totals[step] / means[step]; mean > 0)
                    sum += square(cases.of(place)[step] - mean) / mean;
        return std::vector{sum};
    };
    const auto simulate = [&](SimulationKey key, const Progress& part) {
        StepGrid cases(law.observed.places(), law.observed.steps);
        Random random(key, 1);
        law.deal(random, law.variation, cases);
        part.advance(1);
        return chiSquare(cases);
    };
    return TailCounts::of(tabulateSimulations(chiSquare(law.observed), plan, 0, progress, simulate).values).upper();
}

double excessInOtherYears(const ScanData& map, const CaseLaw& law, const ScanCluster& cluster, double stepsInYear) {
    if (2 * static_cast<double>(cluster.lastStep - cluster.firstStep + 1) > stepsInYear) return undefined;
    const std::vector<bool> isInside = placesIn(map, cluster);
    const std::vector<double> cases = law.observed.byStep(isInside);
    const std::vector<double> means = law.expected.byStep(isInside);
    const double middle = static_cast<double>(cluster.firstStep + cluster.lastStep) / 2;
    double found = 0;
    double mean = 0;
    for (std::size_t step = 0; step < cases.size(); ++step) {
        const double gap = static_cast<double>(step) - middle;
        if (2 * std::abs(gap) < stepsInYear ||
            std::abs(std::remainder(gap, stepsInYear)) > static_cast<double>(cluster.lastStep) - middle + 0.5)
            continue;
        found += cases[step];
        mean += means[step];
    }
    if (mean == 0) return undefined;
    const double total = sumOf(law.observed.cells);
    return found > mean ? binomialTwoSided(found, total, mean / total) / 2 : 1;
}

bool restsOnFallElsewhere(const ScanData& map, const CaseLaw& law, const ScanCluster& cluster, double significance) {
    const std::size_t length = cluster.lastStep - cluster.firstStep + 1;
    const std::size_t earlier = std::min(cluster.firstStep, 8 * length);
    if (earlier == 0) return false;
    const double share = static_cast<double>(length) / static_cast<double>(length + earlier);
    const auto changeP = [&](const std::vector<bool>& places, double sign) {
        const std::vector<double> cases = law.observed.byStep(places);
        const double during = sumOf(std::span(cases).subspan(cluster.firstStep, length));
        const double total = during + sumOf(std::span(cases).subspan(cluster.firstStep - earlier, earlier));
        return sign * (during - share * total) > 0 ? binomialTwoSided(during, total, share) / 2 : 1;
    };
    std::vector<bool> places = placesIn(map, cluster);
    const bool hasRisen = changeP(places, 1) <= significance / static_cast<double>(places.size() * length);
    places.flip();
    return !hasRisen && changeP(places, -1) <= significance;
}

} // namespace semis
