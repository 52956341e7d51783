#include "core/simd/pair_kernels.h"

#include "core/simd/kept_lanes.h"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/pair_kernels.cpp"
#include <hwy/foreach_target.h> // Before the other Highway headers.

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace semis::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Reals = hn::CappedTag<double, mostLanes>;
using Integers = hn::RebindToSigned<Reals>;

/// Not fused, so that every target finds the same distance as semis::squaredDistance.
HWY_INLINE hn::Vec<Reals> squaredDistances(const double* x, const double* y, Point center) {
    const Reals d;
    const auto dx = hn::Sub(hn::LoadU(d, x), hn::Set(d, center.x));
    const auto dy = hn::Sub(hn::LoadU(d, y), hn::Set(d, center.y));
    return hn::Add(hn::Mul(dx, dx), hn::Mul(dy, dy));
}

template <bool WithSlots>
HWY_INLINE std::size_t collectRuns(const SortedPoints& grid, std::span<SlotRange> runs, std::size_t& nextRun,
                                   Point center, double squaredGap, double squaredReach, double* HWY_RESTRICT found,
                                   std::int64_t* HWY_RESTRICT gridSlots) {
    const Reals d;
    const Integers di;
    const hn::RebindToUnsigned<Reals> du;
    const auto lanes = static_cast<std::int64_t>(hn::Lanes(d));
    const double* const x = grid.x();
    const double* const y = grid.y();
    const auto shifts = hn::ShiftLeft<2>(hn::Iota(du, 0));
    std::size_t count = 0;
    const auto lanesInOrder = hn::Iota(di, 0);
    const auto isWithin = [&](hn::Vec<Reals> squared) HWY_ATTR {
        return hn::And(hn::Le(squared, hn::Set(d, squaredReach)), hn::Gt(squared, hn::Set(d, squaredGap)));
    };
    const auto keep = [&](std::int64_t slot, unsigned wanted) HWY_ATTR {
        const auto squared = squaredDistances(x + slot, y + slot, center);
        std::array<std::uint8_t, 8> bits; // NOLINT(cppcoreguidelines-pro-type-member-init)
        hn::StoreMaskBits(d, isWithin(squared), bits.data());
        const unsigned kept = bits[0] & wanted;
        const auto order =
            hn::BitCast(di, hn::And(hn::Shr(hn::Set(du, keptLanes[kept]), shifts), hn::Set(du, mostLanes - 1)));
        hn::StoreU(hn::TableLookupLanes(squared, hn::IndicesFromVec(d, order)), d, found + count);
        if constexpr (WithSlots) hn::StoreU(hn::Add(hn::Set(di, slot), order), di, gridSlots + count);
        count += hwy::PopCount(kept);
    };
    std::size_t at = nextRun;
    for (; at < runs.size(); ++at) {
        SlotRange& run = runs[at];
        const std::int64_t end =
            std::min<std::int64_t>(run.end, run.begin + static_cast<std::int64_t>(batchSize - count));
        std::int64_t slot = run.begin;
        // Along a long run, nearly every vector is kept or dropped whole. Branching on that lets the processor run
        // ahead.
        for (const bool isLong = end - slot > 16 * lanes; isLong && slot + 3 * lanes < end; slot += 3 * lanes) {
            const auto first = squaredDistances(x + slot, y + slot, center);
            const auto second = squaredDistances(x + slot + lanes, y + slot + lanes, center);
            const auto third = squaredDistances(x + slot + 2 * lanes, y + slot + 2 * lanes, center);
            const auto farthest = hn::Max(hn::Max(first, second), third);
            const auto nearest = hn::Min(hn::Min(first, second), third);
            if (HWY_LIKELY(hn::AllTrue(
                    d, hn::And(hn::Le(farthest, hn::Set(d, squaredReach)), hn::Gt(nearest, hn::Set(d, squaredGap)))))) {
                hn::StoreU(first, d, found + count);
                hn::StoreU(second, d, found + count + lanes);
                hn::StoreU(third, d, found + count + 2 * lanes);
                for (std::int64_t part = 0; WithSlots && part < 3 * lanes; part += lanes)
                    hn::StoreU(hn::Add(hn::Set(di, slot + part), lanesInOrder), di, gridSlots + count + part);
                count += 3 * lanes;
            } else if (!hn::AllTrue(d, hn::Le(farthest, hn::Set(d, squaredGap)))) {
                for (std::int64_t part = 0; part < 3 * lanes; part += lanes) keep(slot + part, ~0U);
            }
        }
        HWY_UNROLL(1)
        for (; slot + lanes < end; slot += lanes) keep(slot, ~0U);
        keep(slot, (1U << static_cast<unsigned>(end - slot)) - 1);
        if (end < run.end) {
            run.begin = static_cast<Slot>(end);
            break;
        }
    }
    nextRun = at;
    return count;
}

std::size_t collectNeighborsKernel(const SortedPoints& grid, std::span<SlotRange> runs, std::size_t& nextRun,
                                   Point center, double squaredGap, double squaredReach, double* found,
                                   std::int64_t* gridSlots) {
    return gridSlots ? collectRuns<true>(grid, runs, nextRun, center, squaredGap, squaredReach, found, gridSlots)
                     : collectRuns<false>(grid, runs, nextRun, center, squaredGap, squaredReach, found, gridSlots);
}

/// Radii are taken in groups whose work arrays fit on the stack.
constexpr std::size_t groupSize = 64;

/// Where a group's circles cross one row. Points between the two inner cells are certainly within the circle,
/// and points beyond the outer cells certainly not.
struct Chords {
    std::array<double, groupSize + padding> outer;
    std::array<double, groupSize + padding> inner;
    std::array<std::array<std::int64_t, groupSize + padding>, 4> cells;
};

HWY_INLINE void findChords(const SortedPoints::Row& row, Point center, double nearSquared, const double* limits,
                           std::size_t first, std::size_t count, Chords& chords) {
    const Reals d;
    const double farSquared = square(std::max(row.box.yMax - center.y, center.y - row.box.yMin));
    for (std::size_t k = first; k < count; k += hn::Lanes(d)) {
        const auto limit = hn::LoadU(d, limits + k);
        const auto outer =
            hn::Sqrt(hn::Max(hn::MulSub(limit, hn::Set(d, 1 + chordMargin), hn::Set(d, nearSquared)), hn::Zero(d)));
        const auto inner =
            hn::Sqrt(hn::Max(hn::MulSub(limit, hn::Set(d, 1 - chordMargin), hn::Set(d, farSquared)), hn::Zero(d)));
        hn::StoreU(outer, d, &chords.outer[k]);
        hn::StoreU(inner, d, &chords.inner[k]);
        for (std::size_t end = 0; end < 4; ++end) {
            const auto half = end == 0 || end == 3 ? outer : inner;
            const auto x = end < 2 ? hn::Sub(hn::Set(d, center.x), half) : hn::Add(hn::Set(d, center.x), half);
            const auto cell =
                hn::Add(hn::Mul(hn::Sub(x, hn::Set(d, row.box.xMin)), hn::Set(d, row.cellsPerUnit)), hn::Set(d, 1.0));
            hn::StoreU(hn::ConvertTo(Integers(), hn::Min(hn::Max(cell, hn::Zero(d)), hn::Set(d, row.lastCell()))),
                       Integers(), &chords.cells[end][k]);
        }
    }
}

/// Tests the slots from `begin` to `end`. The first vectors are taken whatever the length, which spares a branch
/// that cannot be predicted.
HWY_INLINE hn::Vec<Integers> addWithin(hn::Vec<Integers> sum, const double* x, const double* y,
                                       const std::int64_t* weights, Point center, double limit, std::int64_t begin,
                                       std::int64_t end) {
    const Reals d;
    const Integers di;
    const auto lanes = static_cast<std::int64_t>(hn::Lanes(d));
    const auto last = hn::Set(di, end);
    auto gridSlots = hn::Add(hn::Set(di, begin), hn::Iota(di, 0));
    do {
        for (int step = 0; step < 2; ++step, begin += lanes) {
            const auto within =
                hn::RebindMask(di, hn::Le(squaredDistances(x + begin, y + begin, center), hn::Set(d, limit)));
            sum = hn::Add(sum,
                          hn::IfThenElseZero(hn::And(within, hn::Lt(gridSlots, last)), hn::LoadU(di, weights + begin)));
            gridSlots = hn::Add(gridSlots, hn::Set(di, lanes));
        }
    } while (begin < end);
    return sum;
}

void sumGroup(const SortedPoints& grid, std::span<const SortedPoints::Row> rows, SlotWeights weights, Point center,
              std::span<const double> squaredLimits, std::int64_t* HWY_RESTRICT sums) {
    constexpr Slot longRun = 96;
    const Integers di;
    const std::size_t count = squaredLimits.size();
    const double* const x = grid.x();
    const double* const y = grid.y();
    std::array<double, groupSize + padding> limits{};
    std::copy(squaredLimits.begin(), squaredLimits.end(), limits.begin());
    HWY_ALIGN std::array<std::int64_t, groupSize * mostLanes> tested{};
    Chords chords;
    for (const SortedPoints::Row& row : rows) {
        const double nearSquared = square(std::max({row.box.yMin - center.y, center.y - row.box.yMax, 0.0}));
        const auto first = static_cast<std::size_t>(
            std::lower_bound(squaredLimits.begin(), squaredLimits.end(), nearSquared) - squaredLimits.begin());
        findChords(row, center, nearSquared, limits.data(), first, count, chords);
        const Slot* const starts = grid.cellStarts() + row.firstCell;
        for (std::size_t k = first; k < count; ++k) {
            SlotRange left{starts[chords.cells[0][k]], starts[chords.cells[1][k] + 1]};
            SlotRange right{starts[chords.cells[2][k]], starts[chords.cells[3][k] + 1]};
            if (HWY_UNLIKELY((left.end - left.begin) + (right.end - right.begin) > longRun)) {
                left = {grid.slotBefore(row, center.x - chords.outer[k]),
                        grid.slotAfter(row, center.x - chords.inner[k])};
                right = {grid.slotBefore(row, center.x + chords.inner[k]),
                         grid.slotAfter(row, center.x + chords.outer[k])};
            }
            right.begin = std::max(right.begin, left.end);
            sums[k] += weights.totals[right.begin] - weights.totals[left.end];
            auto sum = hn::Load(di, &tested[k * mostLanes]);
            if (left.end > row.range.begin)
                sum = addWithin(sum, x, y, weights.values, center, limits[k], left.begin, left.end);
            if (right.begin < row.range.end)
                sum = addWithin(sum, x, y, weights.values, center, limits[k], right.begin, right.end);
            hn::Store(sum, di, &tested[k * mostLanes]);
        }
    }
    for (std::size_t k = 0; k < count; ++k)
        sums[k] += hn::GetLane(hn::SumOfLanes(di, hn::Load(di, &tested[k * mostLanes])));
}

void sumDiscsKernel(const SortedPoints& grid, std::span<const SortedPoints::Row> rows, SlotWeights weights,
                    Point center, std::span<const double> squaredLimits, std::int64_t* sums) {
    for (std::size_t first = 0; first < squaredLimits.size(); first += groupSize)
        sumGroup(grid, rows, weights, center,
                 squaredLimits.subspan(first, std::min(groupSize, squaredLimits.size() - first)), sums + first);
}

} // namespace semis::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace semis::simd {

HWY_EXPORT(collectNeighborsKernel);
HWY_EXPORT(sumDiscsKernel);

std::size_t collectNeighbors(const SortedPoints& grid, std::span<SlotRange> runs, std::size_t& nextRun, Point center,
                             double squaredGap, double squaredReach, double* squaredDistances,
                             std::int64_t* gridSlots) {
    return HWY_DYNAMIC_DISPATCH(collectNeighborsKernel)(grid, runs, nextRun, center, squaredGap, squaredReach,
                                                        squaredDistances, gridSlots);
}

void sumDiscs(const SortedPoints& grid, std::span<const SortedPoints::Row> rows, SlotWeights weights, Point center,
              std::span<const double> squaredLimits, std::int64_t* sums) {
    HWY_DYNAMIC_DISPATCH(sumDiscsKernel)(grid, rows, weights, center, squaredLimits, sums);
}

} // namespace semis::simd
#endif
