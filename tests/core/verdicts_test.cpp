#include "core/geometry/circle_reach.h"
#include "core/geometry/lattice.h"
#include "core/inference/verdicts.h"
#include "tests/core/shapes.h"

#include <gtest/gtest.h>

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
