#pragma once

#include "core/scan/cylinder_scan.h"
#include "processing/analysis/time/cases_in_time.h"
#include "processing/figure/figure.h"

namespace semis {

/// Scans the cylinders, and casts a doubt on the clusters that something else than an outbreak may explain.
/// The risks of cases alone are made to vary only if the other places show that they do.
Scan scanInTime(Run& run, const ScanData& map, const CasesInTime& cases, const CylinderRule& rule,
                const SimulationPlan& plan, bool risksMayVary);

/// The dates of a cluster's first and last cases.
std::pair<QString, QString> datesOf(const ScanData& map, const CasesInTime& cases, const ScanCluster& cluster);

/// The observed and the expected cases of a cluster's disc, step by step.
Panel courseOf(const ScanData& map, const CasesInTime& cases, const ScanCluster& cluster);

} // namespace semis
