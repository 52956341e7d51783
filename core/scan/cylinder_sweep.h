#pragma once

#include "core/inference/simulation_plan.h"
#include "core/scan/nested_discs.h"
#include "core/scan/step_runs.h"

namespace semis {

/// The largest ratio of any cylinder in each simulation of a batch.
std::vector<double> sweepCylinders(const CaseLaw& law, const DiscRule& discs, const StepRuns& runs,
                                   const SimulationPlan& batch, const Progress& progress);

/// Adds `sign` times the last steps of a place to as many sums.
void addPlace(const StepGrid& grid, std::size_t place, std::span<double> sums, double sign = 1);

} // namespace semis
