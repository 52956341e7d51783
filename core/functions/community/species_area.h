#pragma once

#include "core/geometry/window.h"
#include "core/pairs/distance_bins.h"
#include "core/pattern/statistic.h"

namespace semis {

/// One curve of all the types: their mean number in the discs that lie wholly in the window.
Statistic speciesAreaStatistic(const Window& window, const DistanceBins& bins);

/// Coleman's curve, for types placed at random.
std::vector<double> randomSpeciesArea(std::span<const std::size_t> counts, double area, std::span<const double> radii);

} // namespace semis
