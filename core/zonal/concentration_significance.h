#pragma once

#include "core/inference/simulation_plan.h"
#include "core/support/numeric.h"
#include "core/zonal/zone_table.h"

namespace semis {

/// The p-values of permuting the individuals' zones: one-sided for the divergences, two-sided for the rest.
struct ConcentrationTests {
    std::vector<double> types;
    std::vector<double> zones;
    std::vector<double> cells;
    double localization = undefined;
    double mtad = undefined; ///< The index itself, which is measured from its simulated mean.
    double mtadPValue = undefined;
    std::vector<double> nullLocalizations;
};

/// `cells` are those whose location quotients to test, by zone. The counts must be whole, or the plan empty.
ConcentrationTests testConcentration(const ZoneTable& table, std::span<const Cell> cells, const SimulationPlan& plan,
                                     const Progress& progress = {});

} // namespace semis
