#pragma once

#include "core/simd/padding.h"
#include "core/simd/sorted_points.h"

namespace semis::simd {

/// The most neighbours in one batch: small enough for the first-level cache.
inline constexpr std::size_t batchSize = 1024;

/// Chords are widened or narrowed by this share, so that their rounding never decides whether a pair counts.
inline constexpr double chordMargin = 1e-12;

/// Stores the points of the runs with squaredGap < d^2 <= squaredReach, from `nextRun` on, until the runs end or
/// the batch is full. Advances `nextRun`, shortens a run left unfinished, and returns the number stored.
/// `gridSlots` may be null.
std::size_t collectNeighbors(const SortedPoints& grid, std::span<SlotRange> runs, std::size_t& nextRun, Point center,
                             double squaredGap, double squaredReach, double* squaredDistances, std::int64_t* gridSlots);

/// Whole-number weights in slot order, padded, and their running totals from zero.
struct SlotWeights {
    const std::int64_t* values;
    const std::int64_t* totals;
};

/// Adds to `sums` the rows' weight within each of the rising `squaredLimits` of `center`. The middle of each chord
/// comes from the running totals, so the cost follows the circles' lengths and not the discs' areas.
void sumDiscs(const SortedPoints& grid, std::span<const SortedPoints::Row> rows, SlotWeights weights, Point center,
              std::span<const double> squaredLimits, std::int64_t* sums);

} // namespace semis::simd
