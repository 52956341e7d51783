#pragma once

#include "core/functions/curve_points.h"
#include "core/pairs/edge_correction.h"

namespace semis {

/// Stoyan's rule for the half-width of Epanechnikov's kernel.
inline double usualHalfWidth(double points, double area) { return 0.15 / std::sqrt(points / area); }

/// Divides smoothed sums by the length of each circle.
std::vector<double> perCircumference(std::vector<double> sums, std::span<const double> radii);

/// g, or the O-ring statistic: g times the neighbours' intensity. The correction has an Epanechnikov kernel.
std::vector<double> pairCorrelation(const EdgeCorrection& correction, const CurvePoints& points, bool asORing,
                                    const Progress& progress);

} // namespace semis
