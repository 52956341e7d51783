#include "core/geometry/lattice.h"

#include "core/geometry/grid.h"

#include <bit>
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

/// The round step on which far more points lie than the lattice explains, if any.
void findCoarseStep(std::span<const Point> places, Lattice& lattice) {
    constexpr double leastShare = 0.1;
    constexpr double fewestPlaces = 10;
    constexpr std::size_t mostPlaces = 20'000;
    std::vector<Point> sample;
    for (std::size_t i = 0; i < places.size(); i += places.size() / mostPlaces + 1) sample.push_back(places[i]);
    std::sort(sample.begin(), sample.end(), precedes);
    sample.erase(std::unique(sample.begin(), sample.end()), sample.end());
    const double width = Box::around(sample).diagonal();
    const auto count = static_cast<double>(sample.size());
    if (count < fewestPlaces) return;
    const double fine = std::max({lattice.step.x, lattice.step.y, width * 1e-5});
    double bestEvidence = 20; // A log likelihood ratio.
    for (auto power = static_cast<int>(std::log10(width)); 5 * std::pow(10.0, power) > 2 * fine; --power) {
        for (const double step : {5 * std::pow(10.0, power), std::pow(10.0, power)}) {
            const auto on = static_cast<double>(std::count_if(sample.begin(), sample.end(), [&](Point place) {
                return std::hypot(std::remainder(place.x, step), std::remainder(place.y, step)) < 1e-3 * fine;
            }));
            const double chance = square(fine / step);
            const double share = (on / count - chance) / (1 - chance);
            if (step < 2 * fine || on < fewestPlaces || on == count || share < leastShare) continue;
            const double evidence =
                on * std::log(on / count / chance) + (count - on) * std::log((1 - on / count) / (1 - chance));
            if (evidence <= bestEvidence) continue;
            bestEvidence = evidence;
            lattice.coarseStep = step;
            lattice.coarseShare = share;
        }
    }
}

/// Uniform between 0 and 1 for a place that was drawn at random. It takes few bits, which every system computes alike.
double lotOf(Point place, double step) {
    const double lot = (place.x * 1021 + place.y * 2039) / step;
    return lot - std::floor(lot);
}

} // namespace

Lattice Lattice::of(std::span<const Point> places, std::optional<double> given) {
    if (given) return {places[0], {*given, *given}};
    Lattice lattice;
    std::tie(lattice.origin.x, lattice.step.x) = findStep(places, &Point::x);
    std::tie(lattice.origin.y, lattice.step.y) = findStep(places, &Point::y);
    findCoarseStep(places, lattice);
    return lattice;
}

Point Lattice::nearest(Point place) const {
    if (toData) place = toData(place);
    const bool isCoarse = coarseStep > 0 && lotOf(place, coarseStep) < coarseShare;
    for (const auto axis : {&Point::x, &Point::y})
        if (isCoarse)
            place.*axis = std::round(place.*axis / coarseStep) * coarseStep;
        else if (step.*axis > 0)
            place.*axis = origin.*axis + std::round((place.*axis - origin.*axis) / step.*axis) * step.*axis;
    return toPlane ? toPlane(place) : place;
}

Point Lattice::stepsAt(Point place) const {
    const Point steps{std::max(step.x, coarseStep * coarseShare), std::max(step.y, coarseStep * coarseShare)};
    if (!toData) return steps;
    const Point from = toData(place);
    const auto length = [&](Point move) { return std::sqrt(squaredDistance(toPlane(from + move), toPlane(from))); };
    return {length({steps.x, 0}), length({0, steps.y})};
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
