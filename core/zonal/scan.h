#pragma once

#include "core/inference/verdicts.h"
#include "core/pattern/point.h"

namespace semis {

/// Cases among a population, at some places.
struct ScanData {
    std::vector<Point> places;
    std::vector<double> cases;
    std::vector<double> population;
    /// Each case is one of the population's individuals (Bernoulli's model). Otherwise cases come at a rate
    /// (Poisson's).
    bool isBernoulli = true;
    double tolerance = 0;
};

struct ScanCluster {
    std::size_t center;
    double radius;
    double cases;
    double expected;
    double risk; ///< The rate inside over that outside.
    double logLikelihoodRatio;
    Judgement judgement;
};

struct Scan {
    std::vector<ScanCluster> clusters; ///< The best disc, then the best ones that share no place with those before.
    std::vector<double> nullMaxima;
};

/// Counts are kept in single precision, which is exact up to this.
inline constexpr std::size_t mostScannedCases = 16'000'000;

/// Kulldorff's scan of the discs around each place that hold at most `share` of the population. The cases must be
/// whole, or the plan empty.
Scan scanForClusters(const ScanData& data, double share, std::size_t mostClusters, const SimulationPlan& plan,
                     const Progress& progress = {});

} // namespace semis
