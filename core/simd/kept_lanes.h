#pragma once

#include "core/simd/padding.h"

#include <array>
#include <cstdint>

namespace semis::simd {

/// For each mask, its set lanes in order, four bits each. Highway's own Compress has such a table too, but in
/// version 1.0 GCC copies it to the stack at every call.
inline constexpr std::array<std::uint32_t, 1U << mostLanes> keptLanes = [] {
    std::array<std::uint32_t, 1U << mostLanes> table{};
    for (std::uint32_t mask = 0; mask < table.size(); ++mask)
        for (std::uint32_t lane = mostLanes; lane-- > 0;)
            if ((mask >> lane & 1U) != 0) table[mask] = table[mask] << 4U | lane;
    return table;
}();

} // namespace semis::simd
