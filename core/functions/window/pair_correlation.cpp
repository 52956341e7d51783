#include "core/functions/window/pair_correlation.h"

namespace semis {

std::vector<double> perCircumference(std::vector<double> sums, std::span<const double> radii) {
    for (std::size_t k = 0; k < sums.size(); ++k) sums[k] = ratio(sums[k], 2 * pi * radii[k]);
    return sums;
}

std::vector<double> pairCorrelation(const EdgeCorrection& correction, const CurvePoints& points, bool asORing,
                                    const Progress& progress) {
    std::vector<double> values =
        perCircumference(correction.estimateK(points.pairs(correction.reach()), progress), correction.radii());
    for (double& value : values)
        value *= asORing ? static_cast<double>(points.neighbors.places.size()) / correction.window().area() : 1;
    return values;
}

} // namespace semis
