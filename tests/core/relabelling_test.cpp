#include "core/functions/local/local_k.h"
#include "core/functions/local/local_m.h"
#include "core/functions/relative/cuzick_edwards.h"
#include "core/functions/window/d_function.h"
#include "core/inference/simulation.h"
#include "core/support/moments.h"
#include "tests/core/brute_force.h"
#include "tests/core/support.h"

namespace semis {
namespace {

TEST(D, DeviationsAreThoseOfAllRelabellings) {
    const shapes::Shape shape = shapes::rectangle(10, 8);
    const Window window(shape);
    const std::vector<TypePair> curve{{0, 1}};
    for (const Correction kind :
         {Correction::Ripley, Correction::Translation, Correction::Toroidal, Correction::Besag}) {
        Pattern pattern = shapes::marked(shapes::uniformPoints(window, 9, 1), 2, false, 1);
        pattern.types = {0, 0, 0, 1, 1, 1, 1, 1, 1};
        const TypeSubsets subsets(pattern, curve);
        std::vector<double> values;
        do {
            values.push_back(brute::k(shape, kind, pattern, {0, 0}, {4})[0] -
                             brute::k(shape, kind, pattern, {1, 1}, {4})[0]);
        } while (std::next_permutation(pattern.types.begin(), pattern.types.end()));
        const EdgeCorrection correction(window, kind, DistanceKernel::within({4}, 0));
        // Besag's are estimated from 999 draws, with a standard error of about 2.5%.
        expectClose(dDeviations(correction, {subsets.of(0), subsets.of(1)}, {}), {std::sqrt(Moments(values).variance)},
                    kind == Correction::Besag ? 0.075 : 1e-9);
    }
}

TEST(CuzickEdwards, TiedNeighboursShareTheLastPlaces) {
    // A case with two neighbours at distance 1, one of them a case; that case shares its address with a control.
    Pattern pattern = Pattern::of({{0, 0}, {1, 0}, {1, 0}, {-1, 0}});
    pattern.types = {0, 0, 1, 1};
    pattern.typeCount = 2;
    const std::array curve{TypePair{0, otherTypes}};
    expectClose(CuzickEdwards(planeSpace(*pattern.places), pattern, curve, 3, 1e-12).nearest()(pattern, curve, {}),
                {1.0 / 3, 2.0 / 3 + 1, 2});
}

TEST(LevelStatistics, CuzickEdwardsHasItsExpectation) {
    const Pattern pattern = shapes::marked(shapes::cities(100, 10, 1), 3, false, 1);
    const std::array curve{TypePair{0, 2}};
    const auto cases = static_cast<double>(pattern.countsByType()[0]);
    const SimulationTable table =
        simulateCurves(pattern, curve, CuzickEdwards(planeSpace(*pattern.places), pattern, curve, 4, 0).nearest(),
                       caseControlLabelling(), {1, 4000}, {});
    expectMean(table.column(3), 4 * cases * (cases - 1) / (cases + static_cast<double>(pattern.countsByType()[2]) - 1));
}

TEST(LevelStatistics, LocalM) {
    for (const Shuffle shuffle : {Shuffle::TypesAndWeights, Shuffle::Types, Shuffle::OtherPoints}) {
        expectLevel(800, [&](std::uint64_t seed) {
            const Pattern pattern =
                shapes::marked(shapes::uniformPoints(Window(shapes::rectangle(10, 10)), 50, seed), 3, true, seed);
            return localM(*planeSpace(*pattern.places), pattern,
                          std::array{TypePair{0, shuffle == Shuffle::OtherPoints ? 1 : 0}}, false, DistanceBins({6}, 0),
                          shuffle, {seed, 39}, {})
                .judgements[0]
                .pValue;
        });
    }
}

TEST(LevelStatistics, LocalK) {
    const Window window(shapes::rectangle(10, 10));
    const EdgeCorrection correction(window, Correction::Ripley, DistanceKernel::within({6}, 0));
    const NullModel positions = randomPositions(window);
    for (const NullModel* placing : {&positions, static_cast<const NullModel*>(nullptr)})
        expectLevel(800, [&](std::uint64_t seed) {
            return LocalK(correction, shapes::marked(shapes::uniformPoints(window, 30, seed), 2, false, seed),
                          std::array{TypePair{}}, {placing})
                .test({seed, 39})
                .judgements[0]
                .pValue;
        });
}

} // namespace
} // namespace semis
