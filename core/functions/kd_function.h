#pragma once

#include "core/functions/curve_points.h"

namespace semis {

/// The radii of a function that smooths distances with a Gaussian kernel.
struct Smoothing {
    std::vector<double> radii;
    double tolerance = 0;
    std::optional<double> bandwidth; ///< If empty, Silverman's is taken anew for each curve of each pattern.

    double bandwidthFor(const CurvePoints& points, const Progress& progress) const;
};

/// Duranton and Overman's Kd, with the pattern's values as weights.
Statistic kdStatistic(Smoothing smoothing, bool cumulative);

} // namespace semis
