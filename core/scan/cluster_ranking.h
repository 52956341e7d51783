#pragma once

#include "core/scan/nested_discs.h"
#include "core/scan/scan.h"

namespace semis {

/// The best cluster among the discs around a centre; its ratio is 0 if none has an excess.
using BestCluster = std::function<ScanCluster(std::size_t center, const NestedDiscs&)>;

/// From the best cluster of each centre: the best of all, then the best ones that share no place with those before.
std::vector<ScanCluster> disjointClusters(const DiscRule& rule, std::vector<ScanCluster> ofCenters,
                                          const BestCluster& best, std::size_t most, const Progress& progress);

/// The largest ratio in each simulation of a batch.
using SimulateMaxima = std::function<std::vector<double>(const SimulationPlan& batch, const Progress&)>;

/// Judges the clusters of a scan, from batches of up to `most` simulations.
void rankAmongMaxima(Scan& scan, const SimulationPlan& plan, std::size_t most, const Progress& progress,
                     const SimulateMaxima& simulate);

} // namespace semis
