#include "core/functions/statistic.h"

#include "core/support/parallel.h"

namespace semis {

Statistic curveByCurve(CurveEstimator estimator) {
    return [estimator = std::move(estimator)](const Pattern& pattern, std::span<const TypePair> curves,
                                              const Progress& progress) {
        const TypeSubsets subsets(pattern, curves);
        std::vector<std::vector<double>> results(curves.size());
        parallelFor(curves.size(), [&](std::size_t i) {
            results[i] = estimator({subsets.centers(curves[i]), subsets.neighbors(curves[i])},
                                   progress.part(1 / static_cast<double>(curves.size())));
        });
        std::vector<double> values;
        for (const std::vector<double>& result : results) values.insert(values.end(), result.begin(), result.end());
        return values;
    };
}

} // namespace semis
