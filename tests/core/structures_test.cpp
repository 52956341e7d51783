#include "core/fitting/cluster_recognition.h"
#include "core/fitting/interaction_fit.h"
#include "core/fitting/raised_incidence.h"
#include "core/functions/community/compositional_information.h"
#include "core/functions/window/empty_space.h"
#include "core/functions/window/network_k.h"
#include "core/geometry/chords.h"
#include "core/intensity/homogeneous_parts.h"
#include "core/scan/scan.h"
#include "core/simulation/discs.h"
#include "core/simulation/dispersal.h"
#include "core/simulation/mimetic.h"
#include "core/simulation/perfect_strauss.h"
#include "core/support/columns.h"
#include "core/support/moments.h"
#include "tests/core/support.h"

namespace semis {
namespace {

/// Turned, scaled by 3, moved to UTM, and in the opposite order.
std::vector<Point> transformed(std::span<const Point> points) {
    std::vector<Point> images;
    for (auto point = points.rbegin(); point != points.rend(); ++point)
        images.push_back(turned(*point, {0.6, 0.8}) * 3 + Point{5e5, 5e6});
    return images;
}

Window transformedConcave() { return Window({{transformed(shapes::concave()[0].shell), {}}}); }

TEST(EmptySpace, TheEnvelopeFindsTheNearestPoint) {
    const Window window(shapes::withIslands());
    const std::vector<Point> nodes = gridInside(window, 3000);
    std::vector<Point> points = shapes::cities(150, 10, 1);
    for (std::size_t i = 0; i < points.size(); i += 2) points[i] = {std::round(points[i].x), std::round(points[i].y)};
    expectClose(squaredGridDistances(nodes, points, infinity, {}), squaredNearestDistances(nodes, points, false, {}));
}

TEST(Dispersal, ADistantParentGivesTheTailOfItsGaussian) {
    const Window window(shapes::rectangle(100, 100));
    const Dispersal dispersal(ClusterKind::Thomas, 1, window);
    Random random({1, 0});
    std::vector<double> depths(4000);
    for (double& depth : depths) depth = 100 - dispersal.inside({105, 50}, random).x;
    expectMean(depths, std::exp(-12.5) / std::sqrt(2 * pi) / (std::erfc(5 / std::numbers::sqrt2) / 2) - 5);
}

TEST(PerfectStrauss, HasTheMeanCountOfALongChain) {
    const Window window(shapes::concave());
    const StraussModel model{{0.5, 1}, {0, 0.6}};
    std::vector<double> gaps;
    for (std::uint64_t seed = 0; seed < 150; ++seed) {
        Random random({seed, 0});
        gaps.push_back(
            static_cast<double>(drawPerfectStrauss(window, model, 0.6, random).value_or(std::vector<Point>()).size()));
        gaps.back() -= static_cast<double>(drawStrauss(window, model, 0.6, 2000, random).size());
    }
    expectMean(gaps, 0);
}

TEST(Crowns, AllFitAtTheirFactorAndNoneOverlap) {
    const Crowns crowns(Window(shapes::withHole()), std::vector<double>(25, 1));
    Random random({1, 0});
    const double factor = crowns.largestFactor(random);
    const std::vector<Point> centers = crowns.draw(factor, random);
    ASSERT_EQ(Crowns::countPlaced(centers), 25U);
    for (const double squared : squaredNearestDistances(centers, centers, true, {}))
        EXPECT_GE(squared, square(2 * factor));
}

TEST(Mimetic, ItsMismatchIsThatOfRipleysL) {
    const Window window(shapes::withHole());
    const EdgeCorrection correction(window, Correction::Ripley, DistanceKernel::within(shapes::steps(3, 4), 0));
    const Pattern model = Pattern::of(shapes::uniformPoints(window, 40, 1));
    Random random({1, 0});
    const MimeticProcess::Draw drawn = MimeticProcess(correction, model).draw(300, 0, random);
    const std::vector<double> target = kStatistic(correction, KForm::L)(model, firstType, {});
    std::vector<double> gaps = kStatistic(correction, KForm::L)(Pattern::of(drawn.places), firstType, {});
    for (std::size_t k = 0; k < gaps.size(); ++k) gaps[k] = square(gaps[k] - target[k]);
    EXPECT_NEAR(drawn.mismatch, std::sqrt(Moments(gaps).mean), 1e-9);
}

TEST(Invariance, OfTheInteractionFit) {
    const std::vector<Point> points = shapes::uniformPoints(Window(shapes::concave()), 150, 1);
    const InteractionFit plain = fitInteraction(Window(shapes::concave()), points, {0.4, 0.8}, 0);
    expectClose(fitInteraction(transformedConcave(), transformed(points), {1.2, 2.4}, 1e-8).model.factors,
                plain.model.factors, 0.003);
}

TEST(Invariance, OfCompositionalInformation) {
    const Window plain(shapes::concave());
    const Window moved = transformedConcave();
    const Pattern pattern = shapes::marked(shapes::uniformPoints(plain, 90, 1), 4, false, 1);
    Pattern image = Pattern::of(transformed(*pattern.places));
    image.typeCount = 4;
    image.types.assign(pattern.types.rbegin(), pattern.types.rend());
    expectClose(
        CompositionalInformation(moved, {{1.5, 3}, 0}, image.countsByType(), true).statistic(true)(image, {}, {}),
        CompositionalInformation(plain, {{0.5, 1}, 0}, pattern.countsByType(), true).statistic(true)(pattern, {}, {}),
        1e-6);
}

TEST(Invariance, OfFoundClusters) {
    const Window plain(shapes::rectangle(10, 10));
    const Window moved({{transformed(shapes::rectangleRing(0, 0, 10, 10)), {}}});
    const std::vector<Point> points = shapes::cities(260, 10, 1);
    const std::vector<RecognitionStep> first = findClusters(plain, points, uniformPlaces(plain), {1, 19}).steps;
    const std::vector<RecognitionStep> second =
        findClusters(moved, transformed(points), uniformPlaces(moved), {1, 19}).steps;
    EXPECT_NEAR(first.at(80).excess, second.at(80).excess, 1e-7);
}

TEST(Invariance, OfTheScanAndOfRaisedIncidence) {
    const std::vector<Point> points = shapes::uniformPoints(Window(shapes::concave()), 60, 1);
    std::vector<std::uint8_t> isCase(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) isCase[i] = i % 5 == 0 || (points[i].x < 3 && i % 3 > 0) ? 1 : 0;
    const auto ratios = [&](const std::vector<Point>& places, Point source) {
        const ScanData data{places, {isCase.begin(), isCase.end()}, std::vector<double>(places.size(), 1)};
        const RaisedIncidence model(places.size(),
                                    {columnOf(places, [&](Point place) { return squaredDistance(place, source); })});
        return std::vector{scanForClusters(data, 0.5, 3, {1, 19}).clusters.at(1).logLikelihoodRatio,
                           model.fit(isCase).likelihoodRatio};
    };
    const std::vector<double> plain = ratios(points, {0, 5});
    std::reverse(isCase.begin(), isCase.end());
    expectClose(ratios(transformed(points), transformed(std::array{Point{0, 5}})[0]), plain, 1e-5);
}

TEST(Invariance, OfNetworkK) {
    const std::vector<Point> ring = shapes::coast(40)[0].shell;
    const std::vector<Point> chord{ring[3], {5, 5}, ring[22]};
    const Network plain(std::vector<Route>{{ring}, {chord}});
    const Network moved(std::vector<Route>{{transformed(chord)}, {transformed(ring)}});
    Random random({1, 0});
    const std::vector<Point> points = plain.draw(50, random);
    expectClose(
        networkKStatistic(moved, {{3, 30}, 1e-7}, 100, KForm::Ratio)(Pattern::of(transformed(points)), firstType, {}),
        networkKStatistic(plain, {{1, 10}, 1e-12}, 100, KForm::Ratio)(Pattern::of(points), firstType, {}), 1e-6);
}

TEST(HomogeneousParts, ThresholdsFallInTheWidestGapsOfTheRoots) {
    const std::vector<double> densities{0, 1, 4, 100, 121, 900, undefined, 961};
    expectClose(bestThresholds(densities, std::vector<double>(8, 1), 3), {square(6), square(20.5)});
}

TEST(HomogeneousParts, ASmallPatchTakesTheClassThatItBordersMost) {
    const Surface density{Grid::regular({0, 0, 4, 3}, 4, 3), {0, 0, 0, 9, 0, 5, 9, 9, 0, 0, 0, 9}};
    EXPECT_EQ(classifyPixels(density, std::vector<double>(12, 1), std::array{3.0, 7.0}, 2),
              (std::vector{0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 0, 2}));
}

} // namespace
} // namespace semis
