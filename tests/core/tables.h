#pragma once

#include "core/support/random.h"
#include "core/zonal/zone_table.h"

#include <cmath>

namespace semis::tables {

/// From a row of counts for each zone.
inline ZoneTable of(const std::vector<std::vector<double>>& counts) {
    std::vector<Cohort> cohorts;
    for (std::uint32_t zone = 0; zone < counts.size(); ++zone)
        for (std::uint32_t type = 0; type < counts[zone].size(); ++type)
            cohorts.push_back({zone, type, counts[zone][type], 1});
    return {counts.size(), counts[0].size(), cohorts};
}

/// Individuals whose zone, type and weight are independent. Zones and types are of unequal sizes.
inline std::vector<Cohort> individuals(std::size_t zones, std::size_t types, std::size_t count, bool weighted,
                                       std::uint64_t seed) {
    Random random({seed, 0}, 1002);
    const auto skewed = [&](std::size_t choices) {
        return static_cast<std::uint32_t>(std::pow(random.uniform(), 1.5) * static_cast<double>(choices));
    };
    std::vector<Cohort> cohorts(count);
    for (Cohort& cohort : cohorts)
        cohort = {skewed(zones), skewed(types), 1, weighted ? std::exp(random.normal() / 2) : 1};
    return cohorts;
}

inline ZoneTable random(std::size_t zones, std::size_t types, std::size_t count, bool weighted, std::uint64_t seed) {
    return {zones, types, individuals(zones, types, count, weighted, seed)};
}

} // namespace semis::tables
