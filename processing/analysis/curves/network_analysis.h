#pragma once

#include "processing/analysis/curves/curve_analysis.h"

namespace semis {

/// Tests K along the input's network, against points uniform along its lines or against random labelling.
void finishNetworkK(CurveAnalysis& analysis);

} // namespace semis
