#pragma once

#include "core/inference/curve_significance.h"
#include "processing/framework/form.h"
#include "processing/framework/run.h"

namespace semis {

/// SEED and USED_SEED.
void declareSeed(Form& form, bool advanced = true, Release since = Release::First);
void declareThreads(Form& form);
void declareSignificance(Form& form);
void declareGlobalEnvelope(Form& form);
/// VERDICT, P_VERDICT and CAUTIONS.
void declareVerdict(Form& form);
/// SETTLE and its limits, the above, and USED_SIMULATIONS.
void declareSettling(Form& form);
/// SIMULATIONS, SIGNIFICANCE, SEED, THREADS and the above.
void declarePermutations(Form& form, int simulations);
/// The same for points or zones, with TRUST_DUPLICATES.
void declareSimulations(Form& form, int simulations = 199);
/// The same, with GLOBAL_ENVELOPE and FIRST_SIMULATION.
void declareCurveTest(Form& form);

/// The seed that was given, or a new one. It is logged and returned as USED_SEED.
std::uint64_t readSeed(Run& run);
SimulationPlan readPlan(Run& run);
TestSettings readTestSettings(const Run& run);

/// Refuses a plan whose `width` values for each simulation would be too many to keep.
void checkSimulationSize(const SimulationPlan& plan, std::size_t width);
/// The same for curves, which are tested a block at a time unless their simulations are to be written.
void checkCurvesSize(const Run& run, const SimulationPlan& plan, std::size_t curves, std::size_t radii);

} // namespace semis
