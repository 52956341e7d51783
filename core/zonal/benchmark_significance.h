#pragma once

#include "core/inference/verdicts.h"
#include "core/zonal/zone_table.h"

namespace semis {

struct BenchmarkTests {
    std::vector<Judgement> types; ///< Of the relative Theil index, one-sided.
    std::vector<Judgement> cells; ///< Of the amounts, two-sided.
};

/// Drops each individual, with its weight, in a zone with that zone's `benchmark` share as its chance. The counts must
/// be whole, or the plan empty. Types that are not `tested` must include those present where that share is 0.
BenchmarkTests testAgainstBenchmark(const ZoneTable& table, std::span<const double> benchmark,
                                    const std::vector<bool>& tested, std::span<const Cell> cells,
                                    const SimulationPlan& plan, const Progress& progress = {});

} // namespace semis
