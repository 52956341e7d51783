#include "core/functions/window/k_function.h"
#include "tests/benchmarks/harness.h"

namespace semis {
namespace {

/// One curve, with the indexing of its points.
auto oneK(Window window, std::vector<Point> points, std::vector<double> radii, Correction kind = Correction::Ripley) {
    return [window = std::move(window), points = std::move(points), radii = std::move(radii), kind] {
        const EdgeCorrection correction(window, kind, DistanceKernel::within(radii, 0));
        return correction.estimateK(PairSet(points, correction.reach()), {});
    };
}

auto uniformK(const Window& window, std::size_t count, std::vector<double> radii,
              Correction kind = Correction::Ripley) {
    return oneK(window, shapes::uniformPoints(window, count, 1), std::move(radii), kind);
}

const std::array kBenchmarks{
    measure("k_fires", [] { return uniformK(firesWindow(), 4000, shapes::steps(50, 100)); }),
    measure("k_plot",
            [] {
                return uniformK(Window::rectangle({0, 0, 1000, 500}), 3604, shapes::steps(125, 100));
            }),
    measure("k_million", [] { return uniformK(squareWindow(10'000), 1'000'000, shapes::steps(100, 100)); }),
    measure("k_tenth", [] { return uniformK(squareWindow(10'000 / std::sqrt(10)), 100'000, shapes::steps(100, 100)); }),
    measure("k_ten_million",
            [] { return uniformK(squareWindow(10'000 * std::sqrt(10)), 10'000'000, shapes::steps(100, 100)); }),
    measure("k_uneven", [] { return uniformK(squareWindow(10'000), 1'000'000, geometricSteps(100, 100)); }),
    measure("k_cities", [] { return oneK(squareWindow(10'000), thousandsAtOneAddress(), shapes::steps(100, 100)); }),
    measure("pairs_all", [] { return uniformK(squareWindow(1), 30'000, shapes::steps(1.5, 50), Correction::None); }),
    measure("pairs_vector_loop",
            [] {
                return [points = shapes::uniformPoints(squareWindow(1), 30'000, 1)] {
                    return vectorLoop(points, 1.5, 50);
                };
            }),
};

} // namespace
} // namespace semis
