#pragma once

#include "core/pairs/distance_bins.h"

#include <cmath>

namespace semis {

/// How a pair at distance d counts at each radius r: as 1(d <= r), or as Epanechnikov's k(d - r).
///
/// Both are polynomials in d between a few breaks, so a few sums for each bin give the exact curve.
class DistanceKernel {
public:
    static DistanceKernel within(const std::vector<double>& radii, double tolerance);
    static DistanceKernel epanechnikov(const std::vector<double>& radii, double halfWidth, double tolerance);

    const std::vector<double>& radii() const { return radii_; }
    const DistanceBins& bins() const { return bins_; }
    double halfWidth() const { return halfWidth_; }
    bool isCumulative() const { return halfWidth_ == 0; }
    std::size_t sumCount() const { return bins_.size() * (isCumulative() ? 1 : momentCount); }

    void add(double* sums, std::size_t bin, double squaredDistance, double value) const {
        if (isCumulative()) {
            sums[bin] += value;
            return;
        }
        sums[momentCount * bin] += value;
        sums[momentCount * bin + 1] += value * std::sqrt(squaredDistance);
        sums[momentCount * bin + 2] += value * squaredDistance;
    }

    /// The curves, one after the other, from as many consecutive sets of sums.
    std::vector<double> curves(std::span<const double> sums) const;

private:
    static constexpr std::size_t momentCount = 3;

    DistanceKernel(std::vector<double> radii, DistanceBins bins, double halfWidth)
        : radii_(std::move(radii)), bins_(std::move(bins)), halfWidth_(halfWidth) {}
    double smoothAt(std::size_t k, const double* sums) const;

    std::vector<double> radii_;
    DistanceBins bins_;
    double halfWidth_;
    std::vector<std::pair<std::size_t, std::size_t>> supports_; ///< The bins under each radius's kernel.
};

} // namespace semis
