#pragma once

#include "core/geometry/window.h"

namespace semis {

/// Rectangular cells between rising edges, numbered row by row from the bottom left.
struct Grid {
    std::vector<double> xEdges;
    std::vector<double> yEdges;

    static Grid regular(const Box& box, std::size_t columns, std::size_t rows);

    std::size_t columns() const { return xEdges.size() - 1; }
    std::size_t rows() const { return yEdges.size() - 1; }
    std::size_t size() const { return columns() * rows(); }
    Box bounds() const { return {xEdges.front(), yEdges.front(), xEdges.back(), yEdges.back()}; }
    Box box(std::size_t cell) const {
        return {xEdges[cell % columns()], yEdges[cell / columns()], xEdges[cell % columns() + 1],
                yEdges[cell / columns() + 1]};
    }

    std::vector<Point> centers() const;
    /// The corners of the cells, row by row.
    std::vector<Point> nodes() const;

    /// A point between two cells, to within `tolerance`, is in the first; one beyond the grid is in the nearest.
    std::size_t cellOf(Point point, double tolerance = 0) const;
    /// The exact area of the window in each cell.
    std::vector<double> coverage(const Window& window) const;
    /// 1 for the cells whose centres lie in the window, and otherwise 0.
    std::vector<std::uint8_t> centersIn(const Window& window) const;
};

} // namespace semis
