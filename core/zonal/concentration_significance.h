#pragma once

#include "core/inference/verdicts.h"
#include "core/support/numeric.h"
#include "core/zonal/zone_table.h"

namespace semis {

/// The tests of permuting the individuals' zones: one-sided for the divergences, two-sided for the rest.
struct ConcentrationTests {
    std::vector<Judgement> types;
    std::vector<Judgement> zones;
    std::vector<Judgement> cells;
    Judgement localization;
    double mtad = undefined; ///< The index itself, which is measured from its simulated mean.
    Judgement mtadTest;
    std::vector<double> nullLocalizations;
};

/// `cells` are those whose location quotients to test, by zone. The counts must be whole, or the plan empty.
ConcentrationTests testConcentration(const ZoneTable& table, std::span<const Cell> cells, const SimulationPlan& plan,
                                     const Progress& progress = {});

} // namespace semis
