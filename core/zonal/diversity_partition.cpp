#include "core/zonal/diversity_partition.h"

#include "core/zonal/entropy.h"
#include "core/zonal/pool_sampler.h"

#include <optional>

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
    return {tsallisFromRenyi(alpha, order),
            betaEntropy(alpha, gamma, order),
            tsallisFromRenyi(gamma, order),
            std::exp(alpha),
            std::exp(gamma - alpha),
            std::exp(gamma),
            {},
            undefined};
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

/// Tests the groups of one level, and returns the simulated betas of its last group.
std::vector<double> testLevel(const std::vector<Members>& members, const ZoneTable& pools, std::uint64_t level,
                              const PartitionSettings& settings, std::vector<GroupDiversity>& groups,
                              const Progress& progress) {
    std::vector<double> betas;
    std::span<const Cohort> cohorts = pools.cohorts();
    for (std::uint32_t group = 0; group < groups.size(); ++group) {
        const auto end =
            std::find_if(cohorts.begin(), cohorts.end(), [&](const Cohort& cohort) { return cohort.zone != group; });
        const std::span<const Cohort> own = cohorts.first(end - cohorts.begin());
        cohorts = cohorts.subspan(own.size());
        if (members[group].individuals.size() < 2) continue;
        const PoolSampler pool(own);
        const Progress part = progress.part(pools.zoneTotals()[group] / pools.total());
        betas = tabulateSimulations({}, settings.plan, members[group].individuals.size(), part,
                                    [&](SimulationKey key, const Progress& share) {
                                        Random random(key, (level << 32U) + group);
                                        const double beta =
                                            redrawnBeta(members[group], pool, settings.order, random, share);
                                        share.advance(1);
                                        return std::vector{beta};
                                    })
                    .values;
        TailCounts tails(groups[group].beta);
        for (const double beta : betas) tails.add(beta);
        groups[group].pValue = tails.upper();
        groups[group].simulatedBeta = Spread::of(betas, settings.significance);
    }
    return betas;
}

} // namespace

DiversityPartition partitionDiversity(const ZoneTable& table, std::vector<Grouping> nesting,
                                      const PartitionSettings& settings, const Progress& progress) {
    nesting.push_back(Grouping::whole(nesting.empty() ? table.zoneCount() : nesting.back().groupCount));
    DiversityPartition partition;
    std::optional<ZoneTable> merged;
    for (const Grouping& grouping : nesting) {
        progress.checkCanceled();
        const ZoneTable& finer = merged ? *merged : table;
        ZoneTable pools = finer.withZonesMerged(grouping.groupOf, grouping.groupCount);
        if (!merged)
            for (std::size_t zone = 0; zone < table.zoneCount(); ++zone)
                partition.zones.push_back(describeZone(table.cellsOf(zone), table.zoneTotals()[zone],
                                                       pools.cellsOf(grouping.groupOf[zone]), settings.order));
        const std::vector<Members> members = membersByGroup(finer, grouping, settings.order);
        std::vector<GroupDiversity> groups;
        for (std::size_t group = 0; group < grouping.groupCount; ++group)
            groups.push_back(describeGroup(members[group], pools.cellsOf(group), settings.order));
        if (settings.plan.count > 0)
            partition.nullBetas = testLevel(members, pools, partition.levels.size(), settings, groups,
                                            progress.part(1 / static_cast<double>(nesting.size())));
        partition.levels.push_back(std::move(groups));
        merged = std::move(pools);
    }
    return partition;
}

} // namespace semis
