#include "core/functions/window/k_function.h"

#include "core/simd/ring_kernels.h"
#include "core/support/parallel.h"
#include "tests/core/brute_force.h"
#include "tests/core/support.h"

namespace semis {
namespace {

std::vector<double> kOf(const shapes::Shape& shape, Correction kind, const Pattern& pattern,
                        const std::vector<double>& radii, TypePair curve = {}) {
    const Window window(shape);
    const EdgeCorrection correction(window, kind,
                                    DistanceKernel::within(radii, tieTolerance(window.bounds().largestCoordinate())));
    return kStatistic(correction, KForm::K)(pattern, {&curve, 1}, {});
}

TEST(K, TwoPointsWorkedByHand) {
    // The circle around the point on the edge is half inside; the other touches the edge.
    const Pattern pair = Pattern::of({{5, 0}, {5, 2}});
    expectClose(kOf(shapes::rectangle(10, 10), Correction::Ripley, pair, {1.9, 2}), {0, 100.0 / 2 * (2 + 1)});
    expectClose(kOf(shapes::rectangle(10, 10), Correction::Translation, pair, {2}), {100.0 * 100 / 80});
    expectClose(kOf(shapes::rectangle(10, 10), Correction::Border, pair, {2, 3}), {50, undefined});
}

TEST(K, FormsOfRandomness) {
    EXPECT_DOUBLE_EQ(expressK(KForm::L, 9 * pi, 2), 3);
    EXPECT_DOUBLE_EQ(expressK(KForm::LMinusR, 9 * pi, 2), 1);
    EXPECT_DOUBLE_EQ(expressK(KForm::Ratio, 9 * pi, 2), 2.25);
}

TEST(K, EveryCorrectionMatchesBruteForce) {
    const std::vector<double> radii{0.3, 0.31, 1.2, 2.6};
    for (const shapes::Shape& shape : shapes::assorted()) {
        std::vector<Point> points = shapes::uniformPoints(Window(shape), 60, 1);
        points.push_back(points[0]);
        const Pattern pattern = shapes::marked(points, 2, false, 1);
        for (const Correction kind : {Correction::Ripley, Correction::Besag, Correction::Translation,
                                      Correction::Border, Correction::None, Correction::Toroidal}) {
            const bool isRectangle = Window(shape).isRectangle();
            if (kind == Correction::Toroidal && !isRectangle) continue;
            for (const TypePair curve : {TypePair{0, 0}, TypePair{0, 1}}) {
                SCOPED_TRACE(static_cast<int>(kind));
                expectClose(kOf(shape, kind, pattern, radii, curve), brute::k(shape, kind, pattern, curve, radii),
                            kind == Correction::Translation && !isRectangle ? 0.003 : 1e-9);
            }
        }
    }
}

TEST(K, GlobalCorrectionUndoesTheMeanLoss) {
    const Pattern pattern = Pattern::of(shapes::uniformPoints(Window(shapes::rectangle(10, 15)), 50, 2));
    const double lost = (pi - 4 * 3.0 * 25 / 450 + 9.0 / 300) / pi;
    expectClose(kOf(shapes::rectangle(10, 15), Correction::Global, pattern, {3}),
                {brute::k(shapes::rectangle(10, 15), Correction::None, pattern, {}, {3})[0] / lost}, 1e-6);
}

TEST(K, CitiesAndUnevenDistancesMatchBruteForceOnEveryTarget) {
    const std::vector<double> radii{0, 1e-4, 0.01, 0.0100001, 0.3, 4};
    const Pattern pattern = Pattern::of(shapes::cities(5000, 10, 1));
    const std::vector<double> expected = brute::k(shapes::rectangle(10, 10), Correction::None, pattern, {}, radii);
    const Pattern few = Pattern::of(shapes::cities(200, 10, 2));
    const std::vector<double> corrected = brute::k(shapes::rectangle(10, 10), Correction::Ripley, few, {}, radii);
    onEveryVectorTarget([&] {
        expectClose(kOf(shapes::rectangle(10, 10), Correction::None, pattern, radii), expected);
        expectClose(kOf(shapes::rectangle(10, 10), Correction::Ripley, few, radii), corrected);
    });
}

TEST(K, CrowdsBesideLongEdgesMatchBruteForceOnEveryTarget) {
    const shapes::Shape strip = shapes::rectangle(40, 9);
    std::vector<Point> points = shapes::uniformPoints(Window(strip), 2600, 3);
    for (std::size_t i = 0; i < points.size(); i += 5) points[i] = {std::round(points[i].x), std::round(points[i].y)};
    points[1] = {20.3, 1e-7};
    const std::vector<double> radii = shapes::steps(4, 4);
    const std::vector<double> expected = brute::k(strip, Correction::Ripley, Pattern::of(points), {}, radii);
    onEveryVectorTarget([&] { expectClose(kOf(strip, Correction::Ripley, Pattern::of(points), radii), expected); });
}

TEST(RipleyExcess, OfOneEdgeIsTheClosedFormAtEveryAngle) {
    const DistanceBins bins({1e7}, 0);
    for (int step = 0; step < 200; ++step) {
        const double radius = 1 + std::pow(10.0, -6 + 0.06 * step);
        const PointGrid grid(std::array{Point{radius, 0}}, bins.reach());
        const double angle = std::atan(std::sqrt(square(radius) - 1));
        onEveryVectorTarget([&] {
            std::array<double, 2 * simd::mostLanes> sums{};
            simd::addExcessInRings(grid, std::array{SlotRange{0, 1}}, {0, 0}, {1, 1}, *bins.evenSteps(),
                                   bins.squaredLimits(), sums.data());
            EXPECT_NEAR(sums[0], angle / (pi - angle), 2e-15);
        });
    }
}

TEST(K, IgnoresShiftRotationScaleAndOrder) {
    const auto moved = [](Point point) { return turned(point, {0.6, 0.8}) * 7 + Point{652000, 6860000}; };
    shapes::Shape shape = shapes::withHole();
    std::vector<Point> points = shapes::uniformPoints(Window(shape), 300, 4);
    for (const Correction kind : {Correction::Ripley, Correction::Besag, Correction::Border, Correction::Global}) {
        shapes::Shape image = shape;
        for (Ring* ring : {&image[0].shell, image[0].holes.data()})
            std::transform(ring->begin(), ring->end(), ring->begin(), moved);
        std::vector<Point> images(points.size());
        std::transform(points.rbegin(), points.rend(), images.begin(), moved);
        const std::vector<double> before = kOf(shape, kind, Pattern::of(points), {0.5, 1});
        expectClose(kOf(image, kind, Pattern::of(images), {3.5, 7}), {49 * before[0], 49 * before[1]}, 1e-6);
    }
}

TEST(K, TiesSurviveAMoveToUtm) {
    for (const Point origin : {Point{0, 0}, Point{652000.25, 6860000.65}}) {
        std::vector<Point> lattice;
        for (int row = 0; row < 10; ++row)
            for (int column = 0; column < 10; ++column) lattice.push_back(origin + Point{0.1 * column, 0.1 * row});
        const shapes::Shape shape{{shapes::rectangleRing(origin.x, origin.y, origin.x + 1, origin.y + 1), {}}};
        expectClose(kOf(shape, Correction::None, Pattern::of(lattice), {0.1}), {360.0 / 9900}, 1e-8);
    }
}

TEST(K, IsTheSameToTheBitOnAnyNumberOfThreads) {
    const Pattern pattern = Pattern::of(shapes::uniformPoints(Window(shapes::coast(150)), 5000, 5));
    std::array<std::vector<double>, 3> found;
    for (int threads = 1; threads <= 3; ++threads)
        runWithThreads(threads, [&] {
            found.at(threads - 1) = kOf(shapes::coast(150), Correction::Ripley, pattern, shapes::steps(1, 20));
        });
    EXPECT_EQ(found[0], found[1]);
    EXPECT_EQ(found[0], found[2]);
}

TEST(PairCounts, CrowdedRingsAreExactWithTiesOnEveryTarget) {
    std::vector<Point> points = shapes::uniformPoints(Window::rectangle({0, 0, 60, 4}), 2500, 1);
    for (std::size_t i = 0; i < points.size(); i += 3) points[i] = {std::round(points[i].x), std::round(points[i].y)};
    const DistanceBins bins(shapes::steps(20, 20), tieTolerance(60));
    std::vector<double> expected(bins.size() + 1);
    for (std::size_t i = 0; i < points.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            expected[std::lower_bound(bins.squaredLimits().begin(), bins.squaredLimits().end(),
                                      squaredDistance(points[i], points[j])) -
                     bins.squaredLimits().begin()] += 2;
    expected.pop_back();
    onEveryVectorTarget([&] { EXPECT_EQ(countPairs(PairSet(points, bins.reach()), bins, {}), expected); });
}

} // namespace
} // namespace semis
