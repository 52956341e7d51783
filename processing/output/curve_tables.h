#pragma once

#include "processing/framework/form.h"
#include "processing/framework/run.h"
#include "processing/results/curve_set.h"

namespace semis {

/// The tables, figure, report and p-values of every curve algorithm.
void declareCurveOutputs(Form& form);

void writeCurveTables(Run& run, const CurveResult& result);

/// "L(r) − r: oak", for a layer's name.
QString layerTitle(const QString& what, const CurveSet& set);

} // namespace semis
