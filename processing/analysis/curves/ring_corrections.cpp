#include "processing/analysis/curves/ring_corrections.h"

#include "core/functions/window/pair_correlation.h"

namespace semis {

void declareRingWidth(Form& form) {
    declareBandwidth(form, tr("For functions of rings: the half-width of their kernel. Leave it empty for 0.15 over "
                              "the square root of the neighbours' density."));
}

double ownHalfWidth(const PointInput& input, std::size_t neighbors) {
    return usualHalfWidth(std::max(static_cast<double>(neighbors), 1.0), input.window().area());
}

RingCorrections::RingCorrections(const CurveAnalysis& analysis) {
    const PointInput& input = analysis.input;
    const std::optional<double> given = analysis.run.optionalPositive(param::bandwidth);
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    std::map<double, std::vector<TypeId>> typesByWidth;
    for (const TypePair curve : analysis.curves)
        typesByWidth[given.value_or(analysis.halfWidths.contains(curve.neighbor)
                                        ? analysis.halfWidths.at(curve.neighbor)
                                        : ownHalfWidth(input, counts[curve.neighbor]))]
            .push_back(curve.neighbor);
    const auto kernelOf = [&](double halfWidth) {
        return DistanceKernel::epanechnikov(analysis.radii, halfWidth, input.tolerance);
    };
    const EdgeCorrection widest = readCorrection(analysis.run, input, kernelOf(typesByWidth.rbegin()->first));
    for (const auto& entry : typesByWidth) {
        const auto correction = analysis.run.compute(
            [&](const Progress& progress) {
                if (entry.first == typesByWidth.rbegin()->first) return std::make_shared<const EdgeCorrection>(widest);
                return std::make_shared<const EdgeCorrection>(widest, kernelOf(entry.first), progress);
            },
            0);
        for (const TypeId type : entry.second) byNeighbor_[type] = correction;
    }
    describeBandwidths(analysis.run, typesByWidth.begin()->first, typesByWidth.rbegin()->first, input.plane.unit);
}

Statistic RingCorrections::statistic(const std::function<Statistic(const EdgeCorrection&)>& make) const {
    std::map<TypeId, Statistic> statistics;
    for (const auto& entry : byNeighbor_) statistics[entry.first] = make(*entry.second);
    const auto many = [statistics](const PatternBatch& batch, std::span<const TypePair> curves,
                                   const Progress& progress) {
        std::vector<Pattern> patterns(batch.count);
        for (std::size_t i = 0; i < batch.count; ++i) patterns[i] = batch.draw(i);
        const PatternBatch drawn{batch.count, [&](std::size_t i) { return patterns[i]; }};
        return eachCurveOfBatch(curves, batch.count, progress, [&](TypePair curve, const Progress& part) {
            const Statistic& statistic = statistics.at(curve.neighbor);
            return batch.count == 1 ? std::vector(1, statistic(patterns[0], {&curve, 1}, part))
                                    : statistic(drawn, {&curve, 1}, part);
        });
    };
    return {many, [first = statistics.begin()->second](std::size_t curves) { return first.batchSize(curves); }};
}

} // namespace semis
