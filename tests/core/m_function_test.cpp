#include "core/functions/relative/m_function.h"

#include "core/pairs/disc_weights.h"
#include "tests/core/brute_force.h"
#include "tests/core/support.h"

namespace semis {
namespace {

std::vector<double> mOf(const Pattern& pattern, const std::vector<double>& radii, TypePair curve = {},
                        bool caseControl = false, Counting counting = Counting::Cheapest) {
    return mStatistic(planeSpace(*pattern.places), pattern, DistanceBins(radii, tieTolerance(10)), caseControl,
                      counting)(pattern, {&curve, 1}, {});
}

TEST(M, FourPointsWorkedByHand) {
    Pattern pattern = Pattern::of({{0, 0}, {1, 0}, {2, 0}, {9, 0}}, {1, 2, 3, 4});
    pattern.types = {0, 0, 1, 1};
    pattern.typeCount = 2;
    expectClose(mOf(pattern, {0.5, 1, 9}), {undefined, (2.0 / 2 + 1.0 / 4) / (2.0 / 9 + 1.0 / 8), 1});
}

TEST(M, MatchesBruteForceOnEveryTarget) {
    const std::vector<double> radii{0, 0.02, 0.5, 3, 20};
    for (const bool weighted : {false, true}) {
        Pattern pattern = shapes::marked(shapes::cities(700, 10, 1), 3, weighted, 1);
        pattern.types[5] = backgroundType;
        for (const auto& design : std::vector<std::pair<TypePair, bool>>{
                 {{0, 0}, false}, {{0, 2}, false}, {{1, 0}, true}, {{1, otherTypes}, true}}) {
            const std::vector<double> expected = brute::m(pattern, design.first, design.second, radii);
            for (const Counting counting :
                 {Counting::Chords, Counting::Sites, design.second ? Counting::Cheapest : Counting::Matching})
                onEveryVectorTarget(
                    [&] { expectClose(mOf(pattern, radii, design.first, design.second, counting), expected); });
        }
    }
}

TEST(M, KeepsTinyWeightsBesideHugeOnes) {
    Pattern pattern = shapes::marked(shapes::cities(300, 10, 2), 2, true, 2);
    for (double& weight : pattern.values) weight = std::pow(weight, 12);
    for (const Counting counting : {Counting::Chords, Counting::Sites, Counting::Matching})
        expectClose(mOf(pattern, {0.05, 1}, {}, false, counting), brute::m(pattern, {}, false, {0.05, 1}), 1e-7);
}

TEST(M, ChordsAndPairsGiveTheSameSumsOnEveryTarget) {
    std::vector<Point> points = shapes::cities(30000, 10, 3);
    points.insert(points.end(), 1000, points[0]);
    for (int i = 0; i < 900; ++i) points.push_back({0.1 * std::floor(i / 30.0), 0.1 * (i % 30)});
    const Pattern pattern = shapes::marked(points, 1, true, 3);
    const DistanceBins bins(shapes::steps(7, 70), tieTolerance(10));
    const PointGrid grid(points, bins.reach());
    const WeightScale scale(pattern.values);
    const DiscWeights discs(grid, grid.inSlotOrder(pattern.values), scale, bins);
    onEveryVectorTarget([&] {
        NeighborScanner scanner;
        std::vector<Point> centers;
        for (std::size_t i = 0; i < points.size(); i += 97) centers.push_back(points[i]);
        std::vector<std::int64_t> byPairs(centers.size() * scale.digits() * bins.size());
        std::vector<std::int64_t> byChords(byPairs.size());
        discs.around(centers, scanner, byPairs, DiscWeights::Method::Pairs);
        discs.around(centers, scanner, byChords, DiscWeights::Method::Chords);
        EXPECT_TRUE(byPairs == byChords);
    });
}

TEST(M, IgnoresShiftRotationScaleAndOrder) {
    const Pattern pattern = shapes::marked(shapes::cities(500, 10, 5), 2, true, 5);
    std::vector<Point> images;
    for (auto point = pattern.places->rbegin(); point != pattern.places->rend(); ++point)
        images.push_back(turned(*point, {0.6, 0.8}) * 3 + Point{-40, 7});
    Pattern image = Pattern::of(images, {pattern.values.rbegin(), pattern.values.rend()});
    image.types.assign(pattern.types.rbegin(), pattern.types.rend());
    image.typeCount = 2;
    expectClose(mOf(image, {0.3, 6}), mOf(pattern, {0.1, 2}));
}

} // namespace
} // namespace semis
