#pragma once

#include "processing/analysis/curves/window_curves.h"

namespace semis {

/// LARGE_SAMPLE.
void declareLargeSample(Form& form);

/// If that is ticked, makes the null model take the limit law of K for the types on which it holds.
void useLimitLaw(CurveAnalysis& analysis, const EdgeCorrection& correction, KForm form);

} // namespace semis
