#include "core/zonal/diversity_partition.h"

#include "core/support/columns.h"
#include "core/zonal/entropy.h"
#include "core/zonal/pool_sampler.h"
#include "core/zonal/zone_shuffler.h"

#include <deque>
#include <numeric>
#include <utility>

namespace semis {
namespace {

/// The members of one group that have individuals.
struct Members {
    std::vector<double> renyis;
    std::vector<double> totals;
    std::vector<std::int64_t> individuals;
};

ZoneDiversity describeZone(std::span<const Cell> cells, double total, std::span<const Cell> pool, double order) {
    if (cells.empty()) return {};
    const std::vector<double> amounts = amountsOf(cells);
    const double renyi = renyiEntropy(amounts, order);
    return {total,
            static_cast<double>(amounts.size()),
            renyiEntropy(amounts, 1),
            tsallisFromRenyi(renyiEntropy(amounts, 2), 2),
            tsallisFromRenyi(renyi, order),
            renyi,
            std::exp(renyi),
            divergenceFrom(cells, pool)};
}

std::vector<Members> membersByGroup(const ZoneTable& table, const Grouping& grouping, double order) {
    std::vector<double> individuals(table.zoneCount());
    for (const Cohort& cohort : table.cohorts()) individuals[cohort.zone] += cohort.count;
    std::vector<Members> groups(grouping.groupCount);
    for (std::size_t zone = 0; zone < table.zoneCount(); ++zone) {
        if (table.cellsOf(zone).empty()) continue;
        Members& members = groups[grouping.groupOf[zone]];
        members.renyis.push_back(renyiEntropy(amountsOf(table.cellsOf(zone)), order));
        members.totals.push_back(table.zoneTotals()[zone]);
        if (table.hasWholeCounts()) members.individuals.push_back(static_cast<std::int64_t>(individuals[zone]));
    }
    return groups;
}

GroupDiversity describeGroup(const Members& members, std::span<const Cell> pool, double order) {
    const double alpha = meanEntropy(members.renyis, members.totals, order);
    const double gamma = renyiEntropy(amountsOf(pool), order);
    return {tsallisFromRenyi(alpha, order), betaEntropy(alpha, gamma, order),
            tsallisFromRenyi(gamma, order), std::exp(alpha),
            std::exp(gamma - alpha),        std::exp(gamma)};
}

double redrawnBeta(const Members& members, const PoolSampler& pool, double order, Random& random,
                   const Progress& progress) {
    PoolSampler::Sample sample(pool);
    std::vector<double> renyis;
    std::vector<double> totals;
    for (const std::int64_t individuals : members.individuals) {
        progress.checkCanceled();
        sample.draw(individuals, random);
        renyis.push_back(renyiEntropy(sample.amounts(), order));
        totals.push_back(sample.total());
    }
    return betaEntropy(meanEntropy(renyis, totals, order), renyiEntropy(sample.pooledAmounts(), order), order);
}

/// The beta of one group under the null model.
using BetaDrawer = std::function<double(Random&, const Progress&)>;

/// The parts of `table` that fall in each group, renumbered from 0.
std::vector<ZoneTable> splitTable(const ZoneTable& table, std::span<const std::uint32_t> groupOf, std::size_t groups) {
    std::vector<std::vector<Cohort>> cohorts(groups);
    std::vector<std::uint32_t> sizes(groups);
    std::uint32_t last = 0;
    for (Cohort cohort : table.cohorts()) {
        const std::uint32_t group = groupOf[cohort.zone];
        if (std::exchange(last, cohort.zone + 1) != cohort.zone + 1) ++sizes[group];
        cohort.zone = sizes[group] - 1;
        cohorts[group].push_back(cohort);
    }
    std::vector<ZoneTable> parts;
    for (std::size_t group = 0; group < groups; ++group)
        parts.emplace_back(sizes[group], table.typeCount(), std::move(cohorts[group]));
    return parts;
}

/// Collects the members of a group one by one. Their pool never changes, so neither does gamma.
class BetaSum {
public:
    BetaSum(double gamma, double order) : gamma_(gamma), order_(order) {}

    void add(const ZoneContent& member) {
        amounts_.clear();
        for (const std::uint32_t type : member.types()) amounts_.push_back(member.amount(type));
        renyis_.push_back(renyiEntropy(amounts_, order_));
        totals_.push_back(member.total());
    }
    double beta() const { return betaEntropy(meanEntropy(renyis_, totals_, order_), gamma_, order_); }

private:
    double gamma_;
    double order_;
    std::vector<double> amounts_;
    std::vector<double> renyis_;
    std::vector<double> totals_;
};

BetaDrawer permutingIndividuals(const ZoneTable& zones, const BetaSum& empty) {
    return [shuffler = ZoneShuffler(zones), empty](Random& random, const Progress& progress) {
        BetaSum sum = empty;
        shuffler.draw(random, progress, [&](std::size_t, const ZoneContent& zone) { sum.add(zone); });
        return sum.beta();
    };
}

/// Deals whole `units` to members that each keep their number of them.
BetaDrawer permutingUnits(ZoneTable units, std::vector<std::size_t> sizes, const BetaSum& empty) {
    return [units = std::move(units), sizes = std::move(sizes), empty](Random& random, const Progress&) {
        const std::vector<std::uint32_t> order = randomOrder(units.zoneCount(), random);
        BetaSum sum = empty;
        ZoneContent member(units.typeCount());
        auto next = order.begin();
        for (const std::size_t size : sizes) {
            for (std::size_t unit = 0; unit < size; ++unit)
                for (const Cell& cell : units.cellsOf(*next++)) member.add(cell.type, 1, cell.amount);
            sum.add(member);
            member.clear();
        }
        return sum.beta();
    };
}

/// One over the number of ways to split units into unnamed members of these sizes.
double rarestSplit(const std::vector<std::size_t>& sizes) {
    std::map<std::size_t, double> repeats;
    double units = 0;
    double logShare = 0;
    for (const std::size_t size : sizes) {
        units += static_cast<double>(size);
        logShare += logFactorial(static_cast<double>(size)) + std::log(++repeats[size]);
    }
    return std::exp(logShare - logFactorial(units));
}

/// One level of the nesting: its members, their pools, and above the first level, the units that make up the members.
struct Level {
    std::uint64_t index;
    const ZoneTable& members;
    const Grouping& grouping;
    const ZoneTable& pools;
    const ZoneTable* units;
    const Grouping* unitGrouping;
};

/// Null for a group with fewer than two members.
std::vector<BetaDrawer> drawersOf(const Level& level, const std::vector<Members>& members,
                                  const PartitionSettings& settings, std::vector<GroupDiversity>& groups) {
    const bool permutesUnits = settings.null == DiversityNull::Permutation && level.units;
    std::vector<ZoneTable> parts;
    std::vector<std::vector<std::size_t>> sizes(groups.size());
    if (permutesUnits) {
        std::vector<std::uint32_t> groupOfUnit;
        std::map<std::uint32_t, std::size_t> unitsByMember;
        for (const std::uint32_t member : level.unitGrouping->groupOf) {
            if (!level.units->cellsOf(groupOfUnit.size()).empty()) ++unitsByMember[member];
            groupOfUnit.push_back(level.grouping.groupOf[member]);
        }
        for (const auto& [member, units] : unitsByMember) sizes[level.grouping.groupOf[member]].push_back(units);
        parts = splitTable(*level.units, groupOfUnit, groups.size());
    } else {
        parts = splitTable(level.members, level.grouping.groupOf, groups.size());
    }
    std::vector<BetaDrawer> drawers(groups.size());
    for (std::size_t group = 0; group < groups.size(); ++group) {
        if (members[group].individuals.size() < 2) continue;
        const BetaSum empty(renyiEntropy(amountsOf(level.pools.cellsOf(group)), settings.order), settings.order);
        if (permutesUnits) {
            groups[group].leastPValue = rarestSplit(sizes[group]);
            drawers[group] = permutingUnits(std::move(parts[group]), sizes[group], empty);
        } else if (settings.null == DiversityNull::Permutation) {
            drawers[group] = permutingIndividuals(parts[group], empty);
        } else {
            const PoolSampler pool(
                parts[group].withZonesMerged(Grouping::whole(parts[group].zoneCount()).groupOf, 1).cohorts());
            drawers[group] = [pool, &own = members[group], order = settings.order](Random& random,
                                                                                   const Progress& progress) {
                return redrawnBeta(own, pool, order, random, progress);
            };
        }
    }
    return drawers;
}

/// Tests the groups of one level, and returns the simulated betas of its last group.
std::vector<double> testLevel(const Level& level, const std::vector<Members>& members,
                              const PartitionSettings& settings, std::vector<GroupDiversity>& groups,
                              const Progress& progress) {
    const std::vector<BetaDrawer> drawers = drawersOf(level, members, settings, groups);
    const auto simulate = [&](SimulationKey key, std::span<const std::uint32_t> wanted, const Progress& part) {
        std::vector<double> betas = columnOf(wanted, [&](std::uint32_t group) {
            Random random(key, (level.index << 32U) + group);
            return drawers[group] ? drawers[group](random, part) : undefined;
        });
        part.advance(1);
        return betas;
    };
    std::vector<std::size_t> all(groups.size());
    std::iota(all.begin(), all.end(), 0);
    // Beta is a difference of entropies, and rounds as they do.
    ScalarTests tests = testEach(columnOf(groups, &GroupDiversity::beta), {{groups.size(), 1, 1e-2}}, settings.plan,
                                 level.members.zoneCount(), progress, simulate, all);
    for (const std::size_t group : all) {
        groups[group].judgement = tests.judgements[group];
        groups[group].simulatedBeta = Spread::of(tests.simulated[group], settings.plan.significance);
    }
    return std::move(tests.simulated[all.back()]);
}

} // namespace

DiversityPartition partitionDiversity(const ZoneTable& table, std::vector<Grouping> nesting,
                                      const PartitionSettings& settings, const Progress& progress) {
    nesting.push_back(Grouping::whole(nesting.empty() ? table.zoneCount() : nesting.back().groupCount));
    DiversityPartition partition;
    std::deque<ZoneTable> merged;
    const auto tableAt = [&](std::size_t level) -> const ZoneTable& { return level == 0 ? table : merged[level - 1]; };
    for (std::size_t index = 0; index < nesting.size(); ++index) {
        progress.checkCanceled();
        const Grouping& grouping = nesting[index];
        const ZoneTable& pools =
            merged.emplace_back(tableAt(index).withZonesMerged(grouping.groupOf, grouping.groupCount));
        for (std::size_t zone = 0; index == 0 && zone < table.zoneCount(); ++zone)
            partition.zones.push_back(describeZone(table.cellsOf(zone), table.zoneTotals()[zone],
                                                   pools.cellsOf(grouping.groupOf[zone]), settings.order));
        const std::vector<Members> members = membersByGroup(tableAt(index), grouping, settings.order);
        std::vector<GroupDiversity> groups;
        for (std::size_t group = 0; group < grouping.groupCount; ++group)
            groups.push_back(describeGroup(members[group], pools.cellsOf(group), settings.order));
        const Level level{index,
                          tableAt(index),
                          grouping,
                          pools,
                          index > 0 ? &tableAt(index - 1) : nullptr,
                          index > 0 ? &nesting[index - 1] : nullptr};
        if (settings.plan.count > 0)
            partition.nullBetas =
                testLevel(level, members, settings, groups, progress.part(1 / static_cast<double>(nesting.size())));
        partition.levels.push_back(std::move(groups));
    }
    return partition;
}

} // namespace semis
