#pragma once

#include "processing/analysis/simulation/point_simulation.h"

namespace semis {

/// The parameters of the processes that imitate a stand: discs, crowns and mimetic patterns.
void declareStandModels(Form& form);

/// Each draws its points, and writes them with a radius, a type and a row of INPUT as their `columns`.
void simulateDiscs(PointSimulation& simulation, const Columns& columns);
void simulateCrowns(PointSimulation& simulation, const Columns& columns);
void simulateMimetic(Run& run, const Columns& columns);

} // namespace semis
