#pragma once

#include "core/intensity/surface.h"
#include "core/support/progress.h"

namespace semis {

/// The rising thresholds that cut a density into at most `parts` classes with the least sum of squares of its square
/// root within them, weighted by the areas.
std::vector<double> bestThresholds(std::span<const double> densities, std::span<const double> areas, std::size_t parts,
                                   const Progress& progress = {});

/// The class of each pixel that has an area in the window, and -1 for the others. A density at a threshold is above it.
/// Smallest first, each patch under `leastArea` takes the class that it borders most.
std::vector<int> classifyPixels(const Surface& density, std::span<const double> areas,
                                std::span<const double> thresholds, double leastArea, const Progress& progress = {});

} // namespace semis
