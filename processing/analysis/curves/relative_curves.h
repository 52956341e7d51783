#pragma once

#include "core/functions/relative/kd_function.h"
#include "processing/analysis/curves/curve_analysis.h"

namespace semis {

/// The points, types and weights of a function that compares a type with all the points.
void declareRelative(Form& form, TypeUse use = TypeUse::Required);
void declareCaseControl(Form& form);

/// The curves of M or m. Refuses points of one type, and warns of curves that mirror another.
std::vector<TypePair> chooseRelativeCurves(Run& run, const PointInput& input);

/// Completes a function whose benchmark is 1, and whose curves may compare cases with controls.
CurveFunction relativeFunction(const CurveAnalysis& analysis, const QString& name, Statistic statistic);

void declareSmoothing(Form& form);
/// Logs the bandwidths of the observed curves.
Smoothing readSmoothing(const CurveAnalysis& analysis);

Wording caseControlWording(TypePair curve = {});

} // namespace semis
