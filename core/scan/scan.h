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
    /// Under Poisson's model: the variance, around 1, of a risk that each place draws on its own.
    double riskVariance = 0;
    double largestRadius = infinity;
};

struct ScanCluster {
    /// What else may explain a cluster whose verdict is unreliable.
    enum class Doubt { None, Repeats, ChangingMap, VaryingRisks, Season, LateReports };

    std::size_t center;
    double radius;
    double cases;
    double expected;
    double risk; ///< The rate inside over that outside.
    double logLikelihoodRatio;
    Judgement judgement;
    Doubt doubt = Doubt::None;
    std::size_t firstStep = 0; ///< Of a cylinder in time.
    std::size_t lastStep = 0;
};

struct Scan {
    std::vector<ScanCluster> clusters; ///< The best disc, then the best ones that share no place with those before.
    std::vector<double> nullMaxima;
    double significance = 0.05;
    double riskVariance = 0; ///< That of its simulations.
};

/// Whether a place lies in the disc.
bool holds(const ScanData& data, const ScanCluster& cluster, std::size_t place);

/// Counts are checked in single precision, which is exact up to this.
inline constexpr std::size_t mostScannedCases = 16'000'000;

/// How far the counts vary beyond Poisson's law.
struct Overdispersion {
    double riskVariance = 0;
    double pValue = undefined; ///< Of Pearson's chi-square.
};

/// Among the places outside some clusters.
Overdispersion overdispersionOf(const ScanData& data, std::span<const ScanCluster> clusters = {});

/// Kulldorff's scan of the discs around each place that hold at most `share` of the population. Simulations deal the
/// rounded total of the cases.
Scan scanForClusters(const ScanData& data, double share, std::size_t mostClusters, const SimulationPlan& plan,
                     const Progress& progress = {});

/// Casts the `doubt` on each significant cluster that no significant one overlaps in `other`, a scan of the same map.
void confirmClusters(const ScanData& data, Scan& scan, const ScanData& otherData, const Scan& other,
                     ScanCluster::Doubt doubt);

} // namespace semis
