#pragma once

#include "core/pattern/point.h"
#include "core/zonal/zone_table.h"
#include "processing/framework/run.h"

namespace semis {

/// Cautions when individuals seem entered twice, which makes zones differ. Each cohort's `zone` indexes `places`.
void checkDoubleEntries(Run& run, std::span<const Cohort> cohorts, std::span<const Point> places);

} // namespace semis
