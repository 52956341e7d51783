#include "core/zonal/zone_shuffler.h"

#include "core/support/columns.h"

namespace semis {

void ZoneContent::clear() {
    for (const std::uint32_t type : types_) amounts_[type] = counts_[type] = 0;
    types_.clear();
    total_ = 0;
}

void forEachZone(const ZoneTable& table, const ZoneVisitor& visit) {
    const std::vector<Cohort>& cohorts = table.cohorts();
    ZoneContent content(table.typeCount());
    for (std::size_t i = 0; i < cohorts.size(); ++i) {
        content.add(cohorts[i].type, cohorts[i].count, cohorts[i].weight);
        if (i + 1 < cohorts.size() && cohorts[i + 1].zone == cohorts[i].zone) continue;
        visit(cohorts[i].zone, content);
        content.clear();
    }
}

ZoneShuffler::ZoneShuffler(const ZoneTable& table)
    : kinds_(table.withZonesMerged(Grouping::whole(table.zoneCount()).groupOf, 1).cohorts()),
      zoneSizes_(table.zoneCount()), typeCount_(table.typeCount()), individuals_(table.individuals()) {
    for (const Cohort& cohort : table.cohorts()) zoneSizes_[cohort.zone] += static_cast<std::int64_t>(cohort.count);
}

double ZoneShuffler::bulkCost() const {
    // Roughly the individuals that can be dealt in the time of one hypergeometric draw.
    constexpr double individualsPerDraw = 100;
    return individualsPerDraw * static_cast<double>(kinds_.size() * zoneSizes_.size());
}

double ZoneShuffler::cost() const { return std::min(individuals_, bulkCost()); }

void ZoneShuffler::draw(Random& random, const Progress& progress, const ZoneVisitor& visit) const {
    const bool inBulk = bulkCost() < individuals_;
    std::vector<double> left = columnOf(kinds_, &Cohort::count);
    std::vector<std::uint32_t> deck;
    for (std::uint32_t kind = 0; !inBulk && kind < kinds_.size(); ++kind)
        deck.insert(deck.end(), static_cast<std::size_t>(left[kind]), kind);
    auto undealt = static_cast<std::int64_t>(individuals_);
    ZoneContent content(typeCount_);
    for (std::size_t zone = 0; zone < zoneSizes_.size(); ++zone) {
        progress.checkCanceled();
        std::int64_t wanted = zoneSizes_[zone];
        if (wanted == 0) continue;
        for (std::int64_t kind = 0, pool = undealt; inBulk && wanted > 0; ++kind) {
            const auto available = static_cast<std::int64_t>(left[kind]);
            const std::int64_t drawn = random.hypergeometric(wanted, available, pool - available);
            if (drawn > 0) content.add(kinds_[kind].type, static_cast<double>(drawn), kinds_[kind].weight);
            left[kind] -= static_cast<double>(drawn);
            pool -= available;
            wanted -= drawn;
            undealt -= drawn;
        }
        for (; wanted > 0; --wanted) {
            std::uint32_t& card = deck[random.below(undealt)];
            content.add(kinds_[card].type, 1, kinds_[card].weight);
            card = deck[--undealt];
        }
        visit(zone, content);
        content.clear();
    }
}

} // namespace semis
