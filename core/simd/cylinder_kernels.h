#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace semis::simd {

inline constexpr std::size_t stepLanes = 32;

/// The cases of one step of time, in simulations side by side.
template <class Cell> struct alignas(64) StepLanes { std::array<Cell, stepLanes> cells; };

/// In each lane, a line: some cases are in doubt if they exceed the intercept plus the slope times their mean.
struct alignas(64) LaneLines {
    std::array<float, stepLanes> slopes;
    std::array<float, stepLanes> intercepts;
};

/// Lines are tried so many at a time.
inline constexpr std::size_t linesTogether = 4;

struct StepCheck {
    const float* expected; ///< For each step.
    std::span<const LaneLines> lines;
    bool mustReachEnd;
};

/// Adds to `sums` the given rows of a table, each as long as `sums`. Returns a bit for each lane in which some run of
/// steps is then in doubt.
std::uint32_t addAndCheck(const StepLanes<std::uint16_t>* table, std::span<const std::uint32_t> rows,
                          std::span<StepLanes<std::uint16_t>> sums, const StepCheck& check);
std::uint32_t addAndCheck(const StepLanes<std::int32_t>* table, std::span<const std::uint32_t> rows,
                          std::span<StepLanes<std::int32_t>> sums, const StepCheck& check);

} // namespace semis::simd
