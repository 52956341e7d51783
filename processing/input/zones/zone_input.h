#pragma once

#include "core/inference/simulation_plan.h"
#include "processing/framework/form.h"
#include "processing/input/zones/zone_layer.h"

namespace semis {

/// The parameters of a types-by-zones table, in all its forms.
void declareZoneTable(Form& form);

/// A types-by-zones table. Zones keep their input order, and types are sorted by code point.
struct ZoneInput {
    /// Unless it `needsZones`, individuals without any form a single zone.
    ZoneInput(Run& run, bool needsZones);

    InputTable rows;
    std::unique_ptr<InputTable> outlines; ///< ZONES, if given.
    ZoneLayer zones;
    Labels types;
    ZoneTable table{0, 0, {}};
    std::optional<ZoneTable> withoutRepeats; ///< If points seem entered twice: the table with each counted once.
    std::vector<double> benchmark; ///< BENCHMARK_FIELD for each zone, undefined where it is missing; empty without it.
    Nesting zoneNesting;
    Nesting typeNesting;
    bool hasCounts = false; ///< Otherwise each row is one individual.
    /// Rows are individuals, or come with the size of one.
    bool knowsSizes = false;
    /// Some cell counts several units, and nothing shows that these are individuals.
    bool mayHoldAmounts = false;
};

/// The tests suppose that each unit chose its zone alone. Empties the plan, with a warning, if the table holds amounts,
/// and cautions if nobody has said what it holds.
void checkIndividuals(Run& run, const ZoneInput& input, SimulationPlan& plan);

} // namespace semis
