#pragma once

#include "core/functions/relative/kd_function.h"

namespace semis {

/// Lang, Marcon and Puech's m, for patterns on the places of the smoothing's space.
Statistic mDensityStatistic(Smoothing smoothing, bool caseControl);

} // namespace semis
