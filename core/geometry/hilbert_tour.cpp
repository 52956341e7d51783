#include "core/geometry/hilbert_tour.h"

#include <vector>

namespace semis {

std::uint32_t hilbertKey(std::uint32_t column, std::uint32_t row) {
    std::uint32_t key = 0;
    for (unsigned bit = 16; bit-- > 0;) {
        const std::uint32_t east = column >> bit & 1U;
        const std::uint32_t north = row >> bit & 1U;
        key = key << 2U | east << 1U | (east ^ north);
        // The two southern quarters hold the curve mirrored about a diagonal.
        const std::uint32_t mirror = (north - 1) & (column ^ row ^ (0 - east));
        column ^= mirror;
        row ^= mirror;
    }
    return key;
}

void sortAlongHilbertCurve(std::span<std::uint32_t> indexes, std::span<const Point> places, double angle) {
    const Point turn{std::cos(angle), std::sin(angle)};
    const auto placeOf = [&](std::uint32_t index) { return turned(places[index] - places[0], turn); };
    Box bounds;
    for (const std::uint32_t index : indexes) bounds.include(placeOf(index));
    const double side = std::max(bounds.width(), bounds.height());
    const auto cellOf = [scale = side > 0 ? 65'535 / side : 0](double offset) {
        return static_cast<std::uint32_t>(offset * scale);
    };

    const std::vector<std::uint32_t> given(indexes.begin(), indexes.end());
    std::vector<std::uint64_t> keys(given.size());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        const Point place = placeOf(given[i]);
        keys[i] = std::uint64_t{hilbertKey(cellOf(place.x - bounds.xMin), cellOf(place.y - bounds.yMin))} << 32U | i;
    }
    std::sort(keys.begin(), keys.end());
    for (std::size_t i = 0; i < keys.size(); ++i) indexes[i] = given[static_cast<std::uint32_t>(keys[i])];
}

} // namespace semis
