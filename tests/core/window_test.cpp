#include "core/geometry/local_boundary.h"
#include "core/geometry/pair_probability.h"
#include "core/geometry/set_covariance.h"
#include "tests/core/brute_force.h"
#include "tests/core/geos_shape.h"
#include "tests/core/support.h"

namespace semis {
namespace {

double ripleyWeightAt(const shapes::Shape& shape, Point center, double radius) {
    const Window window(shape);
    LocalBoundary boundary(window, radius * 1.5, tieTolerance(10));
    boundary.moveTo(center);
    return boundary.ripleyWeights(std::array{square(radius)})[0];
}

/// Rings on a coarse lattice, so that vertices repeat, line up and touch; some are flattened into slivers.
shapes::Shape degenerateShape(Random& random) {
    const double flatness = random.below(4) == 0 ? 1e-5 : 1;
    const auto ring = [&](std::size_t vertices) {
        Ring made;
        while (made.size() < vertices)
            made.push_back({static_cast<double>(random.below(7)), static_cast<double>(random.below(7)) * flatness});
        made.insert(made.begin() + 1, {made[0], (made[0] + made[1]) * 0.5});
        return made;
    };
    while (true) {
        shapes::Shape shape{{ring(3 + random.below(4)), {}}};
        if (random.below(2) == 0) shape = {{shapes::rectangleRing(0, 0, 6, 6 * flatness), {ring(3), ring(3)}}};
        if (random.below(3) == 0) shape.push_back({ring(3), {}});
        if (GeosShape(shape).isValid() && GeosShape(shape).area() > 0.1 * flatness) return shape;
    }
}

TEST(Window, AreaLeavesOutHolesAndAddsIslands) {
    EXPECT_DOUBLE_EQ(Window(shapes::withIslands()).area(), 70 - 30 + 6 + 8.5);
}

TEST(Window, IsARectangleWhateverItsVertices) {
    EXPECT_TRUE(Window({{{{0, 0}, {1, 0}, {2, 0}, {2, 1}, {2, 1}, {0, 1}}, {}}}).isRectangle());
    EXPECT_FALSE(Window(shapes::withHole()).isRectangle());
}

TEST(Window, HoldsPointsOnASlantedEdgeFarFromTheOrigin) {
    const Point origin{652000.1, 6860000.7};
    const Window window({{{origin, origin + Point{30, 10}, origin + Point{0, 40}}, {}}});
    for (int i = 0; i <= 100; ++i) EXPECT_TRUE(window.contains(origin + Point{0.3 * i, 0.1 * i})) << i;
    EXPECT_FALSE(window.contains(origin + Point{3, 0.99999}));
}

TEST(Window, RipleyWeightsWorkedByHand) {
    onEveryVectorTarget([] {
        const shapes::Shape box = shapes::rectangle(10, 10);
        expectClose(std::array{ripleyWeightAt(box, {5, 0}, 1), ripleyWeightAt(box, {0, 0}, 1),
                               ripleyWeightAt(box, {5, 1}, 1), ripleyWeightAt(box, {5, 1}, 2),
                               ripleyWeightAt(box, {1, 1}, std::sqrt(2.0)),
                               ripleyWeightAt(box, {0, 0}, std::sqrt(200.0))},
                    {2, 4, 1, 1.5, 2, 100});
        const shapes::Shape corner{{{{0, 0}, {8, 0}, {8, 4}, {4, 4}, {4, 8}, {0, 8}}, {}}};
        EXPECT_NEAR(ripleyWeightAt(corner, {4, 4}, 1), 4.0 / 3, 1e-12);
    });
}

TEST(Window, CirclesAndDiscsMatchBruteForce) {
    const std::vector<double> radii{0.2, 0.9, 1.7, 3.3, 6.1, 14};
    onEveryVectorTarget([&] {
        for (const shapes::Shape& shape : shapes::assorted()) {
            const Window window(shape);
            LocalBoundary boundary(window, radii.back(), tieTolerance(10));
            std::vector<Point> centers = shapes::uniformPoints(window, 12, 1);
            centers.insert(centers.end(), {shape[0].shell[1], (shape[0].shell[2] + shape[0].shell[3]) * 0.5});
            for (const Point center : centers) {
                boundary.moveTo(center);
                for (const double radius : radii) {
                    EXPECT_NEAR(boundary.discAreas(std::array{radius})[0], brute::discArea(shape, center, radius),
                                1e-9);
                    EXPECT_NEAR(1 / boundary.ripleyWeights(std::array{square(radius)})[0],
                                std::max(brute::circleShare(shape, center, radius), 0.01), 1e-9);
                }
            }
        }
    });
}

TEST(Window, DegenerateShapesAgreeWithGeos) {
    Random random({1, 0});
    for (int trial = 0; trial < 150; ++trial) {
        SCOPED_TRACE(trial);
        const shapes::Shape shape = degenerateShape(random);
        const Window window(shape);
        const GeosShape judge(shape);
        ASSERT_NEAR(window.area(), judge.area(), 1e-12);
        for (const Point drawn : shapes::uniformPoints(window, 10, trial))
            EXPECT_LT(judge.distanceTo(GeosShape(drawn)), 1e-14);
        LocalBoundary boundary(window, 3, tieTolerance(10));
        for (int probe = 0; probe < 12; ++probe) {
            const Point point{static_cast<double>(random.below(13)) / 2,
                              static_cast<double>(random.below(13)) / 2 * (window.bounds().height() < 1 ? 1e-5 : 1)};
            ASSERT_EQ(window.contains(point), judge.distanceTo(GeosShape(point)) < 1e-14);
            EXPECT_NEAR(window.clearance(point), brute::distanceToBoundary(shape, point), 1e-12);
            if (!window.contains(point)) continue;
            const auto radius = static_cast<double>(1 + random.below(3));
            boundary.moveTo(point);
            EXPECT_NEAR(boundary.discAreas(std::array{radius})[0],
                        judge.intersection(GeosShape(point).buffer(radius)).area(), 1e-5 * judge.area());
            EXPECT_NEAR(1 / boundary.ripleyWeights(std::array{square(radius)})[0],
                        std::max(brute::circleShare(shape, point, radius), 0.01), 1e-7);
        }
    }
}

TEST(Window, ShiftedOverlapIsWithinThreePerThousandOfGeos) {
    Random random({2, 0});
    for (const shapes::Shape& shape : shapes::assorted()) {
        const Window window(shape);
        const SetCovariance covariance(window, 3, {});
        for (int trial = 0; trial < 40; ++trial) {
            const Point shift{4 * random.uniform() - 2, 4 * random.uniform() - 2};
            const double expected = GeosShape(shape).intersection(GeosShape(shape, shift)).area();
            EXPECT_NEAR(covariance.exactOverlap(shift), expected, 1e-9);
            EXPECT_NEAR(covariance.overlap(shift), expected, 0.003 * expected);
        }
    }
}

TEST(Window, PairProbabilityHasTheClosedFormOfATurnedRectangle) {
    Ring ring = shapes::rectangleRing(0, 0, 10, 15);
    for (Point& vertex : ring) vertex = turned(vertex, {0.8, 0.6});
    const std::vector<double> radii{0.01, 1, 5, 10};
    std::vector<double> expected(radii.size());
    std::transform(radii.begin(), radii.end(), expected.begin(),
                   [](double r) { return r * r / 150 * (pi - 4 * r * 25 / 450 + r * r / 300); });
    expectClose(pairProbabilities(Window({{ring, {}}}), radii, {}), expected, 1e-6);
    EXPECT_NEAR(pairProbabilities(Window(shapes::withIslands()), std::array{30.0}, {})[0], 1, 1e-5);
}

TEST(Window, DrawsAreUniform) {
    const Window window(shapes::withIslands());
    std::vector<double> onTriangle;
    for (const Point point : shapes::uniformPoints(window, 20000, 3)) onTriangle.push_back(point.x > 7 ? 1 : 0);
    expectMean(onTriangle, 8.5 / window.area());
}

} // namespace
} // namespace semis
