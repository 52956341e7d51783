#pragma once

#include <cstddef>

namespace semis::simd {

/// Kernels read and write whole vectors, so their arrays have this many spare elements at the end.
inline constexpr std::size_t padding = 16;

/// No kernel uses more lanes than this.
inline constexpr std::size_t mostLanes = 8;

} // namespace semis::simd
