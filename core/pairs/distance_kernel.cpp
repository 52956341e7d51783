#include "core/pairs/distance_kernel.h"

#include "core/pattern/point.h"

#include <numeric>

namespace semis {

DistanceKernel DistanceKernel::within(const std::vector<double>& radii, double tolerance) {
    return {radii, DistanceBins(radii, tolerance), 0};
}

DistanceKernel DistanceKernel::epanechnikov(const std::vector<double>& radii, double halfWidth, double tolerance) {
    // A pair exactly a half-width away weighs nothing. It is kept out at both ends, or its rounding error would
    // define a mean over no pairs.
    const double margin = 2 * (tolerance + tieTolerance(radii.back() + halfWidth));
    const auto start = [&](double radius) { return radius - halfWidth; };
    const auto stop = [&](double radius) { return std::max(radius + halfWidth - margin, 0.0); };
    std::vector<double> breaks;
    for (const double radius : radii) {
        if (start(radius) >= 0) breaks.push_back(start(radius));
        breaks.push_back(stop(radius));
    }
    std::sort(breaks.begin(), breaks.end());
    breaks.erase(std::unique(breaks.begin(), breaks.end()), breaks.end());
    DistanceKernel kernel(radii, DistanceBins(breaks, tolerance), halfWidth);
    const auto binAfter = [&](double limit) {
        return static_cast<std::size_t>(std::upper_bound(breaks.begin(), breaks.end(), limit) - breaks.begin());
    };
    for (const double radius : radii) kernel.supports_.emplace_back(binAfter(start(radius)), binAfter(stop(radius)));
    return kernel;
}

double DistanceKernel::smoothAt(std::size_t k, const double* sums) const {
    const double radius = radii_[k];
    double total = 0;
    for (std::size_t bin = supports_[k].first; bin < supports_[k].second; ++bin) {
        const double* moments = sums + momentCount * bin;
        total += moments[0] - (moments[2] - 2 * radius * moments[1] + square(radius) * moments[0]) / square(halfWidth_);
    }
    return total * 0.75 / halfWidth_;
}

std::vector<double> DistanceKernel::curves(std::span<const double> sums) const {
    std::vector<double> values(sums.size() / sumCount() * radii_.size());
    for (std::size_t curve = 0; curve * sumCount() < sums.size(); ++curve) {
        const double* from = &sums[curve * sumCount()];
        double* to = &values[curve * radii_.size()];
        if (isCumulative())
            std::partial_sum(from, from + sumCount(), to);
        else
            for (std::size_t k = 0; k < radii_.size(); ++k) to[k] = smoothAt(k, from);
    }
    return values;
}

} // namespace semis
