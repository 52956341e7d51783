#include "core/intensity/surface.h"

namespace semis {
namespace {

double meanAround(const Surface& surface, std::size_t cell, std::size_t reach) {
    const std::size_t columns = surface.grid.columns();
    double sum = 0;
    double count = 0;
    for (std::size_t row = cell / columns - std::min(cell / columns, reach);
         row < std::min(cell / columns + reach + 1, surface.grid.rows()); ++row) {
        for (std::size_t column = cell % columns - std::min(cell % columns, reach);
             column < std::min(cell % columns + reach + 1, columns); ++column) {
            if (!isDefined(surface.values[row * columns + column])) continue;
            if (surface.holdsClasses) return surface.values[row * columns + column];
            sum += surface.values[row * columns + column];
            ++count;
        }
    }
    return ratio(sum, count);
}

} // namespace

double Surface::at(Point point) const {
    const double tolerance = 16 * tieTolerance(grid.bounds().largestCoordinate());
    if (!isDefined(point.x + point.y) || grid.bounds().squaredDistanceTo(point) > square(tolerance)) return undefined;
    // As in GDAL, a point on a line between pixels belongs to the one on its right, or below it.
    for (const Point nudge : {Point{1, -1}, Point{-1, -1}, Point{1, 1}, Point{-1, 1}})
        if (const double value = values[grid.cellOf(point + nudge * tolerance)]; isDefined(value)) return value;
    return undefined;
}

double Surface::nearestData(std::size_t cell) const {
    constexpr std::size_t farthest = 4;
    double mean = undefined;
    for (std::size_t reach = 0; reach <= farthest && !isDefined(mean); ++reach) mean = meanAround(*this, cell, reach);
    return mean;
}

std::size_t Surface::fillRim(const Window& window) {
    const std::vector<double> areas = grid.coverage(window);
    const std::vector<std::uint8_t> inside = grid.centersIn(window);
    std::vector<std::pair<std::size_t, double>> filled;
    for (std::size_t cell = 0; cell < values.size(); ++cell) {
        if (isDefined(values[cell]) || areas[cell] == 0 || inside[cell] != 0) continue;
        if (const double mean = nearestData(cell); isDefined(mean)) filled.emplace_back(cell, mean);
    }
    for (const auto& cell : filled) values[cell.first] = cell.second;
    return filled.size();
}

SurfaceSampler::SurfaceSampler(const Surface& surface, const Window& window)
    : surface_(surface), window_(window), uniform_(window), isWhole_(surface.values.size()) {
    std::vector<double> masses = surface.grid.coverage(window);
    double proposed = 0;
    for (std::size_t cell = 0; cell < masses.size(); ++cell) {
        const double area = surface.grid.box(cell).area();
        const double value = masses[cell] > 0 && isDefined(surface.values[cell]) ? surface.values[cell] : 0;
        isWhole_[cell] = masses[cell] >= area * (1 - 1e-12);
        integral_ += value * masses[cell];
        highest_ = std::max(highest_, value);
        masses[cell] = value * area;
        proposed += masses[cell];
    }
    thinsUniform_ = highest_ * window.area() < proposed;
    if (integral_ > 0) cells_ = WeightedChoice(masses);
}

std::vector<Point> SurfaceSampler::draw(std::size_t count, Random& random) const {
    std::vector<Point> places;
    places.reserve(count);
    while (places.size() < count) {
        if (thinsUniform_) {
            if (const Point place = uniform_.draw(random); random.uniform() * highest_ < surface_.at(place))
                places.push_back(place);
            continue;
        }
        const std::size_t cell = cells_.draw(random);
        const Box box = surface_.grid.box(cell);
        const Point place{box.xMin + random.uniform() * box.width(), box.yMin + random.uniform() * box.height()};
        if (isWhole_[cell] || window_.contains(place)) places.push_back(place);
    }
    return places;
}

} // namespace semis
