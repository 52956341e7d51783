#pragma once

#include "core/simd/math_kernels.h"
#include "core/simd/sorted_points.h"

namespace semis::simd {

/// Counts the points of some runs in the equal rings around a centre, two at a time, which halves the stores: the cell
/// a * (rings + 1) + b of `table` counts a point in ring a and another in ring b. The last ring is beyond the limits.
void countInRings(const SortedPoints& grid, std::span<const SlotRange> runs, Point center, const EvenSteps& steps,
                  std::span<const double> limits, std::uint32_t* table);

/// A straight edge that is the only one within reach of a centre.
struct LoneEdge {
    double height;          ///< Its distance, which is well above 0.
    double squaredTouching; ///< Circles up to this squared radius lose nothing to it.
};

/// For the points of some runs, adds what Ripley's weight exceeds 1 by to their ring's `mostLanes` cells of `sums`.
/// The last ring is beyond the limits, and its sums mean nothing.
void addExcessInRings(const SortedPoints& grid, std::span<const SlotRange> runs, Point center, LoneEdge edge,
                      const EvenSteps& steps, std::span<const double> limits, double* sums);

} // namespace semis::simd
