#include "core/functions/window/k_function.h"

namespace semis {

double expressK(KForm form, double k, double radius) {
    switch (form) {
    case KForm::LMinusR: return std::sqrt(k / pi) - radius;
    case KForm::L: return std::sqrt(k / pi);
    case KForm::Ratio: return ratio(k, pi * square(radius));
    case KForm::K: break;
    }
    return k;
}

std::vector<double> expressK(KForm form, std::vector<double> k, std::span<const double> radii) {
    for (std::size_t i = 0; i < k.size(); ++i) k[i] = expressK(form, k[i], radii[i % radii.size()]);
    return k;
}

std::vector<double> kBenchmark(const EdgeCorrection& correction, KForm form) {
    std::vector<double> values = correction.recovered();
    for (std::size_t k = 0; k < values.size(); ++k) {
        const double radius = correction.radii()[k];
        // Written out so that the benchmark of L - r is exactly 0.
        values[k] = form == KForm::LMinusR ? radius * (std::sqrt(values[k]) - 1)
                                           : expressK(form, values[k] * (pi * square(radius)), radius);
    }
    return values;
}

Statistic kStatistic(const EdgeCorrection& correction, KForm form) {
    return curveByCurve([&correction, form](const CurvePoints& points, const Progress& progress) {
        return expressK(form, correction.estimateK(points.pairs(correction.reach()), progress), correction.radii());
    });
}

} // namespace semis
