#pragma once

#include "core/functions/window/k_function.h"

namespace semis {

/// A curve for each sector of bearing, clockwise from north. A sector includes the bearing at which it starts,
/// and points at one place are shared equally among all. The correction is that by translation.
Statistic directionalKStatistic(const EdgeCorrection& correction, std::size_t sectors, KForm form);

} // namespace semis
