#include "core/functions/relative/m_function.h"
#include "core/functions/window/k_function.h"
#include "core/inference/curve_significance.h"
#include "core/inference/random_shift.h"
#include "core/inference/simulation.h"
#include "tests/core/support.h"

namespace semis {
namespace {

SimulationTable tableOf(const std::vector<std::vector<double>>& curves) {
    SimulationTable table{curves.size(), curves[0].size(), {}};
    for (const std::vector<double>& curve : curves) table.values.insert(table.values.end(), curve.begin(), curve.end());
    return table;
}

CurveTest testOf(const std::vector<std::vector<double>>& curves, TestSettings settings) {
    return testCurves(tableOf(curves),
                      shapes::steps(static_cast<double>(curves[0].size()), static_cast<int>(curves[0].size())),
                      settings)[0];
}

TEST(Envelope, ExtremeRankLengthWorkedByHand) {
    // Sorted two-sided ranks: (1,1) (1,2) (2,3) (2,3) (1,2).
    const CurveTest test = testOf({{9, 9}, {1, 2}, {2, 3}, {3, 4}, {4, 1}}, {0.2});
    expectClose(std::array{test.pValue, test.pDclf, test.pMad, test.excess, test.deficit}, {0.2, 0.2, 0.2, 10, 0});
    expectClose(std::array{test.rows[0].globalLow, test.rows[0].globalHigh, test.rows[0].departure,
                           test.rows[0].pointwise.mean},
                {1, 4, 1, 2.5});
    EXPECT_DOUBLE_EQ(testOf({{1, 2}, {9, 9}, {2, 3}, {3, 4}, {4, 1}}, {0.2}).pValue, 0.6);
}

TEST(Envelope, EqualCurvesAreNeverSignificant) {
    const CurveTest test = testOf(std::vector<std::vector<double>>(40, {0.1, 0.7}), {});
    expectClose(std::array{test.pValue, test.pDclf, test.pMad, test.rows[1].departure}, {1, 1, 1, 0});
}

TEST(Envelope, LeavesOutDistancesWhereACurveIsUndefined) {
    const CurveTest test = testOf({{99, 2}, {undefined, 1}, {1, 3}}, {});
    expectClose(std::array{test.pValue, test.rows[0].departure}, {1, undefined});
}

TEST(Envelope, PointwiseAndDurantonOvermanBoundsWorkedByHand) {
    std::vector<std::vector<double>> curves{{50}};
    for (int i = 1; i <= 100; ++i) curves.push_back({static_cast<double>(i)});
    // Two curves go in each round, so 95 are left halfway between the second round and the third.
    const CurveRow row = testOf(curves, {0.05, GlobalEnvelope::DurantonOverman}).rows[0];
    expectClose(std::array{row.pointwise.low, row.pointwise.high, row.globalLow, row.globalHigh}, {2, 99, 3.5, 97.5});
}

TEST(Envelope, FalseDiscoveryAdjustmentWorkedByHand) {
    expectClose(adjustForFalseDiscoveries(std::array{0.04, undefined, 0.01, 0.03, 0.5}),
                {0.16 / 3, undefined, 0.04, 0.16 / 3, 0.5});
}

TEST(Simulation, DependsOnlyOnTheSeedAndItsNumber) {
    const Window window(shapes::rectangle(10, 10));
    const EdgeCorrection correction(window, Correction::Ripley, DistanceKernel::within({2}, 0));
    const Pattern pattern = shapes::marked(shapes::uniformPoints(window, 90, 1), 3, false, 1);
    const std::vector<TypePair> curves{{0, 1}, {1, 2}, {2, 0}};
    for (const NullModel& model :
         {randomPositions(window), randomLabelling(), randomShift(window.bounds()), populationIndependence()}) {
        const Statistic statistic = kStatistic(correction, KForm::K);
        const SimulationTable whole = simulateCurves(pattern, curves, statistic, model, {7, 9}, {});
        const SimulationTable job = simulateCurves(pattern, {&curves[1], 1}, statistic, model, {7, 2, 6}, {});
        EXPECT_EQ(job.values, (std::vector{whole.at(0, 1), whole.at(6, 1), whole.at(7, 1)}));
    }
}

TEST(Simulation, StreamIsPhiloxsPublishedOne) {
    // The known answer of Philox4x64-10 for a zero counter and key, last word first.
    EXPECT_EQ(Random({0, 0})(), 0x7e68b68aec7ba23bULL);
}

TEST(Simulation, StopsWhenCanceled) {
    const Window window(shapes::rectangle(1, 1));
    const EdgeCorrection correction(window, Correction::Ripley, DistanceKernel::within({0.1}, 0));
    Monitor monitor;
    monitor.canceled = true;
    EXPECT_THROW(simulateCurves(Pattern::of(shapes::uniformPoints(window, 50, 1)), firstType,
                                kStatistic(correction, KForm::K), randomPositions(window), {1, 99}, Progress(monitor)),
                 Canceled);
}

double globalP(const Pattern& pattern, TypePair curve, const Statistic& statistic, const NullModel& model,
               const std::vector<double>& radii, std::uint64_t seed) {
    return testCurves(simulateCurves(pattern, {&curve, 1}, statistic, model, {seed, 39}, {}), radii, {})[0].pValue;
}

void expectLevelOfK(const Window& window, TypePair curve, const NullModel& model,
                    const std::function<Pattern(std::uint64_t)>& draw) {
    const EdgeCorrection correction(window, window.isRectangle() ? Correction::Toroidal : Correction::Ripley,
                                    DistanceKernel::within(shapes::steps(2.5, 10), 0));
    expectLevel(1000, [&](std::uint64_t seed) {
        return globalP(draw(seed), curve, kStatistic(correction, KForm::LMinusR), model, correction.radii(), seed);
    });
}

void expectLevelOfM(TypePair curve, const NullModel& model, const std::function<void(Pattern&)>& shape) {
    const std::vector<double> radii = shapes::steps(2.5, 10);
    expectLevel(1000, [&](std::uint64_t seed) {
        Pattern pattern = shapes::marked(shapes::cities(90, 10, seed), 3, true, seed);
        shape(pattern);
        return globalP(pattern, curve, mStatistic(planeSpace(*pattern.places), pattern, DistanceBins(radii, 0), false),
                       model, radii, seed);
    });
}

TEST(LevelStatistics, RandomPositions) {
    const Window window(shapes::withHole());
    expectLevelOfK(window, {}, randomPositions(window),
                   [&](std::uint64_t seed) { return Pattern::of(shapes::uniformPoints(window, 50, seed)); });
}

TEST(LevelStatistics, RandomSites) {
    const Window window(shapes::rectangle(10, 10));
    const std::vector<Point> sites = shapes::cities(150, 10, 1);
    expectLevelOfK(window, {}, randomSites(sites, {false}), [&](std::uint64_t seed) {
        std::vector<Point> chosen = sites;
        Random({seed, 0}, 5).shuffle(std::span(chosen));
        chosen.resize(40);
        return Pattern::of(chosen);
    });
}

TEST(LevelStatistics, RandomShiftOfAClusteredType) {
    const Window window(shapes::rectangle(10, 10));
    expectLevelOfK(window, {0, 1}, randomShift(window.bounds()), [&](std::uint64_t seed) {
        std::vector<Point> points = shapes::cities(40, 10, seed);
        for (const Point point : shapes::uniformPoints(window, 15, seed + 5000))
            points.insert(points.end(), {point, point});
        Pattern pattern = shapes::marked(points, 2, false, seed);
        for (std::size_t i = 0; i < pattern.size(); ++i) pattern.types[i] = i < 40 ? 0 : 1;
        return pattern;
    });
}

TEST(LevelStatistics, RandomLabellingWithWeightsTiedToPlaces) {
    expectLevelOfM({}, randomLabelling(), [](Pattern& pattern) {
        for (std::size_t i = 0; i < pattern.size(); ++i) pattern.values[i] = 1 + (*pattern.places)[i].x;
    });
}

TEST(LevelStatistics, RandomLocationWithWeightsTiedToTypes) {
    expectLevelOfM({}, randomLocation(), [](Pattern& pattern) {
        for (std::size_t i = 0; i < pattern.size(); ++i) pattern.values[i] *= 1 + 5 * pattern.types[i];
    });
}

TEST(LevelStatistics, PopulationIndependenceWithAClusteredReference) {
    expectLevelOfM({0, 1}, populationIndependence(), [](Pattern& pattern) {
        for (std::size_t i = 0; i < pattern.size(); ++i)
            if ((*pattern.places)[i].x < 2) pattern.types[i] = 0;
    });
}

} // namespace
} // namespace semis
