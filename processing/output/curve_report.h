#pragma once

#include "processing/figure/curve_figure.h"
#include "processing/output/report.h"

namespace semis {

/// Adds the verdicts, the figure and the table of tests, and warns of what weakens them.
void reportCurves(Run& run, Report& report, const CurveResult& result);

} // namespace semis
