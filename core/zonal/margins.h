#pragma once

#include "core/zonal/zone_table.h"

namespace semis {

/// A zone or a type whose counts are those of all the others added up, give or take their rounding.
struct Margin {
    std::uint32_t index;

    /// Roughly, the probability that a member which is no total would come as near.
    double chance;
};

/// The members of `side` that could be totals. Two that are equal each add up the other, so both are listed.
std::vector<Margin> findMargins(std::span<const Cohort> cohorts, std::uint32_t Cohort::*side);

/// Subtotals that add up all the other members once, and the grand total if there is one, in rising order. Each follows
/// or precedes its own members, or all stand together at one end. Empty unless chance cannot explain the match.
std::vector<std::uint32_t> findSubtotals(std::span<const Cohort> cohorts, std::uint32_t Cohort::*side);

} // namespace semis
