#pragma once

#include "core/support/progress.h"
#include "core/support/random.h"
#include "core/zonal/zone_table.h"

#include <functional>

namespace semis {

/// What one zone holds.
class ZoneContent {
public:
    explicit ZoneContent(std::size_t types) : amounts_(types), counts_(types) {}

    void add(std::uint32_t type, double count, double weight) {
        if (counts_[type] == 0) types_.push_back(type);
        counts_[type] += count;
        amounts_[type] += count * weight;
        total_ += count * weight;
    }
    void clear();

    /// Those that are present.
    const std::vector<std::uint32_t>& types() const { return types_; }
    double amount(std::uint32_t type) const { return amounts_[type]; }
    double count(std::uint32_t type) const { return counts_[type]; }
    double total() const { return total_; }

private:
    std::vector<std::uint32_t> types_;
    std::vector<double> amounts_;
    std::vector<double> counts_;
    double total_ = 0;
};

using ZoneVisitor = std::function<void(std::size_t zone, const ZoneContent&)>;

/// Visits the zones that have individuals, in order.
void forEachZone(const ZoneTable& table, const ZoneVisitor& visit);

/// Permutes the zones of a table's individuals; each keeps its type and weight. The counts must be whole.
class ZoneShuffler {
public:
    explicit ZoneShuffler(const ZoneTable& table);

    /// The steps that one draw takes: its individuals, or fewer if they can be dealt in bulk.
    double cost() const;
    /// Visits the zones of one permuted table, as forEachZone does.
    void draw(Random& random, const Progress& progress, const ZoneVisitor& visit) const;

private:
    double bulkCost() const;

    std::vector<Cohort> kinds_; ///< The individuals of all zones, by type and weight.
    std::vector<std::int64_t> zoneSizes_;
    std::size_t typeCount_;
    double individuals_;
};

} // namespace semis
