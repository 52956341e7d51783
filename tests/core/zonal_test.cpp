#include "core/support/columns.h"
#include "core/support/moments.h"
#include "core/zonal/autocorrelation.h"
#include "core/zonal/concentration.h"
#include "core/zonal/concentration_significance.h"
#include "core/zonal/contiguity.h"
#include "core/zonal/quadrats.h"
#include "core/zonal/zone_shuffler.h"
#include "tests/core/geos_shape.h"
#include "tests/core/support.h"
#include "tests/core/tables.h"

namespace semis {
namespace {

std::vector<shapes::Shape> squares(std::size_t columns, std::size_t rows) {
    const Grid grid = Grid::regular({0, 0, static_cast<double>(columns), static_cast<double>(rows)}, columns, rows);
    std::vector<shapes::Shape> zones;
    for (std::size_t cell = 0; cell < grid.size(); ++cell)
        zones.push_back(
            {{shapes::rectangleRing(grid.box(cell).xMin, grid.box(cell).yMin, grid.box(cell).xMax, grid.box(cell).yMax),
              {}}});
    return zones;
}

TEST(Concentration, ATypeInOneZoneWorkedByHand) {
    const TypeConcentration type = concentrationOfTypes(tables::of({{2, 0}, {0, 6}}), std::array{1.0, 9.0}, 2, true)[0];
    expectClose(std::array{type.theilAbsolute, type.theilTopographic, type.theilRelative, type.generalizedEntropy,
                           type.gini, type.herfindahl},
                {std::log(2), std::log(10), std::log(4), 1.5, 0.75, 1});
    expectClose(std::array{type.rawConcentration, type.sizeHerfindahl, type.gamma}, {1.125, 0.5, 5});
}

TEST(Concentration, GeneralizedEntropyHasItsLimits) {
    const ZoneTable table = tables::of({{1, 3}, {3, 1}});
    const auto at = [&](double order) { return concentrationOfTypes(table, {}, order, false)[0].generalizedEntropy; };
    const double theil = 0.25 * std::log(0.5) + 0.75 * std::log(1.5);
    expectClose(std::array{at(0), at(1e-12), at(1), at(1 - 1e-12), at(-1)},
                {-std::log(0.75) / 2, -std::log(0.75) / 2, theil, theil, 1.0 / 6});
    expectClose(std::array{concentrationOfTypes(tables::of({{2, 0}, {0, 6}}), {}, 0.5, false)[0].generalizedEntropy},
                {2});
}

TEST(Concentration, LocalizationIsTheSameFromTypesAndFromZones) {
    for (std::uint64_t seed = 0; seed < 5; ++seed) {
        const ZoneTable table = tables::random(9, 6, 80, true, seed);
        const std::vector<TypeConcentration> types = concentrationOfTypes(table, {}, 2, true);
        double fromTypes = 0;
        for (std::size_t type = 0; type < types.size(); ++type)
            fromTypes += types[type].theilRelative * table.typeTotals()[type] / table.total();
        expectClose(std::array{fromTypes, localization(table.transposed())},
                    {localization(table), localization(table)});
    }
}

TEST(Concentration, WithinIsTheLocalizationInsideEachGroupAndAddsUpWithBetween) {
    const ZoneTable table = tables::random(6, 5, 200, true, 1);
    const std::vector<Grouping> nesting{{{0, 0, 1, 1, 2, 2}, 3}, {{0, 0, 1}, 2}};
    const auto levels = splitLocalization(table, nesting);
    for (const std::vector<LocalizationParts>& level : levels) {
        double sum = 0;
        for (const LocalizationParts parts : level) sum += parts.within + parts.between;
        EXPECT_NEAR(sum, localization(table), 1e-12);
    }
    std::vector<Cohort> cohorts = table.cohorts();
    std::erase_if(cohorts, [](const Cohort& cohort) { return cohort.zone >= 4; });
    const ZoneTable group(4, 5, cohorts);
    EXPECT_NEAR(levels[1][0].within, localization(group) * group.total() / table.total(), 1e-12);
}

TEST(Concentration, MtadOfFourIndividualsWorkedByHand) {
    // A third of the permutations keep each type together, which halves each zone's likelihood.
    EXPECT_NEAR(testConcentration(tables::of({{2, 0}, {0, 2}}), {}, {1, 20000}).mtad, -std::log(2) * 2 / 3, 0.01);
}

TEST(ZonalStatistics, PermutedCellsAreHypergeometricOneByOneAndInBulk) {
    for (const double unit : {5.0, 1e6}) {
        const ZoneShuffler shuffler(tables::of({{unit, 2 * unit}, {3 * unit, 0}, {unit, 3 * unit}}));
        std::vector<double> squaredGaps;
        for (std::uint64_t seed = 0; seed < 3000; ++seed) {
            Random random({seed, 0});
            shuffler.draw(random, {}, [&](std::size_t zone, const ZoneContent& content) {
                EXPECT_EQ(content.total(), (zone == 2 ? 4 : 3) * unit);
                if (zone == 1) squaredGaps.push_back(square(content.count(0) - 1.5 * unit));
            });
        }
        expectMean(squaredGaps, 0.75 * unit * 7 * unit / (10 * unit - 1));
    }
}

TEST(LevelStatistics, Concentration) {
    std::vector<ConcentrationTests> tests;
    for (std::uint64_t seed = 0; seed < 1000; ++seed)
        tests.push_back(
            testConcentration(tables::random(6, 5, 300, true, seed), std::array{Cell{1, 2, 0}}, {seed, 39}));
    expectLevel(1000, [&](std::uint64_t trial) { return tests[trial].localization.pValue; });
    expectLevel(1000, [&](std::uint64_t trial) { return tests[trial].mtadTest.pValue; });
    expectLevel(1000, [&](std::uint64_t trial) { return tests[trial].types[1].pValue; });
    expectLevel(1000, [&](std::uint64_t trial) { return tests[trial].zones[1].pValue; });
    expectLevel(1000, [&](std::uint64_t trial) { return tests[trial].cells[0].pValue; });
}

TEST(ZonalStatistics, EllisonGlaesersZHasMeanZeroAndVarianceOne) {
    std::vector<double> scores;
    for (std::uint64_t seed = 0; seed < 4000; ++seed) {
        Random random({seed, 0});
        // A second type, far larger, fixes the zones' shares at 1/55 to 10/55.
        std::vector<Cohort> cohorts;
        for (std::uint32_t zone = 0; zone < 10; ++zone) cohorts.push_back({zone, 1, 1e9 * (zone + 1), 1});
        for (int plant = 1; plant <= 30; ++plant)
            cohorts.push_back(
                {static_cast<std::uint32_t>((std::sqrt(8.0 * static_cast<double>(random.below(55)) + 1) - 1) / 2), 0, 1,
                 square(plant)});
        scores.push_back(concentrationOfTypes({10, 2, cohorts}, {}, 2, true)[0].z);
    }
    expectMean(scores, 0);
    expectMean(columnOf(scores, square), 1);
}

TEST(Quadrats, ClippedAreasAreThoseOfGeos) {
    for (const shapes::Shape& shape : shapes::assorted()) {
        const Grid grid{{-1, 0.5, 3, 3.1, 7, 9}, {1, 2, 6, 9.5, 12}};
        const std::vector<double> areas = grid.coverage(Window(shape));
        for (std::size_t cell = 0; cell < areas.size(); ++cell) {
            const Box box = grid.box(cell);
            EXPECT_NEAR(
                areas[cell],
                GeosShape(shape)
                    .intersection(GeosShape({{shapes::rectangleRing(box.xMin, box.yMin, box.xMax, box.yMax), {}}}))
                    .area(),
                1e-12);
        }
    }
}

TEST(Quadrats, FourCellsWorkedByHand) {
    std::vector<Point> points(5, {0.5, 0.5});
    points.insert(points.end(), {{1.5, 0.5}, {0.5, 1.5}, {1.5, 1.5}});
    const Quadrats quadrats(Window(shapes::rectangle(2, 2)), points, 2, 2);
    const QuadratTest test = testQuadrats(quadrats, {});
    const std::vector<BlockScale> scales = blockScales(quadrats, quadrats.grid);
    expectClose(std::array{test.chiSquare, test.clusterSize(), scales[0].sumOfSquares, scales[0].contrast,
                           scales[1].contrast, scales[1].pValue},
                {6, 1, 28, 2 * 28 - 40, 2 * 40 - 64, 1 - 1 / std::sqrt(3)});
}

TEST(Quadrats, APointOnTheBoundaryCountsInACellOfTheWindow) {
    const Window corner({{{{0, 1}, {1, 1}, {1, 0}, {2, 0}, {2, 2}, {0, 2}}, {}}});
    EXPECT_THAT(Quadrats(corner, std::vector<Point>{{1, 0.5}, {0.5, 1}}, 2, 2).counts,
                testing::ElementsAre(0, 1, 1, 0));
}

TEST(LevelStatistics, QuadratsInAPolygon) {
    const Window window(shapes::withIslands());
    expectLevel(1500, [&](std::uint64_t seed) {
        return testQuadrats(Quadrats(window, shapes::uniformPoints(window, 900, seed), 4, 4), {}).pChiSquare;
    });
    expectLevel(1500, [&](std::uint64_t seed) {
        return testQuadrats(Quadrats(window, shapes::uniformPoints(window, 40, seed), 7, 7), {seed, 39})
            .bySimulation.pValue;
    });
    expectLevel(1500, [&](std::uint64_t seed) {
        const Quadrats quadrats(window, shapes::uniformPoints(window, 900, seed), 8, 8);
        return blockScales(quadrats, quadrats.grid)[2].pValue;
    });
}

TEST(Neighborhoods, QueensRooksAndJunctionsWithoutASharedVertex) {
    std::vector<shapes::Shape> zones = squares(2, 2);
    zones.push_back({{shapes::rectangleRing(2, 0.5, 3, 0.7), {}}});
    zones.push_back({{shapes::rectangleRing(0.2, 0.2, 0.4, 0.4), {}}});
    zones.push_back({{shapes::rectangleRing(5, 5, 6, 6), {}}});
    EXPECT_EQ(contiguousZones(Outlines::holding(zones), Contiguity::Queen, 0, {}),
              (Neighborhoods{{1, 2, 3, 5}, {0, 2, 3, 4}, {0, 1, 3}, {0, 1, 2}, {1}, {0}, {}}));
    EXPECT_EQ(contiguousZones(Outlines::holding(zones), Contiguity::Rook, 0, {}),
              (Neighborhoods{{1, 2, 5}, {0, 3, 4}, {0, 3}, {1, 2}, {1}, {0}, {}}));
}

TEST(Autocorrelation, ZIsThatOfAllPermutationsWithOneWayLinksAndAnIsland) {
    const Neighborhoods links{{1, 2}, {0}, {3}, {1, 2, 4}, {3}, {}};
    std::vector<double> values{1, 2, 4, 4.5, 9, 20};
    const MoranIndex observed = measureAutocorrelation(values, links, true, {}).moran;
    std::vector<double> all;
    do {
        all.push_back(measureAutocorrelation(values, links, true, {}).moran.value);
    } while (std::next_permutation(values.begin(), values.end()));
    EXPECT_NEAR(observed.z, (observed.value - Moments(all).mean) / std::sqrt(Moments(all).variance), 1e-9);
}

TEST(LevelStatistics, GlobalAndLocalMoran) {
    const Neighborhoods links = contiguousZones(Outlines::holding(squares(6, 5)), Contiguity::Queen, 0, {});
    const auto measure = [&](std::uint64_t seed) {
        return measureAutocorrelation(shapes::marked(std::vector<Point>(30), 1, true, seed).values, links, true,
                                      {seed, 39});
    };
    expectLevel(1500, [&](std::uint64_t seed) { return measure(seed).judgement.pValue; });
    expectLevel(1500, [&](std::uint64_t seed) { return measure(seed).local[8].pValue; });
}

} // namespace
} // namespace semis
