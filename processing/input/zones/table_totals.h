#pragma once

#include "processing/input/zones/nesting.h"

namespace semis {

/// Leaves out the zone or the type that adds up the others, if its name or the odds say that it is a total, and warns
/// of one that may be. Returns its index, or none. Rows of individuals have no totals but those named so.
int dropTotal(Run& run, Labels& labels, NestingReader& groups, std::uint32_t Cohort::*side,
              std::vector<Cohort>& cohorts, bool hasCounts);

} // namespace semis
