#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace semis {

/// Individuals of one type and one weight in one zone.
struct Cohort {
    std::uint32_t zone;
    std::uint32_t type;
    double count;
    double weight;
};

/// A cell of the table that is not empty.
struct Cell {
    std::uint32_t zone;
    std::uint32_t type;
    double amount; ///< Counts times weights.
};

/// The amounts of types in zones. Memory follows the cells that are not empty.
class ZoneTable {
public:
    ZoneTable(std::size_t zones, std::size_t types, std::vector<Cohort> cohorts);

    std::size_t zoneCount() const { return zoneTotals_.size(); }
    std::size_t typeCount() const { return typeTotals_.size(); }
    double total() const { return total_; }
    const std::vector<double>& zoneTotals() const { return zoneTotals_; }
    const std::vector<double>& typeTotals() const { return typeTotals_; }

    /// By zone, then type.
    const std::vector<Cell>& cells() const { return cells_; }
    std::span<const Cell> cellsOf(std::size_t zone) const {
        return {cells_.data() + zoneStarts_[zone], cells_.data() + zoneStarts_[zone + 1]};
    }

    /// By zone, type and weight, with equal ones merged and those of no amount dropped.
    const std::vector<Cohort>& cohorts() const { return cohorts_; }
    double individuals() const { return individuals_; }
    bool hasWholeCounts() const { return hasWholeCounts_; }

    /// The table with zones merged into `groups[zone]`.
    ZoneTable withZonesMerged(std::span<const std::uint32_t> groups, std::size_t groupCount) const;
    /// The table with types as zones and zones as types.
    ZoneTable transposed() const;

private:
    std::vector<Cohort> cohorts_;
    std::vector<Cell> cells_;
    std::vector<std::size_t> zoneStarts_;
    std::vector<double> zoneTotals_;
    std::vector<double> typeTotals_;
    double total_ = 0;
    double individuals_ = 0;
    bool hasWholeCounts_ = true;
};

/// One level of a nesting: the group of each member. The members of the first level are zones or types, and
/// those of the next are these groups.
struct Grouping {
    std::vector<std::uint32_t> groupOf;
    std::size_t groupCount = 0;

    /// All the members in one group.
    static Grouping whole(std::size_t members) { return {std::vector<std::uint32_t>(members), 1}; }
};

} // namespace semis
