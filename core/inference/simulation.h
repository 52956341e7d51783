#pragma once

#include "core/inference/null_models.h"
#include "core/inference/simulation_plan.h"
#include "core/pattern/statistic.h"

namespace semis {

/// The simulation engine. Row 0 holds the observed pattern's curves, computed just as the others are, and each
/// further row those of one simulation.
SimulationTable simulateCurves(const Pattern& observed, std::span<const TypePair> curves, const Statistic& statistic,
                               const NullModel& nullModel, const SimulationPlan& plan, const Progress& progress);

/// One row of that table.
std::vector<double> simulateOnce(const Pattern& observed, std::span<const TypePair> curves, const Statistic& statistic,
                                 const NullModel& nullModel, SimulationKey key, const Progress& progress);

} // namespace semis
