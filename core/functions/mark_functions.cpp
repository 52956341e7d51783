#include "core/functions/mark_functions.h"

#include "core/functions/k_function.h"
#include "core/support/moments.h"

namespace semis {
namespace {

/// The mean of `term(center's mark, neighbour's mark)` over the pairs at each radius.
template <class Term>
std::vector<double> meanOverPairs(const EdgeCorrection& correction, const CurvePoints& points, const Progress& progress,
                                  Term term) {
    const PairAccumulator sums = accumulate(2, [&](const Pair& pair, const auto& add) {
        add(0, term(points.centers.values[pair.center], points.neighbors.values[pair.neighbor]));
        add(1, 1);
    });
    std::vector<double> values = correction.estimate(points.pairs(correction.reach()), sums, progress);
    const std::size_t count = values.size() / 2;
    for (std::size_t k = 0; k < count; ++k) values[k] = ratio(values[k], values[count + k]);
    values.resize(count);
    return values;
}

KForm formOf(MarkFunction function) { return function == MarkFunction::Kmm ? KForm::K : KForm::LMinusR; }

} // namespace

Statistic markStatistic(const EdgeCorrection& correction, MarkFunction function) {
    return curveByCurve([&correction, function](const CurvePoints& points, const Progress& progress) {
        const Moments first(points.centers.values);
        const Moments second(points.neighbors.values);
        const auto product = [scale = ratio(1, first.mean * second.mean)](double a, double b) { return a * b * scale; };
        const auto covariance = [&, scale = ratio(1, std::sqrt(first.variance * second.variance))](double a, double b) {
            return (a - first.mean) * (b - second.mean) * scale;
        };
        if (function == MarkFunction::Kcor) return meanOverPairs(correction, points, progress, covariance);
        if (function == MarkFunction::Correlation) return meanOverPairs(correction, points, progress, product);
        if (function == MarkFunction::Variogram)
            return meanOverPairs(correction, points, progress, [](double a, double b) { return square(a - b) / 2; });
        if (!isDefined(product(1, 1))) return std::vector<double>(correction.radii().size(), undefined);
        const PairAccumulator products = accumulate(1, [&](const Pair& pair, const auto& add) {
            add(0, product(points.centers.values[pair.center], points.neighbors.values[pair.neighbor]));
        });
        return expressK(formOf(function), correction.estimate(points.pairs(correction.reach()), products, progress),
                        correction.radii());
    });
}

std::vector<double> markBenchmark(const EdgeCorrection& correction, MarkFunction function, const CurvePoints& points) {
    if (function == MarkFunction::Kmm || function == MarkFunction::LmmMinusR)
        return kBenchmark(correction, formOf(function));
    const Moments first(points.centers.values);
    const Moments second(points.neighbors.values);
    double level = function == MarkFunction::Correlation ? 1 : 0;
    if (function == MarkFunction::Variogram)
        level = (first.variance + second.variance + square(first.mean - second.mean)) / 2;
    return std::vector<double>(correction.radii().size(), level);
}

} // namespace semis
