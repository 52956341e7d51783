#pragma once

#include "processing/analysis/maps/scan_input.h"

namespace semis {

Claim clusterClaim(Run& run, const ScanInput& input, const Scan& scan, std::size_t index);

/// OUTPUT, OUTPUT_MEMBERS and the report. The result's claim is that of the cluster at `lead`.
void writeScan(Run& run, const ScanInput& input, const Scan& scan, std::size_t lead, const TestResult& result);

} // namespace semis
