#pragma once

#include "core/functions/window/k_function.h"
#include "processing/analysis/curves/curve_analysis.h"

namespace semis {

/// The points, types, window and distances of a function that compares points with their window.
void declareWindowCurves(Form& form, TypeUse use = TypeUse::Optional, int steps = 100);

/// The labels of KForm.
QStringList kForms();
/// The form with its unit, for an axis.
QString kFormName(const CurveAnalysis& analysis, KForm form);

/// A function that reads as K does.
CurveFunction kFunction(const CurveAnalysis& analysis, const EdgeCorrection& correction, KForm form,
                        Statistic statistic);

void declareCorrection(Form& form);
/// The correction of CORRECTION. Refuses one that does not suit the window or the kernel.
EdgeCorrection readCorrection(Run& run, const PointInput& input, DistanceKernel kernel);
EdgeCorrection buildCorrection(Run& run, const PointInput& input, Correction kind, DistanceKernel kernel);

} // namespace semis
