#include "core/functions/window/mark_functions.h"

#include "core/functions/window/k_function.h"
#include "core/support/columns.h"
#include "core/support/moments.h"

namespace semis {
namespace {

using MarkSide = std::vector<double> MarkPairs::*;

std::vector<double> marksOf(const Subset& points, const MarkPairs* pairs, MarkSide side) {
    return pairs
               ? columnOf(points.values, [&](double index) { return (pairs->*side)[static_cast<std::size_t>(index)]; })
               : points.values;
}

/// The patterns of a batch.
struct MarkedBatch {
    std::vector<TypeSubsets> patterns;
    const MarkPairs* pairs;

    /// The marks of each point of a type, side by side.
    std::vector<double> sideBySide(TypeId type, MarkSide side) const {
        std::vector<double> marks(patterns.size() * patterns[0].of(type).values.size());
        for (std::size_t pattern = 0; pattern < patterns.size(); ++pattern) {
            const std::vector<double> own = marksOf(patterns[pattern].of(type), pairs, side);
            for (std::size_t i = 0; i < own.size(); ++i) marks[i * patterns.size() + pattern] = own[i];
        }
        return marks;
    }
};

/// For each pattern, the corrected sum of `term(center's mark, neighbour's mark)` over the pairs, or its mean.
template <class Term>
std::vector<double> overPairs(const EdgeCorrection& correction, const MarkedBatch& batch, TypePair curve, bool isMean,
                              const Progress& progress, Term term) {
    const std::size_t count = batch.patterns.size();
    const std::vector<double> centers = batch.sideBySide(curve.reference, &MarkPairs::ofCenters);
    const std::vector<double> neighbors = batch.sideBySide(curve.neighbor, &MarkPairs::ofNeighbors);
    const PairAccumulator sums = accumulate(count + 1, [&, count](const Pair& pair, const auto& add) {
        const double* const first = &centers[pair.center * count];
        const double* const second = &neighbors[pair.neighbor * count];
        for (std::size_t i = 0; i < count; ++i) add(i, term(first[i], second[i]));
        add(count, 1);
    });
    const CurvePoints points{batch.patterns[0].centers(curve), batch.patterns[0].neighbors(curve)};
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

std::vector<double> markCurves(const EdgeCorrection& correction, MarkFunction function, const MarkedBatch& batch,
                               TypePair curve, const Progress& progress) {
    const Moments first = momentsOf(marksOf(batch.patterns[0].centers(curve), batch.pairs, &MarkPairs::ofCenters));
    const Moments second = momentsOf(marksOf(batch.patterns[0].neighbors(curve), batch.pairs, &MarkPairs::ofNeighbors));
    const auto product = [scale = ratio(1, first.mean * second.mean)](double a, double b) { return a * b * scale; };
    const auto covariance = [=, scale = ratio(1, std::sqrt(first.variance * second.variance))](double a, double b) {
        return (a - first.mean) * (b - second.mean) * scale;
    };
    if (function == MarkFunction::Kcor) return overPairs(correction, batch, curve, true, progress, covariance);
    if (function == MarkFunction::Correlation) return overPairs(correction, batch, curve, true, progress, product);
    if (function == MarkFunction::Variogram)
        return overPairs(correction, batch, curve, true, progress,
                         [](double a, double b) { return square(a - b) / 2; });
    if (!isDefined(product(1, 1)))
        return std::vector<double>(batch.patterns.size() * correction.radii().size(), undefined);
    return expressK(formOf(function), overPairs(correction, batch, curve, false, progress, product),
                    correction.radii());
}

} // namespace

Statistic markStatistic(const EdgeCorrection& correction, MarkFunction function, std::size_t batchSize,
                        const MarkPairs* pairs) {
    const auto many = [&correction, function, pairs](const PatternBatch& patterns, std::span<const TypePair> curves,
                                                     const Progress& progress) {
        MarkedBatch batch{{}, pairs};
        for (std::size_t i = 0; i < patterns.count; ++i) batch.patterns.emplace_back(patterns.draw(i), curves);
        return eachCurveOfBatch(curves, batch.patterns.size(), progress, [&](TypePair curve, const Progress& part) {
            const std::vector<double> values = markCurves(correction, function, batch, curve, part);
            std::vector<std::vector<double>> rows(batch.patterns.size());
            for (std::size_t i = 0; i < values.size(); ++i) rows[i / correction.radii().size()].push_back(values[i]);
            return rows;
        });
    };
    return {many, [batchSize](std::size_t) { return batchSize; }};
}

std::vector<double> markBenchmark(const EdgeCorrection& correction, MarkFunction function, const CurvePoints& points,
                                  const MarkPairs* pairs) {
    if (function == MarkFunction::Kmm || function == MarkFunction::LmmMinusR)
        return kBenchmark(correction, formOf(function));
    const Moments first(marksOf(points.centers, pairs, &MarkPairs::ofCenters));
    const Moments second(marksOf(points.neighbors, pairs, &MarkPairs::ofNeighbors));
    double level = function == MarkFunction::Correlation ? 1 : 0;
    if (function == MarkFunction::Variogram)
        level = (first.variance + second.variance + square(first.mean - second.mean)) / 2;
    return std::vector<double>(correction.radii().size(), level);
}

} // namespace semis
