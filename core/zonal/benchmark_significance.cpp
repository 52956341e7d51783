#include "core/zonal/benchmark_significance.h"

#include "core/support/columns.h"
#include "core/support/weighted_choice.h"
#include "core/zonal/zone_shuffler.h"

#include <numeric>

namespace semis {
namespace {

class Dartboard {
public:
    Dartboard(const ZoneTable& table, std::span<const double> shares)
        : table_(table), shares_(shares), choice_(shares), fromHereOn_(shares.size()), kinds_(table.typeCount()) {
        std::partial_sum(shares.rbegin(), shares.rend(), fromHereOn_.rbegin());
        const ZoneTable pooled = table.withZonesMerged(Grouping::whole(table.zoneCount()).groupOf, 1);
        for (const Cohort& cohort : pooled.cohorts()) kinds_[cohort.type].push_back(cohort);
    }

    /// `spread` holds zones in place of types.
    void throwType(std::size_t type, Random& random, ZoneContent& spread) const {
        spread.clear();
        for (const Cohort& kind : kinds_[type]) {
            auto left = static_cast<std::int64_t>(kind.count);
            for (std::uint32_t zone = 0;
                 kind.count > 8 * static_cast<double>(shares_.size()) && left > 0 && zone < shares_.size(); ++zone) {
                const std::int64_t drawn =
                    shares_[zone] > 0 ? random.binomial(left, std::min(shares_[zone] / fromHereOn_[zone], 1.0)) : 0;
                if (drawn > 0) spread.add(zone, static_cast<double>(drawn), kind.weight);
                left -= drawn;
            }
            for (; left > 0; --left) spread.add(static_cast<std::uint32_t>(choice_.draw(random)), 1, kind.weight);
        }
    }

    double theilTerm(std::size_t type, std::size_t zone, double amount) const {
        const double share = amount / table_.typeTotals()[type];
        return share * std::log(share / shares_[zone]);
    }

private:
    const ZoneTable& table_;
    std::span<const double> shares_;
    WeightedChoice choice_;
    std::vector<double> fromHereOn_;
    std::vector<std::vector<Cohort>> kinds_;
};

} // namespace

BenchmarkTests testAgainstBenchmark(const ZoneTable& table, std::span<const double> benchmark,
                                    const std::vector<bool>& tested, std::span<const Cell> cells,
                                    const SimulationPlan& plan, const Progress& progress) {
    const Dartboard board(table, benchmark);
    const std::size_t types = table.typeCount();
    std::vector<double> observed(types);
    for (const Cell& cell : table.cells()) observed[cell.type] += board.theilTerm(cell.type, cell.zone, cell.amount);
    for (std::size_t type = 0; type < types; ++type)
        if (!tested[type] || table.typeTotals()[type] == 0) observed[type] = undefined;
    for (const Cell& cell : cells)
        observed.push_back(isDefined(observed[cell.type]) && benchmark[cell.zone] > 0
                               ? cell.amount / table.typeTotals()[cell.type]
                               : undefined);

    const auto simulate = [&](SimulationKey key, std::span<const std::uint32_t> wanted, const Progress& part) {
        std::vector<std::vector<std::uint32_t>> byType(types);
        for (std::uint32_t i = 0; i < wanted.size(); ++i)
            if (isDefined(observed[wanted[i]]))
                byType[wanted[i] < types ? wanted[i] : cells[wanted[i] - types].type].push_back(i);
        std::vector<double> values(wanted.size());
        ZoneContent spread(table.zoneCount());
        for (std::size_t type = 0; type < types; ++type) {
            part.advance(1 / static_cast<double>(types));
            // The first stream is that of the permutations.
            Random random(key, type + 1);
            if (!byType[type].empty()) board.throwType(type, random, spread);
            for (const std::uint32_t i : byType[type])
                values[i] = wanted[i] >= types ? spread.amount(cells[wanted[i] - types].zone) / table.typeTotals()[type]
                                               : sumOf(columnOf(spread.types(), [&](std::uint32_t zone) {
                                                     return board.theilTerm(type, zone, spread.amount(zone));
                                                 }));
        }
        return values;
    };
    const std::vector<Judgement> all = testEach(observed, {{types, 1, 1e-2}, {cells.size(), 2}}, plan,
                                                observed.size() + table.zoneCount(), progress, simulate)
                                           .judgements;
    const auto middle = all.begin() + static_cast<std::ptrdiff_t>(types);
    return {{all.begin(), middle}, {middle, all.end()}};
}

} // namespace semis
