#pragma once

#include "core/functions/curve_points.h"
#include "core/geometry/window.h"

namespace semis {

/// The order is public: it gives the indexes of the FUNCTION parameter.
enum class NearestFunction { G, F, J };

/// Distances run to the nearest point of the neighbour type. Keeps a reference to the window.
Statistic nearestNeighborStatistic(const Window& window, const DistanceBins& bins, NearestFunction function,
                                   bool borderCorrected);

std::vector<double> nearestNeighborBenchmark(NearestFunction function, std::span<const double> radii, double intensity);

/// Three values for each curve: Clark and Evans's R, its z, and Skellam's index.
Statistic clarkEvansStatistic(double area);

/// Pielou's alpha, from about `locations` places of the window to their nearest point of the neighbour type.
Statistic pielouStatistic(const Window& window, std::size_t locations);

} // namespace semis
