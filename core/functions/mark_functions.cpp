#include "core/functions/mark_functions.h"

#include "core/functions/k_function.h"
#include "core/support/moments.h"

namespace semis {
namespace {

/// The marks of a batch of patterns, side by side for each point of a subset.
std::vector<double> sideBySide(std::span<const TypeSubsets> batch, TypeId type) {
    std::vector<double> marks(batch.size() * batch[0].of(type).values.size());
    for (std::size_t i = 0; i < marks.size(); ++i) marks[i] = batch[i % batch.size()].of(type).values[i / batch.size()];
    return marks;
}

/// For each pattern, the corrected sum of `term(center's mark, neighbour's mark)` over the pairs, or its mean.
template <class Term>
std::vector<double> overPairs(const EdgeCorrection& correction, std::span<const TypeSubsets> batch, TypePair curve,
                              bool isMean, const Progress& progress, Term term) {
    const std::size_t count = batch.size();
    const std::vector<double> centers = sideBySide(batch, curve.reference);
    const std::vector<double> neighbors = sideBySide(batch, curve.neighbor);
    const PairAccumulator sums = accumulate(count + 1, [&, count](const Pair& pair, const auto& add) {
        const double* const first = &centers[pair.center * count];
        const double* const second = &neighbors[pair.neighbor * count];
        for (std::size_t i = 0; i < count; ++i) add(i, term(first[i], second[i]));
        add(count, 1);
    });
    const CurvePoints points{batch[0].centers(curve), batch[0].neighbors(curve)};
    std::vector<double> values = correction.estimate(points.pairs(correction.reach()), sums, progress);
    const std::size_t radii = correction.radii().size();
    for (std::size_t i = 0; isMean && i < count * radii; ++i)
        values[i] = ratio(values[i], values[count * radii + i % radii]);
    values.resize(count * radii);
    return values;
}

KForm formOf(MarkFunction function) { return function == MarkFunction::Kmm ? KForm::K : KForm::LMinusR; }

/// In order, so that every permutation gives them to the last bit.
Moments momentsOf(std::vector<double> marks) {
    std::sort(marks.begin(), marks.end());
    return Moments(marks);
}

std::vector<double> markCurves(const EdgeCorrection& correction, MarkFunction function,
                               std::span<const TypeSubsets> batch, TypePair curve, const Progress& progress) {
    const Moments first = momentsOf(batch[0].centers(curve).values);
    const Moments second = momentsOf(batch[0].neighbors(curve).values);
    const auto product = [scale = ratio(1, first.mean * second.mean)](double a, double b) { return a * b * scale; };
    const auto covariance = [=, scale = ratio(1, std::sqrt(first.variance * second.variance))](double a, double b) {
        return (a - first.mean) * (b - second.mean) * scale;
    };
    if (function == MarkFunction::Kcor) return overPairs(correction, batch, curve, true, progress, covariance);
    if (function == MarkFunction::Correlation) return overPairs(correction, batch, curve, true, progress, product);
    if (function == MarkFunction::Variogram)
        return overPairs(correction, batch, curve, true, progress,
                         [](double a, double b) { return square(a - b) / 2; });
    if (!isDefined(product(1, 1))) return std::vector<double>(batch.size() * correction.radii().size(), undefined);
    return expressK(formOf(function), overPairs(correction, batch, curve, false, progress, product),
                    correction.radii());
}

} // namespace

Statistic markStatistic(const EdgeCorrection& correction, MarkFunction function, std::size_t batchSize) {
    const auto many = [&correction, function](const PatternBatch& patterns, std::span<const TypePair> curves,
                                              const Progress& progress) {
        std::vector<TypeSubsets> batch;
        batch.reserve(patterns.count);
        for (std::size_t i = 0; i < patterns.count; ++i) batch.emplace_back(patterns.draw(i), curves);
        return eachCurveOfBatch(curves, batch.size(), progress, [&](TypePair curve, const Progress& part) {
            const std::vector<double> values = markCurves(correction, function, batch, curve, part);
            std::vector<std::vector<double>> rows(batch.size());
            for (std::size_t i = 0; i < values.size(); ++i) rows[i / correction.radii().size()].push_back(values[i]);
            return rows;
        });
    };
    return {many, [batchSize](std::size_t) { return batchSize; }};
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
