// Each quick way of computing something, against the plain way.
#include "core/functions/relative/kd_function.h"
#include "core/functions/window/empty_space.h"
#include "core/functions/window/network_k.h"
#include "core/geometry/plain_polygons.h"
#include "core/inference/curve_significance.h"
#include "core/inference/laws.h"
#include "core/inference/simulation.h"
#include "core/network/perimeter.h"
#include "core/network/segment_view.h"
#include "core/scan/disc_sweep.h"
#include "core/space/gridded_pairs.h"
#include "core/space/ring_tiles.h"
#include "core/support/columns.h"
#include "tests/core/support.h"

namespace semis {
namespace {

TEST(RingTiles, GiveTheExactSumsOnEveryTarget) {
    std::vector<Point> points = shapes::cities(6000, 10, 3);
    for (int i = 0; i < 900; ++i) points.push_back({0.1 * std::floor(i / 30.0), 0.1 * (i % 30)});
    const std::vector<double> weights = columnOf(points, [](Point point) { return std::ceil(std::abs(point.x)); });
    const DistanceBins bins(shapes::steps(4, 40), tieTolerance(10));
    const WeightScale scale(weights);
    ASSERT_TRUE(RingTiles::accepts(bins, scale));
    std::vector<Point> centers;
    std::vector<std::int64_t> expected;
    for (std::size_t i = 0; i < points.size(); i += 211) {
        centers.push_back(points[i]);
        for (const double limit : bins.squaredLimits()) {
            expected.push_back(0);
            for (std::size_t j = 0; j < points.size(); ++j)
                expected.back() += squaredDistance(points[i], points[j]) <= limit ? scale.digit(weights[j], 0) : 0;
        }
    }
    const RingTiles tiles(points, bins);
    onEveryVectorTarget([&] {
        std::vector<std::int64_t> sums(expected.size());
        tiles.around(centers, tiles.weigh(weights, scale), sums);
        EXPECT_TRUE(sums == expected);
    });
}

TEST(NearestIndex, AgreesWithEveryPairOnEvenAndCrowdedPoints) {
    for (const std::vector<Point>& points :
         {shapes::uniformPoints(Window(shapes::withIslands()), 800, 1), shapes::cities(800, 10, 1, 3),
          std::vector<Point>{{0, 0}, {0, 1}, {0, 5}}}) {
        std::vector<double> expected(points.size(), infinity);
        for (std::size_t i = 0; i < points.size(); ++i)
            for (std::size_t j = 0; j < points.size(); ++j)
                if (i != j) expected[i] = std::min(expected[i], squaredDistance(points[i], points[j]));
        expectClose(squaredNearestDistances(points, points, true, {}), expected, 1e-14);
    }
}

TEST(ScanRatio, StaysUnderItsBound) {
    for (const ScanRatio ratioOf : {ScanRatio{300, 1000, true}, ScanRatio{20, 1000, true},
                                    ScanRatio{40000, 1000, false}, ScanRatio{6, 1000, false}})
        for (int people = 1; people < 1000; people += 7)
            for (const double score : {0.5, 3.0, 5.0}) {
                const double found = std::floor(ratioOf.expected(people) + score * ratioOf.deviation(people, 5));
                if (found > ratioOf.cases || (ratioOf.isBernoulli && found > people)) continue;
                EXPECT_LE(ratioOf(found, people), square(score)) << people;
            }
}

TEST(Scan, MaximaAreThoseOfEveryDiscInBothWidthsOnEveryTarget) {
    for (const double cases : {150.0, 90'000.0}) {
        ScanData data{shapes::uniformPoints(Window::rectangle({0, 0, 1, 1}), 300, 2), {}, {}, false};
        data.population = columnOf(data.places, [](Point place) { return 1 + std::floor(50 * square(place.x)); });
        const ScanRatio ratioOf{cases, sumOf(data.population), false};
        const DiscRule rule{data.places, data.population, ratioOf.population, 0.7};
        const SimulationPlan plan{5, 70};
        std::vector<double> expected;
        for (std::size_t i = 0; i < plan.count; i += 23) {
            Random random(plan.key(i));
            double left = cases;
            double people = ratioOf.population;
            data.cases = columnOf(data.population, [&](double size) {
                const auto drawn = static_cast<double>(
                    random.binomial(std::llround(left), size / std::exchange(people, people - size)));
                left -= drawn;
                return drawn;
            });
            double best = 0;
            for (const Point center : data.places) {
                std::array<double, 2> inside{};
                for (const std::size_t j :
                     risingOrder(columnOf(data.places, [&](Point place) { return squaredDistance(center, place); }))) {
                    inside = {inside[0] + data.cases[j], inside[1] + data.population[j]};
                    if (inside[1] <= 0.7 * ratioOf.population) best = std::max(best, ratioOf(inside[0], inside[1]));
                }
            }
            expected.push_back(best);
            EXPECT_DOUBLE_EQ(scanForClusters(data, 0.7, 1, {}).clusters.at(0).logLikelihoodRatio, best);
        }
        onEveryVectorTarget([&] {
            const std::vector<double> maxima = sweepDiscs(data, rule, ratioOf, plan, {}, {});
            expectClose(std::vector{maxima[0], maxima[23], maxima[46], maxima[69]}, expected, 1e-14);
        });
    }
}

double kdOf(std::span<const DistanceGroup> groups, double radius, double bandwidth) {
    double sum = 0;
    for (const DistanceGroup group : groups)
        for (const double side : {-1, 1})
            sum += group.weight * std::exp(-square((radius + side * group.distance) / bandwidth) / 2);
    return sum;
}

TEST(GriddedPairs, SmoothToWithinATenthOfAPercentOfThePairs) {
    const Pattern towns = shapes::marked(shapes::cities(5000, 10, 4), 2, true, 4);
    std::vector<Point> rounded = *towns.places;
    for (Point& place : rounded) place = {std::round(place.x * 4) / 4, std::round(place.y * 4) / 4};
    for (const std::vector<Point>& places : {*towns.places, rounded}) {
        Pattern pattern = towns;
        pattern.places = std::make_shared<const std::vector<Point>>(places);
        for (const TypePair curve : {TypePair{0, 0}, TypePair{0, 1}}) {
            const TypeSubsets subsets(pattern, {&curve, 1});
            const std::vector<DistanceGroup> exact =
                distanceHistogram(pairsOf(*planeSpace(places), pattern, subsets, curve, 4), 4, 0, 20000, {}, true);
            const std::vector<DistanceGroup> gridded =
                GriddedPairs(subsets.centers(curve), subsets.neighbors(curve), 0.1, 3.8).histogram({});
            const std::vector<double> radii = shapes::steps(3, 30);
            expectClose(columnOf(radii, [&](double radius) { return kdOf(gridded, radius, 0.1); }),
                        columnOf(radii, [&](double radius) { return kdOf(exact, radius, 0.1); }), 1e-3);
        }
    }
}

TEST(SampledPairs, GiveTheBandwidthOfAllThePairs) {
    const Pattern pattern = Pattern::of(shapes::cities(4000, 10, 6));
    const TypeSubsets subsets(pattern, firstType);
    const double exact =
        silvermanBandwidth(pairsOf(*planeSpace(*pattern.places), pattern, subsets, {}, 6), 6, 0, {}).bandwidth;
    EXPECT_NEAR(silvermanBandwidth(sampledPairs(subsets.of(0), subsets.of(0), 2e6), 6, 0, {}).bandwidth, exact,
                2e-3 * exact);
}

TEST(SegmentView, HasThePerimeterOfASearchFromEachPlace) {
    std::vector<Route> routes;
    const auto corner = [](int i, int j) { return Point{i + 0.3 * std::sin(i * j), j + 0.3 * std::cos(i + 2 * j)}; };
    for (int i = 0; i < 49; ++i) {
        routes.push_back({{corner(i / 7, i % 7), corner(i / 7 + 1, i % 7)}, 0.4 + i % 3});
        if (i % 5 > 0) routes.push_back({{corner(i / 7, i % 7), corner(i / 7, i % 7 + 1)}});
    }
    const Network network(routes);
    SegmentView view(network, 4, 1e-12);
    ShortestPaths paths(network);
    Perimeter perimeter(network, 1e-12);
    Random random({1, 0});
    for (int trial = 0; trial < 60; ++trial) {
        const NetworkPlace place = network.drawPlace(random);
        view.moveTo(place.segment);
        ASSERT_TRUE(view.standAt(place.share));
        paths.searchFrom(place, 4);
        perimeter.measure(paths, place, 4);
        for (const double distance : shapes::steps(3.97, 11))
            EXPECT_NEAR(view.perimeterAt(distance), perimeter.at(distance), 1e-9);
        const double toNode = paths.toNode(network.segments()[place.segment].to);
        EXPECT_FALSE(isDefined(view.perimeterAt(toNode)));
    }
}

TEST(PlainPolygons, AreProvedValidOnlyIfTheyAre) {
    for (const shapes::Shape& shape : shapes::assorted()) EXPECT_TRUE(arePlainlyValid(shape));
    const Ring square = shapes::rectangleRing(0, 0, 4, 4);
    const Ring inner = shapes::rectangleRing(1, 1, 3, 3);
    for (const shapes::Shape& shape :
         std::vector<shapes::Shape>{{{{{0, 0}, {4, 4}, {4, 0}, {0, 4}}, {}}},
                                    {{{{0, 0}, {4, 0}, {6, 0}, {4, 0}, {4, 4}}, {}}},
                                    {{{{0, 0}, {1, 1}, {2, 2}}, {}}},
                                    {{{{0, 0}, {4, 0}, {2, 4}, {2, 0}, {1, 4}}, {}}},
                                    {{square, {shapes::rectangleRing(5, 5, 6, 6)}}},
                                    {{square, {inner, shapes::rectangleRing(1.5, 1.5, 2, 2)}}},
                                    {{square, {}}, {inner, {}}},
                                    {{square, {}}, {shapes::rectangleRing(3, 3, 6, 6), {}}}})
        EXPECT_FALSE(arePlainlyValid(shape));
    const Point middle = centroidOf(shapes::Shape{{square, {shapes::rectangleRing(1, 1, 2, 2)}}});
    EXPECT_DOUBLE_EQ(middle.x, (16 * 2 - 1.5) / 15);
}

TEST(Laws, AWeightedSumHasAboutTheTailsOfItsTwoBinomialParts) {
    const auto chance = [](int count, int trials, double share) {
        return std::exp(logChoose(trials, count) + count * std::log(share) + (trials - count) * std::log1p(-share));
    };
    for (const double found : {1.0, 2.0, 13.0, 19.0, 26.0}) {
        std::array<double, 2> tails{};
        for (int light = 0; light < 60; ++light)
            for (int heavy = 0; heavy < 60; ++heavy) {
                const double both = chance(light, 1000, 0.003) * chance(heavy, 1000 - light, 0.002 / 0.997);
                tails[0] += light + 1.5 * heavy <= found ? both : 0;
                tails[1] += light + 1.5 * heavy >= found ? both : 0;
            }
        const double times = weightedSumTwoSided(found, 1000, std::vector<WeightedChance>{{1, 0.003}, {1.5, 0.002}}) /
                             (2 * std::min(tails[0], tails[1]));
        EXPECT_THAT(times, testing::AllOf(testing::Gt(0.95), testing::Lt(1.7))) << found;
    }
    EXPECT_NEAR(binomialTwoSided(9, 10, 0.5), 22.0 / 1024, 1e-15);
}

TEST(CurveBlocks, GiveTheTestsOfOneWholeTable) {
    const std::vector<double> radii = shapes::steps(1, 5);
    const SimulateCurves simulate = [&](std::span<const std::uint32_t> curves, const SimulationPlan& plan,
                                        const Progress&) {
        SimulationTable table{plan.count + 1, curves.size() * radii.size(), {}};
        for (std::size_t row = 0; row < table.rows; ++row)
            for (const std::uint32_t curve : curves) {
                Random random(row == 0 ? SimulationKey() : plan.key(row - 1), curve);
                for (std::size_t k = 0; k < radii.size(); ++k)
                    table.values.push_back(random.normal() + (row == 0 && curve < 3 ? 3 : 0));
            }
        return table;
    };
    const auto pValuesWithin = [&](std::size_t mostValues) {
        const SimulationPlan plan{1, 99, 1, 0.05, std::make_shared<SettlingBudget>()};
        plan.settling->simulations = 199;
        const TestedCurves tested =
            settleCurves({std::vector<CurveRule>(200), mostValues}, radii, {}, plan, {}, simulate);
        EXPECT_EQ(tested.tests[0].simulations, 199);
        return columnOf(tested.tests, &CurveTest::pValue);
    };
    EXPECT_EQ(pValuesWithin(90'000), pValuesWithin(10'000'000));
}

} // namespace
} // namespace semis
