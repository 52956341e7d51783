#pragma once

#include "core/pattern/point.h"

#include <cstdint>

namespace semis {

/// How far along Hilbert's curve a cell of a 65,536 by 65,536 grid lies.
std::uint32_t hilbertKey(std::uint32_t column, std::uint32_t row);

/// Sorts indexes of `places` along Hilbert's curve over their bounding square, once they are turned by `angle`.
/// Those that share a cell keep their order.
void sortAlongHilbertCurve(std::span<std::uint32_t> indexes, std::span<const Point> places, double angle);

} // namespace semis
