#include "core/functions/relative/m_function.h"
#include "core/inference/simulation.h"
#include "core/support/parallel.h"
#include "tests/benchmarks/harness.h"

namespace semis {
namespace {

constexpr std::array<TypePair, 1> oneType{{{0, 0}}};

/// One type in twenty is the reference.
Pattern firms(bool weighted, bool inCities = false) {
    return shapes::marked(inCities ? thousandsAtOneAddress() : shapes::uniformPoints(squareWindow(10'000), 100'000, 1),
                          20, weighted, 1);
}

/// Each centre against every point, with the bins searched in turn.
std::vector<double> plainLoop(const Pattern& pattern, const std::vector<double>& radii) {
    std::vector<double> limits(radii.size());
    std::transform(radii.begin(), radii.end(), limits.begin(), square);
    const std::vector<Point>& places = *pattern.places;
    return parallelSums(pattern.size(), radii.size(), {},
                        [&](std::size_t begin, std::size_t end, std::span<double> sums) {
                            for (std::size_t i = begin; i < end; ++i) {
                                if (pattern.types[i] != 0) continue;
                                std::vector<double> same(radii.size() + 1);
                                std::vector<double> all(same);
                                for (std::size_t j = 0; j < places.size(); ++j) {
                                    const double squared = squaredDistance(places[i], places[j]);
                                    if (j == i || squared > limits.back()) continue;
                                    std::size_t bin = 0;
                                    while (squared > limits[bin]) ++bin;
                                    all[bin] += pattern.values[j];
                                    if (pattern.types[j] == 0) same[bin] += pattern.values[j];
                                }
                                for (std::size_t k = 0; k < radii.size(); ++k) {
                                    same[k + 1] += same[k];
                                    all[k + 1] += all[k];
                                    if (all[k] > 0) sums[k] += same[k] / all[k];
                                }
                            }
                        });
}

/// The observed curve and 31 simulations, with their draws.
auto manyM(const Pattern& pattern, NullModel model, const std::vector<double>& radii = shapes::steps(5000, 50)) {
    return [pattern, model = std::move(model), radii] {
        return simulateCurves(pattern, oneType,
                              mStatistic(planeSpace(*pattern.places), pattern, DistanceBins(radii, 0), false), model,
                              {1, 31}, {});
    };
}

const std::array mBenchmarks{
    measure("m_plain_loop",
            [] { return [pattern = firms(true)] { return plainLoop(pattern, shapes::steps(5000, 50)); }; }),
    measure("m_weighted", [] { return manyM(firms(true), randomLocation()); }),
    measure("m_unweighted", [] { return manyM(firms(false), randomLocation()); }),
    measure("m_labelling", [] { return manyM(firms(true), randomLabelling()); }),
    measure("m_uneven", [] { return manyM(firms(true), randomLocation(), geometricSteps(5000, 50)); }),
    measure("m_cities", [] { return manyM(firms(true, true), randomLocation()); }),
    measure("m_cities_plain_loop",
            [] { return [pattern = firms(true, true)] { return plainLoop(pattern, shapes::steps(5000, 50)); }; }),
};

} // namespace
} // namespace semis
