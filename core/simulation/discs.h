#pragma once

#include "core/geometry/window_sampler.h"
#include "core/simulation/no_room.h"
#include "core/support/progress.h"

namespace semis {

/// Discs that may touch, and cross the boundary, but never overlap.
struct PlacedDiscs {
    std::vector<Point> centers;
    std::vector<double> radii;
};

/// Pielou's discs, of uniform radii. There are fewer than `count` if 10,000 in a row found no room.
PlacedDiscs drawDiscs(const Window& window, std::size_t count, double smallest, double largest, Random& random,
                      const Progress& progress = {});

/// Hanus's crowns: given radii, times a common factor, placed from the largest down.
class Crowns {
public:
    Crowns(const Window& window, std::vector<double> radii);

    /// The centres, in the order of the radii. Those that found no room are undefined, and so are all the smaller ones.
    std::vector<Point> draw(double factor, Random& random, const Progress& progress = {}) const;

    /// About the largest factor at which all fit, with this stream. Some radius must be above 0.
    double largestFactor(const Random& stream, const Progress& progress = {}) const;

    /// Draws them all, lowering the factor a little while they do not fit.
    std::vector<Point> drawAll(double factor, Random& random, const Progress& progress = {}) const;

    static std::size_t countPlaced(std::span<const Point> centers);

private:
    WindowSampler sampler_;
    Box bounds_;
    double area_;
    std::vector<double> radii_;
    std::vector<std::uint32_t> order_;
};

} // namespace semis
