#include "core/zonal/concentration.h"
#include "core/zonal/concentration_significance.h"
#include "core/zonal/diversity_partition.h"
#include "tests/benchmarks/harness.h"
#include "tests/core/tables.h"

namespace semis {
namespace {

/// Barro Colorado's 50 plots by 225 species, which peers.R wrote.
ZoneTable barroColorado() {
    std::vector<Cohort> cohorts;
    for (const Point cell : pointsFrom("bci.txt"))
        cohorts.push_back(
            {static_cast<std::uint32_t>(cell.x) % 50, static_cast<std::uint32_t>(cell.x) / 50, cell.y, 1});
    return {50, 225, cohorts};
}

/// From the rows to the indices, with nine permutations.
auto concentrationOf(std::size_t zones, std::size_t rows) {
    return [zones, cohorts = tables::individuals(zones, 700, rows, false, 1)] {
        const ZoneTable table(zones, 700, cohorts);
        return std::pair(concentrationOfTypes(table, {}, 2, true), testConcentration(table, {}, {1, 9}));
    };
}

const std::array zonalBenchmarks{
    measure("partition",
            [] { return [table = barroColorado()] {
                     return partitionDiversity(table, {}, {.plan = {1, 999}});
                 }; }),
    measure("sparse_table", [] { return concentrationOf(35'000, 5'000'000); }),
    measure("sparse_tenth", [] { return concentrationOf(3'500, 500'000); }),
};

} // namespace
} // namespace semis
