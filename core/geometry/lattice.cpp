#include "core/geometry/lattice.h"

#include "core/geometry/grid.h"

#include <numeric>

namespace semis {
namespace {

/// Refines `step` along the rising offsets; 0 if one is over a hundredth of a step from its multiple.
double fittedStep(std::span<const double> offsets, double step) {
    for (const double offset : offsets) {
        const double multiple = std::round(offset / step);
        if (multiple == 0 || std::abs(offset - multiple * step) > 0.01 * step * std::max(multiple / 1e3, 1.0) ||
            multiple > 2e4)
            return 0;
        step = offset / multiple;
    }
    return step;
}

/// The greatest common divisor of offsets that have few decimals.
double decimalStep(std::span<const double> offsets, double rounding) {
    for (double unit = 1; unit > 50 * rounding && offsets.back() / unit < 1e15; unit /= 10) {
        std::int64_t divisor = 0;
        const auto isMultiple = [&](double offset) {
            divisor = std::gcd(divisor, std::llround(offset / unit));
            return std::abs(offset - std::round(offset / unit) * unit) <= rounding;
        };
        if (std::all_of(offsets.begin(), offsets.end(), isMultiple))
            return roundForStorage(static_cast<double>(divisor) * unit);
    }
    return 0;
}

/// The least value, and the step.
std::pair<double, double> findStep(std::span<const Point> places, double Point::*axis) {
    constexpr std::size_t mostValues = 20'000;
    constexpr std::size_t fewestValues = 4;
    std::vector<double> offsets;
    for (std::size_t i = 0; i < places.size(); i += places.size() / mostValues + 1) offsets.push_back(places[i].*axis);
    std::sort(offsets.begin(), offsets.end());
    const double rounding = 8 * tieTolerance(std::max(-offsets.front(), offsets.back()));
    offsets.erase(std::unique(offsets.begin(), offsets.end(), [&](double a, double b) { return b - a <= rounding; }),
                  offsets.end());
    const double least = offsets.front();
    if (offsets.size() < fewestValues) return {least, 0};
    double narrowest = infinity;
    for (std::size_t i = 1; i < offsets.size(); ++i) {
        narrowest = std::min(narrowest, offsets[i] - offsets[i - 1]);
    }
    offsets.erase(offsets.begin());
    for (double& offset : offsets) offset -= least;
    const double decimal = decimalStep(offsets, rounding);
    // Seconds of arc or feet, once converted, are multiples of a step that has no end of decimals.
    for (int parts = 1; parts <= 4 && offsets.size() >= 2 * fewestValues && narrowest / parts > 20 * decimal; ++parts)
        if (const double step = fittedStep(offsets, narrowest / parts); step > 0) return {least, step};
    return {least, decimal};
}

} // namespace

Lattice Lattice::of(std::span<const Point> places, std::optional<double> given) {
    if (given) return {places[0], {*given, *given}};
    Lattice lattice;
    std::tie(lattice.origin.x, lattice.step.x) = findStep(places, &Point::x);
    std::tie(lattice.origin.y, lattice.step.y) = findStep(places, &Point::y);
    return lattice;
}

Point Lattice::nearest(Point place) const {
    if (toData) place = toData(place);
    for (const auto axis : {&Point::x, &Point::y})
        if (step.*axis > 0)
            place.*axis = origin.*axis + std::round((place.*axis - origin.*axis) / step.*axis) * step.*axis;
    return toPlane ? toPlane(place) : place;
}

Point Lattice::stepsAt(Point place) const {
    if (!toData) return step;
    const Point from = toData(place);
    const auto length = [&](Point move) { return std::sqrt(squaredDistance(toPlane(from + move), toPlane(from))); };
    return {length({step.x, 0}), length({0, step.y})};
}

double latticeExcess(Point steps, double radius, double tolerance) {
    const double coarse = std::max(steps.x, steps.y);
    const double fine = std::min(steps.x, steps.y);
    if (coarse == 0 || radius > 1e5 * coarse) return 1;
    const double reach = radius + tolerance;
    double length = 0;
    for (auto row = static_cast<int>(reach / coarse); row >= 0; --row) {
        const double half = std::sqrt(std::max(square(reach) - square(row * coarse), 0.0));
        length += (row == 0 ? 1 : 2) * (fine > 0 ? (2 * std::floor(half / fine) + 1) * fine : 2 * half);
    }
    return length * coarse / (pi * square(radius));
}

std::function<Point(Point)> sampledMap(const Box& bounds, const std::function<void(std::span<Point>)>& apply) {
    static constexpr std::size_t cells = 96;
    std::vector<Point> nodes = Grid::regular(bounds, cells, cells).nodes();
    apply(nodes);
    if (std::any_of(nodes.begin(), nodes.end(), [](Point node) { return !isDefined(node.x + node.y); })) return nullptr;
    return [bounds, nodes = std::move(nodes)](Point place) {
        const Point at{(place.x - bounds.xMin) / bounds.width() * cells,
                       (place.y - bounds.yMin) / bounds.height() * cells};
        const Point corner{std::clamp(std::floor(at.x), 0.0, cells - 1.0),
                           std::clamp(std::floor(at.y), 0.0, cells - 1.0)};
        const auto along = [&](const Point* pair) { return pair[0] + (pair[1] - pair[0]) * (at.x - corner.x); };
        const Point* below = &nodes[static_cast<std::size_t>(corner.y * (cells + 1) + corner.x)];
        return along(below) + (along(below + cells + 1) - along(below)) * (at.y - corner.y);
    };
}

} // namespace semis
