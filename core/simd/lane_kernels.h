#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace semis::simd {

/// Whole numbers of several patterns or types, side by side in two cache lines.
template <class Cell> struct alignas(64) Lanes {
    static constexpr std::size_t count = 128 / sizeof(Cell);
    std::array<Cell, count> cells;
};

/// The counts that go with a byte in each lane.
struct alignas(64) LaneCounts {
    std::array<std::int32_t, 128> cells;
};

/// The rows of one ring of distance end at `end` in a list.
struct RingRun {
    std::uint32_t ring;
    std::uint32_t end;
};

template <class Cell> struct RingRows {
    const Lanes<Cell>* table;
    const std::uint32_t* rows;
    std::span<const RingRun> runs;
    std::size_t usedLanes; ///< The sums of the others may be left as they are.
};

/// Adds each row to `sums[ring]`.
void addRows(const RingRows<std::int32_t>& rings, Lanes<std::int32_t>* sums);
void addRows(const RingRows<std::int64_t>& rings, Lanes<std::int64_t>* sums);

/// A cell holds a key from bit `shift` up, and a weight below. Adds each row to `sums[2 * ring]`, and its cells that
/// have their lane's key to `sums[2 * ring + 1]`. Only the bits of the sums below `shift` have a meaning.
void addMatches(const RingRows<std::int32_t>& rings, const Lanes<std::int32_t>& keys, int shift,
                Lanes<std::int32_t>* sums);

/// The same for several chunks of lanes, which share the walk along the rows where there are registers enough.
struct ChunkSpan {
    std::size_t count;
    std::size_t tableStride;
    std::size_t sumStride;
};

inline constexpr std::size_t mostChunksAtOnce = 4;
void addMatches(const RingRows<std::int64_t>& rings, ChunkSpan chunks, const Lanes<std::int64_t>* keys, int shift,
                Lanes<std::int64_t>* sums);

/// For points that all weigh 1, a cell is a key alone. Counts the rows in the first lane of `sums[2 * ring]`, and the
/// cells that have their lane's key in `sums[2 * ring + 1]`.
void countMatches(const RingRows<std::int8_t>& rings, const Lanes<std::int8_t>& keys, LaneCounts* sums);

/// Lists the `rows` whose entry of `rings` is `ring`, and returns how many they are. All three lists are padded.
std::size_t rowsOfRing(std::span<const std::int32_t> rings, const std::uint32_t* rows, std::int32_t ring,
                       std::uint32_t* found);

} // namespace semis::simd
