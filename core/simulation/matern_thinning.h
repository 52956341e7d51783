#pragma once

#include "core/simulation/poisson.h"

namespace semis {

enum class Thinning { BothOfAPair, LaterOfAPair };

/// Matérn's processes I and II, from `candidates` uniform points in the window, and others at `intensity` around it.
std::vector<Point> drawMaternThinned(const Window& window, std::size_t candidates, double intensity, double radius,
                                     Thinning thinning, Random& random, const Progress& progress = {});

} // namespace semis
