// Measures the level of the rank test when its null curves come from the limit law of K.
#include "core/functions/window/k_limit_law.h"
#include "core/inference/curve_significance.h"
#include "core/support/parallel.h"
#include "tests/core/shapes.h"

#include <iostream>

namespace semis {
namespace {

struct Situation {
    const char* name;
    shapes::Shape shape;
    std::size_t points;
    double reach;
    double step;
};

void study(const Situation& situation, std::size_t trials) {
    constexpr std::size_t simulations = 199;
    constexpr std::size_t pool = 10 * simulations;
    const Window window(situation.shape);
    const std::vector<double> radii = shapes::steps(situation.reach, 100);
    const EdgeCorrection correction(window, Correction::Ripley, DistanceKernel::within(radii, tieTolerance(11)));
    const Lattice lattice{{}, {situation.step, situation.step}};
    const KLimitLaw law(correction, lattice);
    std::cout << "| " << situation.name << " | " << situation.points << " | ";
    if (!law.holdsFor(situation.points)) {
        std::cout << "not used | |" << std::endl;
        return;
    }
    const PlaceDrawer drawer = Recording{lattice}.record(uniformPlaces(window), window);
    std::vector<std::vector<double>> drawn(pool);
    parallelFor(pool, [&](std::size_t i) {
        Random random({1, i});
        drawn[i] = law.draw(situation.points, random, {});
    });
    std::vector<double> pValues(trials);
    parallelFor(trials, [&](std::size_t trial) {
        Random random({2, trial});
        SimulationTable table{
            simulations + 1, radii.size(),
            correction.estimateK(PairSet(drawer(0, situation.points, random), correction.reach()), {})};
        const std::vector<std::uint32_t> order = randomOrder(pool, random);
        for (std::size_t i = 0; i < simulations; ++i)
            table.values.insert(table.values.end(), drawn[order[i]].begin(), drawn[order[i]].end());
        pValues[trial] = testCurves(table, radii, {})[0].pValue;
    });
    for (const double level : {0.05, 0.01})
        std::cout << 100.0 * static_cast<double>(countSignificant(pValues, level)) / static_cast<double>(trials)
                  << " | ";
    std::cout << std::endl;
}

} // namespace
} // namespace semis

int main() {
    using namespace semis;
    constexpr std::size_t trials = 800;
    std::cout << "| window | points | at 5% | at 1% |\n| --- | --- | --- | --- |\n";
    for (const Situation& situation :
         std::vector<Situation>{{"rectangle", shapes::rectangle(10, 5), 20'000, 1.2, 0},
                                {"rectangle, rounded", shapes::rectangle(10, 5), 20'000, 1.2, 0.002},
                                {"concave", shapes::concave(), 20'000, 2, 0},
                                {"with a hole, rounded", shapes::withHole(), 20'000, 1.5, 0.001},
                                {"islands", shapes::withIslands(), 20'000, 1, 0},
                                {"rectangle, rounded", shapes::rectangle(10, 5), 100'000, 0.3, 0.0005}})
        study(situation, trials);
}
