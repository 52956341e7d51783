#include "core/geometry/local_boundary.h"
#include "core/intensity/kernel_surface.h"
#include "core/support/parallel.h"

#include <numeric>

namespace semis {

Surface discSurface(const Window& window, const Subset& points, double radius, double pixelSize,
                    const Progress& progress) {
    Surface surface{pixelsOver(window.bounds(), pixelSize), {}};
    const Grid& grid = surface.grid;
    const std::vector<std::uint8_t> inside = grid.centersIn(window);
    surface.values.assign(grid.size(), undefined);
    const double tolerance = tieTolerance(window.bounds().largestCoordinate());
    const double reach = radius + 4 * tolerance;
    std::vector<std::uint32_t> byHeight(points.places.size());
    std::iota(byHeight.begin(), byHeight.end(), 0);
    std::stable_sort(byHeight.begin(), byHeight.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return points.places[a].y < points.places[b].y; });
    const auto columnAt = [&, first = grid.box(0).center().x](double x) {
        return static_cast<std::size_t>(
            std::clamp(std::ceil((x - first) / pixelSize), 0.0, static_cast<double>(grid.columns())));
    };
    parallelBlocks(grid.rows(), progress, [&](std::size_t begin, std::size_t end) {
        LocalBoundary boundary(window, radius, tolerance);
        for (std::size_t row = begin; row < end; ++row) {
            progress.checkCanceled();
            const double y = grid.box(row * grid.columns()).center().y;
            // What each pixel has more than the one before: points, and their value.
            std::vector<Point> steps(grid.columns() + 1);
            for (auto i = std::partition_point(byHeight.begin(), byHeight.end(),
                                               [&](std::uint32_t one) { return points.places[one].y < y - reach; });
                 i != byHeight.end() && points.places[*i].y <= y + reach; ++i) {
                const Point place = points.places[*i];
                const double half = std::sqrt(std::max(square(reach) - square(place.y - y), 0.0));
                for (const double side : {1, -1}) {
                    Point& step = steps[columnAt(place.x - side * half)];
                    step = step + Point{side, side * points.weightOf(*i)};
                }
            }
            std::partial_sum(steps.begin(), steps.end(), steps.begin());
            for (std::size_t column = 0, cell = row * grid.columns(); column < grid.columns(); ++column, ++cell) {
                if (inside[cell] != 0) surface.values[cell] = 0;
                if (inside[cell] == 0 || steps[column].x == 0) continue;
                boundary.moveTo(grid.box(cell).center());
                surface.values[cell] =
                    steps[column].y / (boundary.isClear() ? pi * square(radius) : boundary.discAreas({&radius, 1})[0]);
            }
        }
    });
    return surface;
}

} // namespace semis
