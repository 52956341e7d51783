#include "core/functions/m_function.h"
#include "core/inference/null_models.h"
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

/// One simulation, with its draw. What a run prepares once is left out, and has a row of its own.
auto oneM(const Pattern& pattern, NullModel model, bool movesWeights,
          const std::vector<double>& radii = shapes::steps(5000, 50)) {
    auto function = std::make_shared<MFunction>(pattern, DistanceBins(radii, 0), false);
    if (!movesWeights) function->rememberTotals(pattern, oneType, 1000, {});
    return [pattern, model = std::move(model), function] {
        return (*function)(model.draw(pattern, oneType, {1, 1}), oneType, {});
    };
}

const std::array mBenchmarks{
    measure("m_plain_loop",
            [] { return [pattern = firms(true)] { return plainLoop(pattern, shapes::steps(5000, 50)); }; }),
    measure("m_weighted", [] { return oneM(firms(true), randomLocation(), true); }),
    measure("m_unweighted", [] { return oneM(firms(false), randomLocation(), false); }),
    measure("m_labelling", [] { return oneM(firms(true), randomLabelling(), false); }),
    measure("m_preparation",
            [] { return [pattern = firms(false)] { return oneM(pattern, randomLocation(), false); }; }),
    measure("m_uneven", [] { return oneM(firms(true), randomLocation(), true, geometricSteps(5000, 50)); }),
    measure("m_cities", [] { return oneM(firms(true, true), randomLocation(), true); }),
    measure("m_cities_plain_loop",
            [] { return [pattern = firms(true, true)] { return plainLoop(pattern, shapes::steps(5000, 50)); }; }),
};

} // namespace
} // namespace semis
