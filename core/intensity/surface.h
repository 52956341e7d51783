#pragma once

#include "core/geometry/grid.h"
#include "core/geometry/window_sampler.h"

namespace semis {

/// A value for each cell of a grid; undefined where there is no data.
struct Surface {
    Grid grid;
    std::vector<double> values;
    bool holdsClasses = false; ///< Where values would be averaged, one of them is taken.

    /// Undefined beyond the grid. Between two cells, that of the first which has data.
    double at(Point point) const;

    /// The mean of the nearest cells that have data, if any are within a few cells.
    double nearestData(std::size_t cell) const;

    /// Pixels that straddle the boundary are often left without data. Gives those whose centres are outside the
    /// window the mean of their nearest neighbours, and returns how many there were.
    std::size_t fillRim(const Window& window);
};

/// Draws places in a window in proportion to a surface that is not negative. Keeps references to both.
class SurfaceSampler {
public:
    SurfaceSampler(const Surface& surface, const Window& window);

    /// Over the window, with no data taken as 0. It must be above 0 to draw.
    double integral() const { return integral_; }
    std::vector<Point> draw(std::size_t count, Random& random) const;

private:
    const Surface& surface_;
    const Window& window_;
    WindowSampler uniform_;
    WeightedChoice cells_;
    std::vector<bool> isWhole_;
    double integral_ = 0;
    double highest_ = 0;
    bool thinsUniform_ = false; ///< Wastes fewer draws when the window is much thinner than the cells.
};

} // namespace semis
