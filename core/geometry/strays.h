#pragma once

#include "core/pattern/point.h"

#include <vector>

namespace semis {

/// The indexes, rising, of the few places that a wide gap parts from all the others: at most one in ten, and each over
/// four times as far from the median as the farthest of the rest.
std::vector<std::size_t> findStrays(std::span<const Point> places);

} // namespace semis
