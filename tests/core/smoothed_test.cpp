#include "core/functions/relative/m_density.h"
#include "core/inference/simulation.h"
#include "core/intensity/kernel_intensity.h"
#include "core/support/columns.h"
#include "core/support/moments.h"
#include "tests/core/brute_force.h"
#include "tests/core/support.h"

namespace semis {
namespace {

double exactSilverman(const std::vector<Point>& points, double reach) {
    std::vector<double> distances;
    for (std::size_t i = 0; i < points.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (brute::distance(points[i], points[j]) <= reach)
                distances.push_back(brute::distance(points[i], points[j]));
    std::sort(distances.begin(), distances.end());
    const auto count = static_cast<double>(distances.size());
    const auto quantile = [&](double share) {
        const auto below = static_cast<std::size_t>(share * (count - 1));
        return std::lerp(distances[below], distances[below + 1], share * (count - 1) - static_cast<double>(below));
    };
    return 0.9 *
           std::min(std::sqrt(Moments(distances).variance * count / (count - 1)),
                    (quantile(0.75) - quantile(0.25)) / 1.34) *
           std::pow(count, -0.2);
}

std::vector<double> exactKd(const Pattern& pattern, const std::vector<double>& radii, double bandwidth) {
    std::vector<double> values(radii.size());
    double total = 0;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const double distance = brute::distance((*pattern.places)[i], (*pattern.places)[j]);
            const double weight = pattern.weightOf(i) * pattern.weightOf(j);
            total += weight;
            for (std::size_t k = 0; k < radii.size(); ++k)
                for (const double gap : {radii[k] - distance, radii[k] + distance})
                    values[k] += weight * std::exp(-square(gap / bandwidth) / 2);
        }
    }
    for (double& value : values) value /= total * bandwidth * std::sqrt(2 * pi);
    return values;
}

TEST(Kd, SilvermansBandwidthIsWithinAThousandthEvenInOneTightTown) {
    std::vector<Point> town = shapes::uniformPoints(Window::rectangle({0, 0, 0.001, 0.001}), 400, 1);
    for (const Point point : shapes::cities(30, 10, 1)) town.push_back(point);
    for (const std::vector<Point>& points : {town, shapes::cities(400, 10, 2), shapes::cities(12, 10, 3)}) {
        EXPECT_NEAR((Smoothing{planeSpace(points), {3}}.bandwidths(Pattern::of(points), firstType, {})[0]) /
                        exactSilverman(points, 6),
                    1, 1e-3);
    }
}

TEST(Kd, IsWithinTwoThousandthsOfTheExactCurveOnEveryTarget) {
    const std::vector<double> radii{0, 0.05, 0.3, 1, 3};
    for (const bool weighted : {false, true}) {
        const Pattern pattern = shapes::marked(shapes::cities(600, 10, 1), 1, weighted, 1);
        for (const std::optional<double> bandwidth : {std::optional<double>(), {0.7}, {0.02}, {1e-4}}) {
            const std::vector<double> expected =
                exactKd(pattern, radii, bandwidth.value_or(exactSilverman(*pattern.places, 6)));
            onEveryVectorTarget([&] {
                expectClose(
                    kdStatistic({planeSpace(*pattern.places), radii, 0, bandwidth}, false)(pattern, firstType, {}),
                    expected, 0.002);
            });
        }
    }
}

TEST(MDensity, IsWithinTwoThousandthsOfTheExactCurve) {
    const std::vector<double> radii{0.1, 1, 3};
    const Pattern pattern = shapes::marked(shapes::cities(400, 10, 1), 3, true, 1);
    for (const bool caseControl : {false, true}) {
        for (const double bandwidth : {0.5, 0.05, 0.001}) {
            const std::vector<double> expected = brute::m(pattern, {0, 1}, caseControl, radii, bandwidth);
            expectClose(mDensityStatistic({planeSpace(*pattern.places), radii, 0, bandwidth},
                                          caseControl)(pattern, std::array{TypePair{0, 1}}, {}),
                        expected, 0.002);
        }
    }
}

TEST(MDensity, ACrowdOfNeighboursIsAsExactOnEveryTargetAndInAnyBatch) {
    const std::vector<double> radii{0.01, 1, 3};
    Pattern pattern = shapes::marked(shapes::cities(6000, 4, 1, 6), 100, true, 1);
    for (TypeId& type : pattern.types) type = type < 2 ? type : 2 + type % 2;
    const std::array curves{TypePair{0, 2}, TypePair{0, 3}, TypePair{1, 1}};
    for (const double bandwidth : {0.016, 0.2}) {
        const Statistic m = mDensityStatistic({planeSpace(*pattern.places), radii, 0, bandwidth}, false);
        const std::vector<double> expected = brute::m(pattern, curves[1], false, radii, bandwidth);
        onEveryVectorTarget([&] { expectClose(m(pattern, {&curves[1], 1}, {}), expected, 0.002); });
        const SimulationTable table = simulateCurves(pattern, curves, m, randomLocation(), {1, 10}, {});
        EXPECT_EQ(simulateOnce(pattern, {&curves[2], 1}, m, randomLocation(), {1, 10}, {}),
                  std::vector(table.values.end() - 3, table.values.end()));
    }
}

TEST(KernelIntensity, MassesHaveTheClosedFormOfARectangle) {
    const std::vector<Point> points{{0, 0}, {5, 0.3}, {9, 7}, {5, 4}};
    for (const double bandwidth : {0.3, 2.0, 500.0}) {
        const auto inside = [&](double at, double side) {
            return (std::erf(at / bandwidth / std::numbers::sqrt2) +
                    std::erf((side - at) / bandwidth / std::numbers::sqrt2)) /
                   2;
        };
        expectClose(kernelMasses(Window(shapes::rectangle(10, 8)), points, bandwidth, {}),
                    columnOf(points, [&](Point point) { return inside(point.x, 10) * inside(point.y, 8); }), 5e-4);
    }
}

TEST(KernelIntensity, ReachesAnIsolatedPointOnEveryTarget) {
    const double expected = std::exp(-200) / (2 * pi);
    onEveryVectorTarget([&] {
        EXPECT_NEAR(leaveOneOutIntensities(Window(shapes::rectangle(100, 100)), {{{40, 50}, {60, 50}}, {}}, 1, {})[0] /
                        expected,
                    1, 1e-9);
    });
}

} // namespace
} // namespace semis
