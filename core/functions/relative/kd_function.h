#pragma once

#include "core/functions/curve_points.h"
#include "core/space/space.h"

namespace semis {

/// The radii of a function that smooths distances with a Gaussian kernel.
struct Smoothing {
    SharedSpace space;
    std::vector<double> radii;
    double tolerance = 0;
    std::optional<double> bandwidth; ///< If empty, Silverman's is taken anew for each curve of each pattern.

    /// That of each curve.
    std::vector<double> bandwidths(const Pattern& pattern, std::span<const TypePair> curves,
                                   const Progress& progress) const;
};

/// Duranton and Overman's Kd, with the pattern's values as weights.
Statistic kdStatistic(Smoothing smoothing, bool cumulative);

} // namespace semis
