#pragma once

#include "core/space/space.h"
#include "core/support/progress.h"

namespace semis {

/// For each zone, its neighbours in rising order.
using Neighborhoods = std::vector<std::vector<std::uint32_t>>;

/// These two throw TooManyLinks rather than keep more than `mostLinks`.
Neighborhoods zonesWithin(const Space& centers, double distance, double tolerance, std::size_t mostLinks,
                          const Progress& progress);
/// All the zones that tie for the last place are kept.
Neighborhoods nearestZones(const Space& centers, std::size_t count, double tolerance, std::size_t mostLinks,
                           const Progress& progress);

struct TooManyLinks : std::exception {};

/// The shortest distance within which every zone has a neighbour.
double connectingDistance(const StraightSpace& centers, const Progress& progress);

} // namespace semis
