#include "core/functions/curve_points.h"

#include "core/support/parallel.h"

namespace semis {

std::vector<std::vector<double>>
eachCurveOfBatch(std::span<const TypePair> curves, std::size_t patterns, const Progress& progress,
                 const std::function<std::vector<std::vector<double>>(TypePair, const Progress&)>& compute) {
    std::vector<std::vector<std::vector<double>>> results(curves.size());
    parallelFor(curves.size(), [&](std::size_t i) {
        results[i] = compute(curves[i], progress.part(1 / static_cast<double>(curves.size())));
    });
    std::vector<std::vector<double>> rows(patterns);
    for (const auto& result : results)
        for (std::size_t i = 0; i < patterns; ++i) rows[i].insert(rows[i].end(), result[i].begin(), result[i].end());
    return rows;
}

std::vector<double> eachCurve(std::span<const TypePair> curves, const Progress& progress,
                              const std::function<std::vector<double>(TypePair, const Progress&)>& compute) {
    return eachCurveOfBatch(curves, 1, progress, [&](TypePair curve, const Progress& part) {
        return std::vector(1, compute(curve, part));
    })[0];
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
