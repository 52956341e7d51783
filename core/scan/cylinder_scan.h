#pragma once

#include "core/scan/scan.h"
#include "core/scan/step_runs.h"

namespace semis {

struct CylinderRule {
    double share; ///< Of the expected cases of all dates, that a disc may hold.
    RunRule runs;
    std::size_t mostClusters;
};

/// Kulldorff's scan of discs over runs of steps. `map` gives the places of the law; no two clusters share one.
Scan scanCylinders(const ScanData& map, const CaseLaw& law, const CylinderRule& rule, const SimulationPlan& plan,
                   const Progress& progress = {});

/// Whether each place lies in the cluster's disc.
std::vector<bool> placesIn(const ScanData& map, const ScanCluster& cluster);

/// The p-value, among simulations, of Pearson's chi-square over the steps and the places outside a cluster's disc.
double dispersionOutside(const ScanData& map, const CaseLaw& law, const ScanCluster& cluster,
                         const SimulationPlan& plan, const Progress& progress = {});

/// The p-value of the excess in a cluster's disc at the same time of the other years; undefined if there are none.
double excessInOtherYears(const ScanData& map, const CaseLaw& law, const ScanCluster& cluster, double stepsInYear);

/// Whether the rest of the map has significantly fewer cases than in the steps before a cluster, while its disc, as one
/// chosen among many, does not have significantly more.
bool restsOnFallElsewhere(const ScanData& map, const CaseLaw& law, const ScanCluster& cluster, double significance);

} // namespace semis
