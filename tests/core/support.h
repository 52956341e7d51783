#pragma once

#include "tests/core/shapes.h"

#include <gmock/gmock.h>
#include <hwy/targets.h>

namespace semis {

inline constexpr std::array<TypePair, 1> firstType{{{0, 0}}};

/// Equal to a relative tolerance, and undefined in the same places.
inline void expectClose(std::span<const double> actual, const std::vector<double>& expected, double tolerance = 1e-9) {
    ASSERT_EQ(actual.size(), expected.size());
    for (std::size_t i = 0; i < actual.size(); ++i) {
        if (isDefined(expected[i]))
            EXPECT_NEAR(actual[i], expected[i], tolerance * std::abs(expected[i]) + 1e-13) << "at " << i;
        else
            EXPECT_FALSE(isDefined(actual[i])) << "at " << i;
    }
}

template <class Check> void onEveryVectorTarget(const Check& check) {
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        SCOPED_TRACE(hwy::TargetName(target));
        hwy::SetSupportedTargetsForTest(target);
        check();
    }
    hwy::SetSupportedTargetsForTest(0);
}

/// `pValue(trial)` must be at most 5% as often as that, to within three standard errors.
template <class PValue> void expectLevel(int trials, const PValue& pValue) {
    int rejected = 0;
    for (int trial = 0; trial < trials; ++trial) rejected += pValue(static_cast<std::uint64_t>(trial)) <= 0.05 ? 1 : 0;
    EXPECT_NEAR(rejected, 0.05 * trials, 3 * std::sqrt(0.05 * 0.95 * trials));
}

/// The mean of some draws must be `expected`, to within four standard errors.
inline void expectMean(const std::vector<double>& draws, double expected) {
    const auto count = static_cast<double>(draws.size());
    double sum = 0;
    double squares = 0;
    for (const double draw : draws) {
        sum += draw;
        squares += square(draw);
    }
    EXPECT_NEAR(sum / count, expected, 4 * std::sqrt((squares / count - square(sum / count)) / (count - 1)));
}

} // namespace semis
