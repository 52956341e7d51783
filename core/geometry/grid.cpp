#include "core/geometry/grid.h"

#include "core/geometry/chords.h"

namespace semis {
namespace {

std::vector<double> equalSteps(double low, double high, std::size_t steps) {
    std::vector<double> edges(steps + 1);
    for (std::size_t i = 0; i <= steps; ++i)
        edges[i] = std::lerp(low, high, static_cast<double>(i) / static_cast<double>(steps));
    return edges;
}

std::size_t stepOf(const std::vector<double>& edges, double value) {
    // Most grids are regular.
    const double guess =
        (value - edges.front()) / (edges.back() - edges.front()) * static_cast<double>(edges.size() - 1);
    if (guess >= 0 && guess < static_cast<double>(edges.size() - 1))
        if (const auto step = static_cast<std::size_t>(guess); edges[step] < value && value <= edges[step + 1])
            return step;
    return std::lower_bound(edges.begin() + 1, edges.end() - 1, value) - (edges.begin() + 1);
}

/// The mean of min(x, limit) as x runs evenly from `low` to `high`.
double meanUpTo(double limit, double low, double high) {
    if (limit >= high) return (low + high) / 2;
    return limit <= low ? limit : limit - square(limit - low) / (2 * (high - low));
}

} // namespace

Grid Grid::regular(const Box& box, std::size_t columns, std::size_t rows) {
    return {equalSteps(box.xMin, box.xMax, columns), equalSteps(box.yMin, box.yMax, rows)};
}

std::vector<Point> Grid::centers() const {
    std::vector<Point> places(size());
    for (std::size_t cell = 0; cell < places.size(); ++cell) places[cell] = box(cell).center();
    return places;
}

std::vector<Point> Grid::nodes() const {
    std::vector<Point> places;
    for (const double y : yEdges)
        for (const double x : xEdges) places.push_back({x, y});
    return places;
}

std::size_t Grid::cellOf(Point point, double tolerance) const {
    return stepOf(yEdges, point.y - tolerance) * columns() + stepOf(xEdges, point.x - tolerance);
}

// Each piece of an edge adds the area on its left if it rises, and takes it away if it falls.
std::vector<double> Grid::coverage(const Window& window) const {
    std::vector<double> areas(size());
    std::vector<double> heightsBefore(size());
    for (const Edge& edge : window.edges()) {
        for (std::size_t row = stepOf(yEdges, edge.bottom()); row < rows() && yEdges[row] < edge.top(); ++row) {
            const double bottom = std::max(edge.bottom(), yEdges[row]);
            const double top = std::min(edge.top(), yEdges[row + 1]);
            if (top <= bottom) continue;
            const double height = std::copysign(top - bottom, edge.direction.y);
            const double low = std::min(edge.xAt(bottom), edge.xAt(top));
            const double high = std::max(edge.xAt(bottom), edge.xAt(top));
            const std::size_t first = stepOf(xEdges, low);
            heightsBefore[row * columns() + first] += height;
            for (std::size_t column = first; column < columns() && xEdges[column] < high; ++column) {
                const double left = xEdges[column];
                areas[row * columns() + column] +=
                    height * (meanUpTo(xEdges[column + 1] - left, low - left, high - left) -
                              meanUpTo(0, low - left, high - left));
            }
        }
    }
    const double rounding = 4 * tieTolerance(bounds().largestCoordinate());
    for (std::size_t row = 0; row < rows(); ++row) {
        double height = 0;
        for (std::size_t column = columns(); column-- > 0;) {
            const double width = xEdges[column + 1] - xEdges[column];
            double& area = areas[row * columns() + column];
            area += height * width;
            if (area <= rounding * (width + yEdges[row + 1] - yEdges[row])) area = 0;
            height += heightsBefore[row * columns() + column];
        }
    }
    return areas;
}

std::vector<std::uint8_t> Grid::centersIn(const Window& window) const {
    std::vector<std::uint8_t> inside(size());
    for (std::size_t row = 0; row < rows(); ++row)
        for (const Interval chord : chordsAt(window, (yEdges[row] + yEdges[row + 1]) / 2))
            for (std::size_t column = stepOf(xEdges, chord.low); column < columns() && xEdges[column] < chord.high;
                 ++column)
                if (const double x = (xEdges[column] + xEdges[column + 1]) / 2; chord.low <= x && x <= chord.high)
                    inside[row * columns() + column] = 1;
    return inside;
}

} // namespace semis
