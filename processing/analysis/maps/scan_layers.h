#pragma once

#include "processing/analysis/maps/scan_input.h"
#include "processing/output/style.h"
#include "processing/results/test_result.h"

namespace semis {

/// Drawn just around the circle, so that it holds its places; and halfway to the next place if it has only one.
Ring ringOf(const ScanData& data, const ScanCluster& cluster);

Cautions cautionsOf(const ScanCluster& cluster);
QList<StyleClass> classesOfClusters();

/// For each place, the index of its cluster; the number of clusters if it has none.
std::vector<std::size_t> clusterOfPlaces(const ScanData& data, std::span<const ScanCluster> clusters);

/// OUTPUT and OUTPUT_MEMBERS.
void writeScanLayers(Run& run, const ScanInput& input, std::span<const ScanCluster> clusters, const TestResult& result);

} // namespace semis
