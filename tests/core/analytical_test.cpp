#include "core/inference/laws.h"
#include "tests/core/k_test_trials.h"
#include "tests/core/support.h"

namespace semis {
namespace {

double rectangleVariance(double w, double l, double r) {
    const double area = w * l;
    return std::pow(r, 5) * (w + l) / (2 * std::pow(area, 3)) * (8 * pi / 3 - 256.0 / 45) +
           std::pow(r, 6) / std::pow(area, 3) * (11 * pi / 48 + 8.0 / 9 - 16 * square(w + l) / (9 * area)) +
           4 * std::pow(r, 7) * (w + l) / (3 * std::pow(area, 4)) - std::pow(r, 8) / (4 * std::pow(area, 4));
}

TEST(AnalyticalTest, DiscVarianceHasTheClosedFormOfARectangle) {
    for (const std::vector<double>& radii : {std::vector{1.0, 2.5, 5.0}, std::vector{0.001, 0.002, 0.01}}) {
        const AnalyticalKTest test(Window(shapes::rectangle(10, 15)), radii, 100);
        for (std::size_t k = 0; k < 3; ++k)
            EXPECT_NEAR(test.discCovariance()[4 * k] / rectangleVariance(10, 15, radii[k]), 1, 2e-4) << radii[k];
    }
}

TEST(AnalyticalTest, DiscCovarianceMatchesRandomDiscsInAPolygon) {
    const Window window(shapes::withIslands());
    const std::vector<double> radii{0.5, 3};
    const AnalyticalKTest test(window, radii, 100);
    LocalBoundary boundary(window, 3, 0);
    std::vector<double> products;
    for (const Point point : shapes::uniformPoints(window, 200'000, 1)) {
        boundary.moveTo(point);
        const std::span<const double> areas = boundary.discAreas(radii);
        products.push_back((areas[0] / window.area() - test.pairProbabilities()[0]) *
                           (areas[1] / window.area() - test.pairProbabilities()[1]));
    }
    expectMean(products, test.discCovariance()[1]);
}

TEST(AnalyticalTest, SeesASingularCovariance) {
    const Window window(shapes::rectangle(10, 15));
    EXPECT_FALSE(AnalyticalKTest(window, {1, 1 + 1e-13}, 100).test(std::array{3.0, 3.0}, 100));
    EXPECT_FALSE(AnalyticalKTest(window, {1, 30}, 100).test(std::array{3.0, 150.0}, 100));
}

TEST(AnalyticalTest, KeepsTinyPValues) {
    EXPECT_NEAR(chiSquareTail(900, 2) / std::exp(-450), 1, 1e-12);
    EXPECT_GT(chiSquareTail(1e6, 2), 0);
}

TEST(LevelStatistics, AnalyticalTestInPolygons) {
    for (const shapes::Shape& shape : {shapes::concave(), shapes::withHole(), shapes::coast(2000)}) {
        const KTestTrials trials(shape, shapes::steps(2.5, 5), 300);
        expectLevel(1500,
                    [&](std::uint64_t seed) { return trials.pValue(shapes::uniformPoints(trials.window, 300, seed)); });
    }
}

TEST(LevelStatistics, AnalyticalTestBetweenTwoTypes) {
    const KTestTrials trials(shapes::concave(), shapes::steps(2.5, 5), 300);
    expectLevel(1500, [&](std::uint64_t seed) {
        return trials.pValue(shapes::uniformPoints(trials.window, 100, seed),
                             shapes::uniformPoints(trials.window, 300, seed + 9000));
    });
}

} // namespace
} // namespace semis
