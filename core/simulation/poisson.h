#pragma once

#include "core/geometry/window_sampler.h"
#include "core/support/progress.h"

#include <functional>

namespace semis {

/// Draws `count` places a batch at a time, so that progress moves and a cancel is answered.
std::vector<Point> drawInBatches(std::size_t count, const Progress& progress,
                                 const std::function<std::vector<Point>(std::size_t)>& draw);

/// A Poisson process on a window and on the band within `margin` of it, at a cost that follows their area
/// however thin or scattered the window is. Keeps a reference to the window.
class DilatedPoisson {
public:
    DilatedPoisson(const Window& window, double margin);

    /// The area that `drawBand` draws on, which is larger than the band's.
    double bandCost() const { return static_cast<double>(cells_.size()) * square(side_); }

    std::vector<Point> drawInside(std::size_t count, Random& random, const Progress& progress) const;
    std::vector<Point> drawBand(double intensity, Random& random, const Progress& progress) const;

private:
    const Window& window_;
    WindowSampler inside_;
    double margin_;
    double side_;
    std::vector<std::pair<int, int>> cells_; ///< Squares that cover the band.
};

} // namespace semis
