#pragma once

#include "processing/results/curve_set.h"

namespace semis {

/// Simulates, tests and words the curves of a set, by the checks and the cautions that they carry. A whole run and the
/// combination of its jobs both end here, so they cannot disagree. `simulate` gives the curves, and then their checks.
CurveResult judgeCurves(Run& run, CurveSet set, const TestSettings& settings, const SimulationPlan& plan,
                        const SimulateCurves& simulate);

} // namespace semis
