#pragma once

#include "core/simulation/strauss.h"
#include "processing/framework/run.h"

namespace semis {

/// Rising radii above 0; none if the parameter is empty.
std::vector<double> readStepRadii(const Run& run, const QString& parameter);

/// Those radii with a factor each. An empty `factorParameter` stands for a hard core.
StraussModel readStepModel(const Run& run, std::vector<double> radii, const QString& radiusParameter,
                           const QString& factorParameter);

/// "0.14 up to 7 m, 0.8 up to 10 m".
QString shownSteps(const StraussModel& model, const QString& unit);

} // namespace semis
