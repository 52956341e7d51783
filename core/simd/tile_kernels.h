#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace semis::simd {

inline constexpr std::size_t smallTileSize = 64;

/// Places around the middle of their tile, in steps of distance.
struct alignas(64) TilePlaces {
    std::array<float, smallTileSize> x;
    std::array<float, smallTileSize> y;
};

struct alignas(64) TileWeights {
    std::array<std::int32_t, smallTileSize> values;
};

/// A sum that is spread over the lanes.
struct alignas(64) SpreadSum {
    std::array<std::int32_t, 16> parts;
};

/// A centre, in the tile's own frame, and the circles that may cross the tile.
struct TileVisit {
    float x;
    float y;
    std::int32_t firstCircle;
    std::int32_t endCircle;
    SpreadSum* sums; ///< One for each circle.
    bool isInDoubt;
};

/// Circle k has the radius `offset` + k. Adds to each visit's sums the weight within its circles, unless a place is
/// within `doubt` of one: that visit is then only marked.
void addTileToCircles(const TilePlaces& places, const TileWeights& weights, float offset, float doubt,
                      std::span<TileVisit> visits);

} // namespace semis::simd
