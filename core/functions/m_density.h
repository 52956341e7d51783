#pragma once

#include "core/functions/kd_function.h"

namespace semis {

/// Lang, Marcon and Puech's m, for patterns that share the observed one's places.
Statistic mDensityStatistic(const Pattern& observed, Smoothing smoothing, bool caseControl);

} // namespace semis
