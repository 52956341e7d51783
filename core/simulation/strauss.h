#pragma once

#include "core/geometry/window.h"
#include "core/simulation/no_room.h"
#include "core/support/progress.h"
#include "core/support/random.h"

#include <optional>

namespace semis {

/// Each pair multiplies the density by the factor of the first of the rising radii that it is within.
struct StraussModel {
    std::vector<double> radii;
    std::vector<double> factors;

    /// The radius within which every factor is 0.
    double hardCore() const;
};

/// Metropolis-Hastings with births and deaths, from an empty window. No factor may exceed 1.
std::vector<Point> drawStrauss(const Window& window, const StraussModel& model, double activity,
                               std::uint64_t iterations, Random& random, const Progress& progress = {});

/// Metropolis-Hastings with moves, from uniform points. Nothing if a forbidden pair is still there at the end.
std::optional<std::vector<Point>> drawStraussOfCount(const Window& window, const StraussModel& model, std::size_t count,
                                                     std::uint64_t iterations, Random& random,
                                                     const Progress& progress = {});

/// The same with enough moves for a null model. Throws NoRoom if the hard core leaves none.
std::vector<Point> drawSettledStrauss(const Window& window, const StraussModel& model, std::size_t count,
                                      Random& random, const Progress& progress = {});

/// Oler's bound on the points that can keep `distance` apart in a window of `parts` polygons.
double packingBound(const Window& window, double distance, std::size_t parts);

} // namespace semis
