#include "core/geometry/circle_reach.h"
#include "core/geometry/empty_margin.h"
#include "core/geometry/lattice.h"
#include "core/inference/repeats.h"
#include "core/inference/verdicts.h"
#include "core/network/junctions.h"
#include "tests/core/shapes.h"

#include <gtest/gtest.h>
#include <set>

namespace semis {
namespace {

TEST(Verdicts, IntervalOfAnEmptyTailHasAClosedForm) {
    const Estimate estimate = Estimate::ofTail(0, 199);
    EXPECT_DOUBLE_EQ(estimate.pValue, 0.005);
    EXPECT_EQ(estimate.low, 0);
    EXPECT_NEAR(estimate.high, 1 - std::pow(0.01, 1.0 / 199), 1e-12);
}

TEST(Verdicts, AnIntervalAcrossTheThresholdIsBorderline) {
    const auto verdictOf = [](std::size_t tail, std::size_t simulations) {
        return judge(std::array{Estimate::ofTail(tail, simulations)}, 0.05)[0].verdict;
    };
    EXPECT_EQ(verdictOf(0, 199), Verdict::Significant);
    EXPECT_EQ(verdictOf(17, 199), Verdict::Borderline);
    EXPECT_EQ(verdictOf(170, 1999), Verdict::NotSignificant);
}

TEST(Verdicts, AFamilyIsAdjustedByRank) {
    const std::vector<Judgement> family = judgeExact(std::array{0.04, 0.01, undefined, 0.9}, 0.05);
    EXPECT_DOUBLE_EQ(family[0].pAdjusted, 0.06);
    EXPECT_EQ(family[0].verdict, Verdict::NotSignificant);
    EXPECT_EQ(family[1].verdict, Verdict::Significant);
    EXPECT_EQ(family[2].verdict, Verdict::Untested);
}

TEST(Verdicts, ATestThatFailsItsLevelHelpsNoOtherToPass) {
    std::array family{Estimate::exact(0.001), Estimate::exact(0.04)};
    EXPECT_EQ(judge(family, 0.05)[1].verdict, Verdict::Significant);
    family[0].holdsLevel = false;
    const std::vector<Judgement> judged = judge(family, 0.05);
    EXPECT_EQ(judged[0].verdict, Verdict::Unreliable);
    EXPECT_EQ(judged[1].verdict, Verdict::NotSignificant);
    EXPECT_DOUBLE_EQ(judged[1].pVerdict, 0.08);
    EXPECT_EQ(strongestOf(judged), 0);
}

TEST(Verdicts, AClaimIsNoStrongerThanItsSupport) {
    std::vector<Judgement> tests = judgeExact(std::array{0.001}, 0.05);
    confirm(tests, judgeExact(std::array{0.3}, 0.05));
    EXPECT_EQ(tests[0].verdict, Verdict::NotSignificant);
    EXPECT_EQ(tests[0].pValue, 0.001);
    EXPECT_EQ(tests[0].pVerdict, 0.3);
    EXPECT_TRUE(tests[0].isOverruled(0.05));
}

TEST(Repeats, AreThinnedOrMoveTogether) {
    Pattern pattern = Pattern::of({{0, 0}, {0, 0}, {0, 0}, {1, 0}, {1, 0}, {2, 0}, {2, 0}, {3, 0}, {4, 0}});
    pattern.types = {0, 0, 0, 0, 0, 1, 1, 0, 1};
    pattern.typeCount = 2;
    EXPECT_EQ(repeatsByType(pattern), (std::vector<std::size_t>{3, 1}));
    EXPECT_EQ(withoutRepeats(pattern, std::vector{0.0, undefined}).countsByType(), (std::vector<std::size_t>{3, 3}));
    // Six points in twelve cells give 1.08 stacks of two or more, and 0.17 of three.
    EXPECT_NEAR(expectedRepeats(6, 0.5), 6 - 12 * (1 - std::exp(-0.5)), 1e-12);
    EXPECT_EQ(withoutRepeats(pattern, std::vector{0.5, 0.0}).countsByType(), (std::vector<std::size_t>{4, 2}));

    const NullModel null = amongEqualStacks(randomLabelling(), pattern);
    std::set<std::vector<TypeId>> drawn;
    for (std::uint64_t number = 1; number < 50; ++number) drawn.insert(null.draw(pattern, {}, {1, number}, {}).types);
    EXPECT_EQ(drawn, (std::set<std::vector<TypeId>>{{0, 0, 0, 0, 0, 1, 1, 0, 1},
                                                    {0, 0, 0, 1, 1, 0, 0, 0, 1},
                                                    {0, 0, 0, 0, 0, 1, 1, 1, 0},
                                                    {0, 0, 0, 1, 1, 0, 0, 1, 0}}));
}

TEST(EmptyMargin, IsFoundAllAroundOrOnOneSide) {
    const Window surveyed(shapes::rectangle(10, 10));
    const std::vector<Point> points = shapes::uniformPoints(surveyed, 1000, 1);
    EXPECT_EQ(unsurveyedShare(surveyed, points), 0);
    EXPECT_NEAR(unsurveyedShare(Window::rectangle({-1, -1, 11, 11}), points), 1 - 100.0 / 144, 0.03);
    EXPECT_NEAR(unsurveyedShare(Window::rectangle({0, 0, 12.5, 10}), points), 0.2, 0.02);
}

TEST(NodeEvents, StayOnNodesOfTheirKind) {
    std::vector<Route> routes{{{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}}}};
    for (const double x : {1, 2, 3}) routes.push_back({{{x, 0}, {x, 1}}});
    const Network network(routes);
    const NodeEvents events(network, Pattern::of({{1, 0}, {1, 0}, {1, 0}, {2, 0}, {2.5, 0}}));
    EXPECT_DOUBLE_EQ(events.share(), 0.8);
    std::set<double> visited;
    for (std::uint64_t number = 1; number < 30; ++number) {
        Random random({1, number});
        const std::vector<Point> places = events.draw(0, random);
        EXPECT_TRUE(places[0] == places[2] && places[2] != places[3] && places[3].y == 0);
        visited.insert(places[0].x);
    }
    EXPECT_EQ(visited, (std::set<double>{1, 2, 3}));
}

TEST(Lattice, CountsTheNodesOfGausssCircle) {
    EXPECT_NEAR(latticeExcess({2, 2}, 10, 1e-9), 81 / (25 * std::numbers::pi), 1e-12);
}

TEST(CircleReach, EndsWhereCirclesLeaveTheWindowWhole) {
    EXPECT_NEAR(circleReach(Window(shapes::rectangle(30, 40))), 25, 1e-9);
    // A circle in a strip of width 1 keeps about 1 / (pi r) of its length.
    EXPECT_LT(circleReach(Window(shapes::rectangle(1000, 1))), 100 / std::numbers::pi);
}

} // namespace
} // namespace semis
