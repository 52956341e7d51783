#include "core/zonal/diversity_partition.h"
#include "core/zonal/zone_locator.h"
#include "tests/core/support.h"
#include "tests/core/tables.h"

namespace semis {
namespace {

TEST(Diversity, TwoZonesWorkedByHand) {
    const ZoneTable table = tables::of({{2, 2, 0}, {0, 0, 4}, {0, 0, 0}});
    const double ln2 = std::log(2);
    const DiversityPartition shannon = partitionDiversity(table, {}, {});
    const ZoneDiversity& zone = shannon.zones[0];
    expectClose(
        std::array{zone.richness, zone.shannon, zone.simpson, zone.hill, zone.divergence, shannon.zones[2].shannon},
        {2, ln2, 0.5, 2, ln2, undefined});
    const GroupDiversity& whole = shannon.levels[0][0];
    expectClose(std::array{whole.alpha, whole.beta, whole.gamma, whole.hillBeta}, {ln2 / 2, ln2, 1.5 * ln2, 2});
    const GroupDiversity simpson = partitionDiversity(table, {}, {2}).levels[0][0];
    expectClose(std::array{simpson.alpha, simpson.gamma, simpson.hillAlpha}, {0.25, 0.625, 4.0 / 3});
    const GroupDiversity richness = partitionDiversity(table, {}, {0}).levels[0][0];
    expectClose(std::array{richness.hillAlpha, richness.hillGamma}, {1.5, 3});
}

TEST(Diversity, IsContinuousAtOrderOneAndFiniteAtHighOrders) {
    const ZoneTable table = tables::of({{5, 3, 1, 1}});
    EXPECT_NEAR(partitionDiversity(table, {}, {1 + 1e-12}).zones[0].tsallis,
                partitionDiversity(table, {}, {1}).zones[0].tsallis, 1e-10);
    EXPECT_NEAR(partitionDiversity(table, {}, {1e6}).zones[0].hill, 2, 1e-5);
}

TEST(Diversity, GammaIsAlphaPlusBetaAndTheNextLevelsAlpha) {
    for (const double order : {0.0, 0.5, 1.0, 2.0}) {
        const ZoneTable table = tables::random(8, 6, 300, true, 1);
        const DiversityPartition partition =
            partitionDiversity(table, {{{0, 0, 1, 1, 2, 2, 3, 3}, 4}, {{0, 0, 0, 1}, 2}}, {order});
        for (const auto& level : partition.levels)
            for (const GroupDiversity& group : level) EXPECT_NEAR(group.gamma, group.alpha + group.beta, 1e-12);
        const double last = (table.zoneTotals()[6] + table.zoneTotals()[7]) / table.total();
        EXPECT_NEAR(partition.levels[2][0].alpha,
                    (1 - last) * partition.levels[1][0].gamma + last * partition.levels[1][1].gamma, 1e-12);
    }
}

TEST(Diversity, ShannonsBetaIsTheMeanDivergence) {
    const ZoneTable table = tables::random(7, 5, 200, true, 2);
    const DiversityPartition partition = partitionDiversity(table, {}, {});
    double mean = 0;
    for (const ZoneDiversity& zone : partition.zones) mean += zone.divergence * zone.total / table.total();
    EXPECT_NEAR(partition.levels[0][0].beta, mean, 1e-12);
}

TEST(Zones, ASharedBoundaryGoesToTheFirstAndIsNoOverlap) {
    const std::vector<shapes::Shape> zones{{{shapes::rectangleRing(1, 0, 2, 1), {}}},
                                           shapes::rectangle(1, 1),
                                           {},
                                           {{shapes::rectangleRing(1.5, 0, 3, 1), {}}}};
    const ZoneAssignment found = assignToZones(
        Outlines::holding(zones), 0, std::vector<Point>{{1, 0.5}, {0.5, 0.5}, {1.7, 0.5}, {2.5, 0.5}, {9, 9}}, 0, {});
    EXPECT_THAT(found.zones, testing::ElementsAre(0, 1, 0, 3, -1));
    EXPECT_EQ(found.inOverlaps, 1);
}

TEST(LevelStatistics, BetaEntropy) {
    for (const std::size_t individuals : {300, 30000})
        expectLevel(1000, [&](std::uint64_t seed) {
            return partitionDiversity(tables::random(5, 6, individuals, false, seed), {}, {.plan = {seed, 39}})
                .levels[0][0]
                .judgement.pValue;
        });
}

} // namespace
} // namespace semis
