#pragma once

#include "core/simd/lane_kernels.h"

namespace semis::simd {

/// A lane is in doubt if its sum of the rows up to `end` exceeds `expected` plus `deviation` times its score.
struct SumCheck {
    std::uint32_t end;
    float expected;
    float deviation;
};

template <class Cell> struct CheckedRows {
    const Lanes<Cell>* table;
    const std::uint32_t* rows;
    std::span<const SumCheck> checks;
    const float* scores; ///< One for each lane.
};

/// Goes on from the check `next`, and returns the first that leaves a lane in doubt, or the number of checks.
/// `sums` hold the rows before the first check, and then those up to the one that is returned.
std::size_t addUntilDoubt(const CheckedRows<std::uint16_t>& rows, std::size_t next, Lanes<std::uint16_t>& sums);
std::size_t addUntilDoubt(const CheckedRows<std::int32_t>& rows, std::size_t next, Lanes<std::int32_t>& sums);

} // namespace semis::simd
