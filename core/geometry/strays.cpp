#include "core/geometry/strays.h"

#include "core/support/columns.h"

namespace semis {

std::vector<std::size_t> findStrays(std::span<const Point> places) {
    constexpr double gap = 4;
    if (places.size() < 8) return {};
    const auto medianOf = [&](double Point::*axis) {
        std::vector<double> values = columnOf(places, axis);
        std::nth_element(values.begin(), values.begin() + std::ssize(values) / 2, values.end());
        return values[values.size() / 2];
    };
    const Point median{medianOf(&Point::x), medianOf(&Point::y)};
    std::vector<double> squares = columnOf(places, [&](Point place) { return squaredDistance(place, median); });
    const auto outer = squares.end() - std::max<std::ptrdiff_t>(std::ssize(squares) / 10, 1) - 1;
    std::nth_element(squares.begin(), outer, squares.end());
    std::sort(outer, squares.end());
    const auto last = std::adjacent_find(
        outer, squares.end(), [](double inner, double next) { return inner > 0 && next > square(gap) * inner; });
    std::vector<std::size_t> strays;
    for (std::size_t i = 0; last != squares.end() && i < places.size(); ++i)
        if (squaredDistance(places[i], median) > *last) strays.push_back(i);
    return strays;
}

} // namespace semis
