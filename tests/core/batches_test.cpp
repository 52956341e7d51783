#include "core/functions/relative/m_density.h"
#include "core/functions/relative/m_function.h"
#include "core/functions/window/d_function.h"
#include "core/functions/window/mark_functions.h"
#include "core/inference/simulation.h"
#include "core/intensity/gaussian_sums.h"
#include "core/support/parallel.h"
#include "tests/core/brute_force.h"
#include "tests/core/support.h"

namespace semis {
namespace {

const std::vector<TypePair> threeCurves{{0, 0}, {1, 2}, {2, 2}};

/// A third of the points share an address.
Pattern atAddresses(bool weighted) {
    std::vector<Point> points = shapes::cities(1500, 10, 4);
    for (std::size_t i = 2; i < points.size(); i += 3) points[i] = points[i - 1];
    return shapes::marked(points, 3, weighted, 4);
}

/// The last curve of the last simulation, in a batch and then alone on one thread.
void expectSameAlone(const Pattern& pattern, const Statistic& statistic, const NullModel& null) {
    const SimulationTable whole = simulateCurves(pattern, threeCurves, statistic, null, {7, 20}, {});
    std::vector<double> alone;
    runWithThreads(1, [&] { alone = simulateOnce(pattern, {&threeCurves[2], 1}, statistic, null, {7, 20}, {}); });
    EXPECT_EQ(alone, std::vector(whole.values.end() - std::ssize(alone), whole.values.end()));
}

TEST(Batches, EveryCounterGivesTheSameBits) {
    for (const bool weighted : {false, true})
        for (const NullModel& null : {randomLocation(), randomLabelling()}) {
            const Pattern pattern = atAddresses(weighted);
            const auto table = [&](Counting counting) {
                const Statistic m = mStatistic(planeSpace(*pattern.places), pattern,
                                               DistanceBins(shapes::steps(2, 8), 0), false, counting);
                return simulateCurves(pattern, threeCurves, m, null, {1, 34}, {}).values;
            };
            const std::vector<double> byChords = table(Counting::Chords);
            EXPECT_TRUE(table(Counting::Matching) == byChords);
            EXPECT_TRUE(table(Counting::Sites) == byChords);
        }
}

TEST(Batches, ASimulationOwesNothingToItsBatch) {
    const Pattern pattern = atAddresses(true);
    const SharedSpace space = planeSpace(*pattern.places);
    const std::vector<double> radii = shapes::steps(0.5, 5);
    expectSameAlone(pattern, mStatistic(space, pattern, DistanceBins(radii, 0), false), randomLocation());
    expectSameAlone(pattern, mDensityStatistic({space, radii}, false), randomLocation());
    const Window window = Window::rectangle(Box::around(*pattern.places));
    const EdgeCorrection correction(window, Correction::Ripley, DistanceKernel::within(radii, 0));
    expectSameAlone(pattern, markStatistic(correction, MarkFunction::Kmm, 8), randomMarks());
}

TEST(Batches, DOfFewCasesIsTheDifferenceOfTheTwoK) {
    const Window window(shapes::withIslands());
    const Pattern pattern = shapes::marked(shapes::uniformPoints(window, 600, 1), 12, false, 1);
    const std::array curve{TypePair{3, otherTypes}};
    const TypeSubsets subsets(pattern, curve);
    for (const Correction kind : {Correction::Ripley, Correction::Translation, Correction::Global}) {
        const EdgeCorrection correction(window, kind, DistanceKernel::within({0, 0.5, 2}, 0));
        std::vector<double> expected = correction.estimateK(PairSet(subsets.centers(curve[0]).places, 2), {});
        const std::vector<double> controls = correction.estimateK(PairSet(subsets.neighbors(curve[0]).places, 2), {});
        std::transform(expected.begin(), expected.end(), controls.begin(), expected.begin(), std::minus<>());
        expectClose(dStatistic(correction, DForm::D, pattern, curve, {})(pattern, curve, {}), expected);
    }
}

TEST(DistanceBins, ArithmeticAgreesWithTheLimitsAtEveryTie) {
    for (const double first : {0.0, 0.1, 3.7}) {
        std::vector<double> radii = shapes::steps(100, 1000);
        for (double& radius : radii) radius += first - 0.1;
        const DistanceBins bins(radii, 1e-12);
        const std::span<const double> limits = bins.squaredLimits();
        std::vector<double> squared{0};
        for (const double limit : limits.first(999))
            squared.insert(squared.end(), {limit, std::nextafter(limit, infinity), limit * (1 - 1e-7), limit * 1.0004});
        onEveryVectorTarget([&] {
            bins.forEach(squared, [&](std::size_t i, std::size_t bin) {
                ASSERT_EQ(bin, std::lower_bound(limits.begin(), limits.end(), squared[i]) - limits.begin());
            });
        });
    }
}

TEST(GaussianSums, MatchThePairs) {
    const Pattern pattern = atAddresses(true);
    const std::vector<Point>& points = *pattern.places;
    const std::vector<double> sums = gaussianSums(points, pattern.values, 1.2, {});
    ASSERT_EQ(sums.size(), points.size());
    for (std::size_t i = 0; i < points.size(); i += 7) {
        double expected = 0;
        for (std::size_t j = 0; j < points.size(); ++j)
            expected +=
                j == i ? 0 : pattern.values[j] * std::exp(-squaredDistance(points[i], points[j]) / (2 * square(1.2)));
        EXPECT_NEAR(sums[i] / expected, 1, 1e-10);
    }
}

} // namespace
} // namespace semis
