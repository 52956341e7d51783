#pragma once

#include "core/geometry/window.h"
#include "core/pairs/distance_bins.h"
#include "core/support/progress.h"

namespace semis {

/// From each place to the nearest of the points, or to the second nearest if the places are those points.
std::vector<double> squaredNearestDistances(std::span<const Point> places, std::span<const Point> points, bool areSame,
                                            const Progress& progress);

/// The same from the nodes of gridInside. A distance beyond `reach` may be given as any larger one.
std::vector<double> squaredGridDistances(std::span<const Point> nodes, std::span<const Point> points, double reach,
                                         const Progress& progress);

/// The share of some places whose nearest neighbour is within each radius.
class NearestShares {
public:
    /// With a `border`, a place counts only at the radii within its distance to that boundary. Keeps a reference to the
    /// bins.
    NearestShares(std::span<const Point> places, const Window* border, const DistanceBins& bins);

    std::vector<double> within(std::span<const double> squaredDistances) const;

private:
    const DistanceBins& bins_;
    std::vector<std::uint16_t> radiiCounted_;
    std::vector<double> leaving_; ///< The places that no longer count from each radius on.
};

/// The function F, from a grid of about 40,000 places.
class EmptySpace {
public:
    EmptySpace(const Window& window, DistanceBins bins, bool borderCorrected);
    EmptySpace(const EmptySpace&) = delete;
    EmptySpace& operator=(const EmptySpace&) = delete;

    std::vector<double> operator()(std::span<const Point> points, const Progress& progress) const;

private:
    DistanceBins bins_;
    std::vector<Point> nodes_;
    NearestShares shares_;
};

} // namespace semis
