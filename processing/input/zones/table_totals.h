#pragma once

#include "processing/input/zones/nesting.h"

namespace semis {

/// Leaves out the zones or the types that add up others, if their name or the odds say that they are totals, and warns
/// of one that may be. Returns their indexes, the last first. Rows of individuals have no totals but those named so.
std::vector<std::uint32_t> dropTotals(Run& run, Labels& labels, NestingReader& groups, std::uint32_t Cohort::*side,
                                      std::vector<Cohort>& cohorts, bool hasCounts);

} // namespace semis
