#include "core/functions/relative/kd_function.h"
#include "core/functions/window/pair_correlation.h"
#include "tests/benchmarks/harness.h"
#include "tests/core/k_test_trials.h"

namespace semis {
namespace {

/// With the integrals over the window.
auto oneKTest(const shapes::Shape& shape, const std::vector<Point>& points, const std::vector<double>& radii) {
    return [=] { return KTestTrials(shape, radii, static_cast<double>(points.size())).pValue(points); };
}

auto oneG(const std::vector<Point>& points) {
    return [window = Window(shapes::rectangle(1000, 500)), subset = Subset{points, {}}] {
        const double halfWidth = usualHalfWidth(static_cast<double>(subset.places.size()), window.area());
        return pairCorrelation(EdgeCorrection(window, Correction::Ripley,
                                              DistanceKernel::epanechnikov(shapes::steps(125, 100), halfWidth, 0)),
                               {subset, subset}, false, {});
    };
}

/// Silverman's rule looks out to twice the largest distance, which takes in every pair.
auto oneKd() {
    return [pattern = Pattern::of(shapes::uniformPoints(squareWindow(1), 30'000, 1))] {
        return kdStatistic({planeSpace(*pattern.places), shapes::steps(0.75, 100), 0, {}},
                           false)(pattern, std::array{TypePair()}, {});
    };
}

const std::array curveBenchmarks{
    measure("ktest_bei",
            [] { return oneKTest(shapes::rectangle(1000, 500), pointsFrom("bei.txt"), shapes::steps(150, 15)); }),
    measure("ktest_fires",
            [] {
                return oneKTest({{pointsFrom("clmfires.txt"), {}}}, shapes::uniformPoints(firesWindow(), 4000, 1),
                                shapes::steps(50, 10));
            }),
    measure("g_bei", [] { return oneG(pointsFrom("bei.txt")); }),
    measure("kd_all", oneKd),
};

} // namespace
} // namespace semis
