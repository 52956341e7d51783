#include "core/functions/curve_points.h"

#include "core/support/parallel.h"

namespace semis {

std::vector<double> eachCurve(std::span<const TypePair> curves, const Progress& progress,
                              const std::function<std::vector<double>(TypePair, const Progress&)>& compute) {
    std::vector<std::vector<double>> results(curves.size());
    parallelFor(curves.size(), [&](std::size_t i) {
        results[i] = compute(curves[i], progress.part(1 / static_cast<double>(curves.size())));
    });
    std::vector<double> values;
    for (const std::vector<double>& result : results) values.insert(values.end(), result.begin(), result.end());
    return values;
}

Statistic curveByCurve(CurveEstimator estimator) {
    return [estimator = std::move(estimator)](const Pattern& pattern, std::span<const TypePair> curves,
                                              const Progress& progress) {
        const TypeSubsets subsets(pattern, curves);
        return eachCurve(curves, progress, [&](TypePair curve, const Progress& part) {
            return estimator({subsets.centers(curve), subsets.neighbors(curve)}, part);
        });
    };
}

} // namespace semis
