#pragma once

#include "core/zonal/concentration.h"
#include "core/zonal/concentration_significance.h"
#include "processing/analysis/zones/zone_output.h"
#include "processing/input/zones/zone_input.h"
#include "processing/output/report.h"

namespace semis {

struct ConcentrationResult {
    std::vector<Cell> cells;
    std::vector<TypeConcentration> types;
    ConcentrationTests tests;
    double localization = undefined;
    std::vector<double> benchmark; ///< The zones' shares.
    std::vector<Cautions> typeCautions;
    QString benchmarkName; ///< Empty when they are those of all the types.
};

/// Judges the run, and writes its tables and its report.
void publishConcentration(Run& run, const ZoneInput& input, const ConcentrationResult& result);

} // namespace semis
