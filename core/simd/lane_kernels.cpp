#include "core/simd/lane_kernels.h"

#include "core/simd/kept_lanes.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/lane_kernels.cpp"
#include <hwy/foreach_target.h> // Before the other Highway headers.

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace semis::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Two vectors of two rows at a time: with more, GCC pushes the sums out of the registers.
template <bool Matches, class Cell>
HWY_INLINE void addRings(const RingRows<Cell>& rings, const Lanes<Cell>& keys, int shift, Lanes<Cell>* sums) {
    const hn::CappedTag<Cell, Lanes<Cell>::count / 2> d;
    // Sums wrap around, which only unsigned numbers may.
    const hn::RebindToUnsigned<decltype(d)> du;
    using Vector = hn::Vec<decltype(du)>;
    const std::size_t lanes = hn::Lanes(d);
    const auto limit = hn::Set(d, Cell{1} << shift);
    const Lanes<Cell>* const table = rings.table;
    const std::uint32_t* const rows = rings.rows;
    for (std::size_t first = 0; first < rings.usedLanes; first += 2 * lanes) {
        const auto load = [&](const Lanes<Cell>& from, std::size_t part)
                              HWY_ATTR { return hn::BitCast(du, hn::Load(d, &from.cells[first + part * lanes])); };
        const auto addTo = [&](Lanes<Cell>& to, std::size_t part, Vector sum) HWY_ATTR {
            hn::Store(hn::BitCast(d, hn::Add(load(to, part), sum)), d, &to.cells[first + part * lanes]);
        };
        const Vector lowKeys = load(keys, 0);
        const Vector highKeys = load(keys, 1);
        const auto take = [&](Vector cells, Vector own, Vector& all, Vector& matched) HWY_ATTR {
            if (Matches) cells = hn::Xor(cells, own);
            all = hn::Add(all, cells);
            const auto signedCells = hn::BitCast(d, cells);
            // Another key leaves the limit itself, or 0: either way nothing below the shift.
            if constexpr (Matches && sizeof(Cell) == 4)
                matched = hn::Add(matched, hn::BitCast(du, hn::Min(signedCells, limit)));
            else if constexpr (Matches)
                matched =
                    hn::Add(matched, hn::BitCast(du, hn::IfThenElseZero(hn::Lt(signedCells, limit), signedCells)));
        };
        std::size_t i = 0;
        for (const RingRun run : rings.runs) {
            // NOLINTNEXTLINE(readability-isolate-declaration)
            Vector allLow = hn::Zero(du), allHigh = allLow, matchedLow = allLow, matchedHigh = allLow;
            const auto takeRow = [&](const Lanes<Cell>& row) HWY_ATTR {
                take(load(row, 0), lowKeys, allLow, matchedLow);
                take(load(row, 1), highKeys, allHigh, matchedHigh);
            };
            HWY_UNROLL(1)
            for (; i + 2 <= run.end; i += 2) {
                takeRow(table[rows[i]]);
                takeRow(table[rows[i + 1]]);
            }
            if (i < run.end) takeRow(table[rows[i++]]);
            Lanes<Cell>* const ring = sums + std::size_t{run.ring} * (Matches ? 2 : 1);
            addTo(ring[0], 0, allLow);
            addTo(ring[0], 1, allHigh);
            if constexpr (Matches) {
                addTo(ring[1], 0, matchedLow);
                addTo(ring[1], 1, matchedHigh);
            }
        }
    }
}

void addRows32(const RingRows<std::int32_t>& rings, Lanes<std::int32_t>* sums) {
    addRings<false>(rings, *sums, 0, sums);
}

void addMatches32(const RingRows<std::int32_t>& rings, const Lanes<std::int32_t>& keys, int shift,
                  Lanes<std::int32_t>* sums) {
    addRings<true>(rings, keys, shift, sums);
}

void addRows64(const RingRows<std::int64_t>& rings, Lanes<std::int64_t>* sums) {
    addRings<false>(rings, *sums, 0, sums);
}

void addMatches64(const RingRows<std::int64_t>& rings, const Lanes<std::int64_t>& keys, int shift,
                  Lanes<std::int64_t>* sums) {
    addRings<true>(rings, keys, shift, sums);
}

#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
template <std::size_t Vectors>
HWY_INLINE void addWideMatches(const RingRows<std::int64_t>& rings, ChunkSpan chunks, const Lanes<std::int64_t>* keys,
                               int shift, Lanes<std::int64_t>* sums) {
    const hn::FixedTag<std::uint64_t, 8> d;
    using Row = std::array<hn::Vec<decltype(d)>, Vectors>;
    const auto partOf = [](auto* first, std::size_t stride, std::size_t part) {
        return first[part / 2 * stride].cells.data() + part % 2 * 8;
    };
    const auto load = [&](const std::int64_t* cells)
                          HWY_ATTR { return hn::BitCast(d, hn::Load(hn::RebindToSigned<decltype(d)>(), cells)); };
    const auto addTo = [&](std::int64_t* cells, hn::Vec<decltype(d)> sum) HWY_ATTR {
        const hn::RebindToSigned<decltype(d)> di;
        hn::Store(hn::BitCast(di, hn::Add(load(cells), sum)), di, cells);
    };
    const auto limit = hn::Set(d, std::uint64_t{1} << shift);
    Row own;
    for (std::size_t part = 0; part < Vectors; ++part) own[part] = load(partOf(keys, 1, part));
    std::size_t i = 0;
    for (const RingRun run : rings.runs) {
        Row all;
        all.fill(hn::Zero(d));
        Row matched = all;
        HWY_UNROLL(1)
        for (; i < run.end; ++i) {
            const Lanes<std::int64_t>* const row = rings.table + rings.rows[i];
            HWY_UNROLL(8)
            for (std::size_t part = 0; part < Vectors; ++part) {
                const auto cells = hn::Xor(load(partOf(row, chunks.tableStride, part)), own[part]);
                all[part] = hn::Add(all[part], cells);
                matched[part] = hn::Add(matched[part], hn::Min(cells, limit));
            }
        }
        HWY_UNROLL(8)
        for (std::size_t part = 0; part < Vectors; ++part) {
            addTo(partOf(sums + 2 * std::size_t{run.ring}, chunks.sumStride, part), all[part]);
            addTo(partOf(sums + 2 * std::size_t{run.ring} + 1, chunks.sumStride, part), matched[part]);
        }
    }
}
#endif

void addChunkMatches64(const RingRows<std::int64_t>& rings, ChunkSpan chunks, const Lanes<std::int64_t>* keys,
                       int shift, Lanes<std::int64_t>* sums) {
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
    if (chunks.count == 4) return addWideMatches<8>(rings, chunks, keys, shift, sums);
    if (chunks.count == 3) return addWideMatches<6>(rings, chunks, keys, shift, sums);
    if (chunks.count == 2) return addWideMatches<4>(rings, chunks, keys, shift, sums);
#endif
    for (std::size_t chunk = 0; chunk < chunks.count; ++chunk) {
        constexpr std::size_t lanes = Lanes<std::int64_t>::count;
        addMatches64({rings.table + chunk * chunks.tableStride, rings.rows, rings.runs,
                      std::min(rings.usedLanes - chunk * lanes, lanes)},
                     keys[chunk], shift, sums + chunk * chunks.sumStride);
    }
}

void countMatchesKernel(const RingRows<std::int8_t>& rings, const Lanes<std::int8_t>& keys, LaneCounts* sums) {
    const hn::CappedTag<std::int8_t, 32> d;
    const hn::RebindToUnsigned<decltype(d)> du;
    const hn::CappedTag<std::int32_t, 8> wide;
    const std::size_t lanes = hn::Lanes(d);
    std::uint32_t begin = 0;
    for (const RingRun run : rings.runs) {
        LaneCounts* const ring = sums + 2 * std::size_t{run.ring};
        ring[0].cells[0] += static_cast<std::int32_t>(run.end - begin);
        // A byte counts up to 255.
        for (std::uint32_t end = 0; begin < run.end; begin = end) {
            end = std::min(begin + 255, run.end);
            Lanes<std::uint8_t> counts; // NOLINT(cppcoreguidelines-pro-type-member-init)
            for (std::size_t first = 0; first < keys.cells.size(); first += 4 * lanes) {
                const auto take = [&](const Lanes<std::int8_t>& row, std::size_t part,
                                      hn::Vec<decltype(du)>& count) HWY_ATTR {
                    const std::size_t lane = first + part * lanes;
                    count = hn::Sub(count, hn::BitCast(du, hn::VecFromMask(d, hn::Eq(hn::Load(d, &row.cells[lane]),
                                                                                     hn::Load(d, &keys.cells[lane])))));
                };
                // NOLINTNEXTLINE(readability-isolate-declaration)
                auto count0 = hn::Zero(du), count1 = count0, count2 = count0, count3 = count0;
                for (std::uint32_t i = begin; i < end; ++i) {
                    const Lanes<std::int8_t>& row = rings.table[rings.rows[i]];
                    take(row, 0, count0);
                    take(row, 1, count1);
                    take(row, 2, count2);
                    take(row, 3, count3);
                }
                hn::Store(count0, du, &counts.cells[first]);
                hn::Store(count1, du, &counts.cells[first + lanes]);
                hn::Store(count2, du, &counts.cells[first + 2 * lanes]);
                hn::Store(count3, du, &counts.cells[first + 3 * lanes]);
            }
            for (std::size_t lane = 0; lane < keys.cells.size(); lane += hn::Lanes(wide)) {
                const auto found =
                    hn::PromoteTo(wide, hn::Load(hn::Rebind<std::uint8_t, decltype(wide)>(), &counts.cells[lane]));
                hn::Store(hn::Add(hn::Load(wide, &ring[1].cells[lane]), found), wide, &ring[1].cells[lane]);
            }
        }
    }
}

std::size_t rowsOfRingKernel(std::span<const std::int32_t> rings, const std::uint32_t* rows, std::int32_t ring,
                             std::uint32_t* found) {
    const hn::CappedTag<std::int32_t, mostLanes> d;
    const hn::RebindToUnsigned<decltype(d)> du;
    const std::size_t lanes = hn::Lanes(d);
    const auto shifts = hn::ShiftLeft<2>(hn::Iota(du, 0));
    std::size_t count = 0;
    const auto keep = [&](std::size_t i, unsigned wanted) HWY_ATTR {
        std::array<std::uint8_t, 8> bits; // NOLINT(cppcoreguidelines-pro-type-member-init)
        hn::StoreMaskBits(d, hn::Eq(hn::LoadU(d, &rings[i]), hn::Set(d, ring)), bits.data());
        const unsigned kept = bits[0] & wanted;
        const auto order =
            hn::BitCast(d, hn::And(hn::Shr(hn::Set(du, keptLanes[kept]), shifts), hn::Set(du, mostLanes - 1)));
        hn::StoreU(hn::TableLookupLanes(hn::LoadU(du, rows + i), hn::IndicesFromVec(du, order)), du, found + count);
        count += hwy::PopCount(kept);
    };
    std::size_t i = 0;
    for (; i + lanes < rings.size(); i += lanes) keep(i, ~0U);
    keep(i, (1U << (rings.size() - i)) - 1);
    return count;
}

} // namespace semis::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace semis::simd {

HWY_EXPORT(addRows32);
HWY_EXPORT(addMatches32);
HWY_EXPORT(addRows64);
HWY_EXPORT(addChunkMatches64);
HWY_EXPORT(countMatchesKernel);
HWY_EXPORT(rowsOfRingKernel);

void countMatches(const RingRows<std::int8_t>& rings, const Lanes<std::int8_t>& keys, LaneCounts* sums) {
    HWY_DYNAMIC_DISPATCH(countMatchesKernel)(rings, keys, sums);
}

std::size_t rowsOfRing(std::span<const std::int32_t> rings, const std::uint32_t* rows, std::int32_t ring,
                       std::uint32_t* found) {
    return HWY_DYNAMIC_DISPATCH(rowsOfRingKernel)(rings, rows, ring, found);
}

void addRows(const RingRows<std::int32_t>& rings, Lanes<std::int32_t>* sums) {
    HWY_DYNAMIC_DISPATCH(addRows32)(rings, sums);
}

void addMatches(const RingRows<std::int32_t>& rings, const Lanes<std::int32_t>& keys, int shift,
                Lanes<std::int32_t>* sums) {
    HWY_DYNAMIC_DISPATCH(addMatches32)(rings, keys, shift, sums);
}

void addRows(const RingRows<std::int64_t>& rings, Lanes<std::int64_t>* sums) {
    HWY_DYNAMIC_DISPATCH(addRows64)(rings, sums);
}

void addMatches(const RingRows<std::int64_t>& rings, ChunkSpan chunks, const Lanes<std::int64_t>* keys, int shift,
                Lanes<std::int64_t>* sums) {
    HWY_DYNAMIC_DISPATCH(addChunkMatches64)(rings, chunks, keys, shift, sums);
}

} // namespace semis::simd
#endif
