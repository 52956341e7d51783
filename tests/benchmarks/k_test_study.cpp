// The level and the power of the analytical test of K, as Markdown tables. Fails if a level is off.

#include "core/inference/curve_significance.h"
#include "core/inference/simulation.h"
#include "core/simulation/clusters.h"
#include "core/support/parallel.h"
#include "tests/core/k_test_trials.h"

#include <iostream>

namespace semis {
namespace {

constexpr std::size_t trialCount = 10'000;

/// The percentage of trials with a p-value of at most 5%.
double rejections(std::size_t trials, const std::function<double(Random&, std::uint64_t)>& pValue) {
    static std::uint64_t seed = 0;
    ++seed;
    const std::vector<double> rejected = parallelSums(
        trials, 1, {},
        [&](std::size_t begin, std::size_t end, std::span<double> sum) {
            for (std::size_t trial = begin; trial < end; ++trial) {
                Random random({seed, trial}, 1000);
                sum[0] += pValue(random, trial) <= 0.05 ? 1 : 0;
            }
        },
        8);
    return 100 * rejected[0] / static_cast<double>(trials);
}

bool reproducesPublishedRates() {
    const KTestTrials trials(shapes::rectangle(10, 15), shapes::steps(5, 5), 2000);
    std::cout << "| expected points | published (%) | Semis (%) |\n| --- | --- | --- |\n";
    bool agrees = true;
    for (const Point row : {Point{50, 5.92}, {100, 5.87}, {150, 5.43}, {300, 5.37}, {750, 5.24}, {1500, 5.43}}) {
        const double rate = rejections(trialCount, [&](Random& random, std::uint64_t) {
            return trials.pValue(trials.sampler.draw(random.poisson(row.x), random));
        });
        std::cout << "| " << row.x << " | " << row.y << " | " << rate << " |" << std::endl;
        // Three standard errors of the difference between two such rates.
        agrees = agrees && std::abs(rate - row.y) < 3 * std::sqrt(2 * row.y * (100 - row.y) / trialCount);
    }
    return agrees;
}

bool keepsItsLevel() {
    const std::vector<std::pair<const char*, shapes::Shape>> windows{
        {"concave", shapes::concave()}, {"with a hole", shapes::withHole()}, {"2,000 vertices", shapes::coast(2000)}};
    std::cout << "\n| window | n = 300 (%) | n = 20,000 (%) |\n| --- | --- | --- |\n";
    bool holds = true;
    for (const auto& window : windows) {
        std::cout << "| " << window.first;
        for (const std::size_t count : {300, 20'000}) {
            const KTestTrials trials(window.second, shapes::steps(count == 300 ? 2.5 : 1, 5),
                                     static_cast<double>(count));
            const double rate =
                rejections(count == 300 ? trialCount : trialCount / 2, [&](Random& random, std::uint64_t) {
                    return trials.pValue(trials.sampler.draw(count, random));
                });
            std::cout << " | " << rate;
            holds = holds && rate >= 4 && rate <= 6;
        }
        std::cout << " |" << std::endl;
    }
    return holds;
}

void comparePower() {
    const std::vector<double> radii{1, 2, 5};
    const KTestTrials trials(shapes::rectangle(10, 10), radii, 1000);
    const EdgeCorrection ripley(trials.window, Correction::Ripley, DistanceKernel::within(radii, 0));
    const NullModel uniform = randomPositions(trials.window);
    std::cout
        << "\n| parents | scale | offspring | analytical (%) | simulated (%) |\n| --- | --- | --- | --- | --- |\n";
    for (const ClusterModel model : {ClusterModel{ClusterKind::Thomas, 0.5, 0.5, 10},
                                     {ClusterKind::Thomas, 1, 1, 2},
                                     {ClusterKind::Thomas, 2, 0.5, 0.5},
                                     {ClusterKind::Thomas, 2, 1, 1}}) {
        const ClusterProcess process(model, trials.window);
        const auto patternOf = [&](std::uint64_t trial) {
            Random random({0, trial}, 1000);
            return process.draw(random).places;
        };
        const double analytical =
            rejections(1000, [&](Random&, std::uint64_t trial) { return trials.pValue(patternOf(trial)); });
        const double simulated = rejections(1000, [&](Random&, std::uint64_t trial) {
            return testCurves(simulateCurves(Pattern::of(patternOf(trial)), std::array{TypePair()},
                                             kStatistic(ripley, KForm::K), uniform, {trial + 1, 199}, {}),
                              radii, {})[0]
                .pValue;
        });
        std::cout << "| " << model.parentIntensity << " | " << model.scale << " | " << model.meanOffspring << " | "
                  << analytical << " | " << simulated << " |" << std::endl;
    }
}

} // namespace
} // namespace semis

int main() try {
    const bool agrees = semis::reproducesPublishedRates();
    const bool holds = semis::keepsItsLevel();
    semis::comparePower();
    return agrees && holds ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
