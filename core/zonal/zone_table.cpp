#include "core/zonal/zone_table.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace semis {
namespace {

auto keyOf(const Cohort& cohort) { return std::tie(cohort.zone, cohort.type, cohort.weight); }

void mergeEqual(std::vector<Cohort>& cohorts) {
    std::erase_if(cohorts, [](const Cohort& cohort) { return cohort.count * cohort.weight == 0; });
    std::sort(cohorts.begin(), cohorts.end(), [](const Cohort& a, const Cohort& b) {
        return std::tie(a.zone, a.type, a.weight, a.count) < std::tie(b.zone, b.type, b.weight, b.count);
    });
    std::size_t kept = 0;
    for (const Cohort cohort : cohorts) {
        if (kept > 0 && keyOf(cohorts[kept - 1]) == keyOf(cohort))
            cohorts[kept - 1].count += cohort.count;
        else
            cohorts[kept++] = cohort;
    }
    cohorts.resize(kept);
    cohorts.shrink_to_fit();
}

} // namespace

ZoneTable::ZoneTable(std::size_t zones, std::size_t types, std::vector<Cohort> cohorts)
    : cohorts_(std::move(cohorts)), zoneStarts_(zones + 1), zoneTotals_(zones), typeTotals_(types) {
    constexpr double largestExactCount = 0x1p53;
    hasWholeCounts_ = std::all_of(cohorts_.begin(), cohorts_.end(),
                                  [](const Cohort& cohort) { return cohort.count == std::floor(cohort.count); });
    mergeEqual(cohorts_);
    for (const Cohort& cohort : cohorts_) {
        if (cells_.empty() || cells_.back().zone != cohort.zone || cells_.back().type != cohort.type) {
            cells_.push_back({cohort.zone, cohort.type, 0});
            ++zoneStarts_[cohort.zone + 1];
        }
        cells_.back().amount += cohort.count * cohort.weight;
        individuals_ += cohort.count;
    }
    hasWholeCounts_ = hasWholeCounts_ && individuals_ < largestExactCount;
    std::partial_sum(zoneStarts_.begin(), zoneStarts_.end(), zoneStarts_.begin());
    for (const Cell& cell : cells_) {
        zoneTotals_[cell.zone] += cell.amount;
        typeTotals_[cell.type] += cell.amount;
    }
    total_ = std::accumulate(zoneTotals_.begin(), zoneTotals_.end(), 0.0);
}

ZoneTable ZoneTable::withZonesMerged(std::span<const std::uint32_t> groups, std::size_t groupCount) const {
    std::vector<Cohort> cohorts = cohorts_;
    for (Cohort& cohort : cohorts) cohort.zone = groups[cohort.zone];
    return {groupCount, typeCount(), std::move(cohorts)};
}

ZoneTable ZoneTable::transposed() const {
    std::vector<Cohort> cohorts = cohorts_;
    for (Cohort& cohort : cohorts) std::swap(cohort.zone, cohort.type);
    return {typeCount(), zoneCount(), std::move(cohorts)};
}

} // namespace semis
