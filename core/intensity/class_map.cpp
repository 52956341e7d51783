#include "core/intensity/class_map.h"

namespace semis {

ClassMap::ClassMap(const Window& window, Surface pixels, std::size_t count) : cells_(std::move(pixels)), areas_(count) {
    const std::vector<double> coverage = cells_.grid.coverage(window);
    for (std::size_t cell = 0; cell < coverage.size(); ++cell)
        if (isDefined(cells_.values[cell])) areas_[static_cast<std::size_t>(cells_.values[cell])] += coverage[cell];
}

ClassMap::ClassMap(const Window& window, std::vector<Window> shapes)
    : cells_{Grid::regular(window.bounds(), 400, 400), {}}, shapes_(std::move(shapes)) {
    cells_.values.assign(cells_.grid.size(), undefined);
    const double whole = cells_.grid.box(0).area() * (1 - 1e-6);
    for (const Window& shape : shapes_) {
        const std::vector<double> coverage = cells_.grid.coverage(shape);
        for (std::size_t cell = 0; cell < coverage.size(); ++cell)
            if (coverage[cell] >= whole) cells_.values[cell] = static_cast<double>(areas_.size());
        areas_.push_back(shape.area());
    }
}

int ClassMap::at(Point place) const {
    const double value = shapes_.empty() ? cells_.at(place) : cells_.values[cells_.grid.cellOf(place)];
    if (isDefined(value)) return static_cast<int>(value);
    for (int i = 0; i < std::ssize(shapes_); ++i)
        if (areas_[i] > 0 && shapes_[i].contains(place)) return i;
    return none;
}

} // namespace semis
