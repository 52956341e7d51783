#include "core/functions/local_k.h"

#include "core/support/parallel.h"

namespace semis {
namespace {

/// For each channel, each centre's corrected sum over the grid's points, times `factor`.
std::vector<std::vector<double>> sumsAround(const EdgeCorrection& correction, const Pattern& pattern,
                                            std::span<const std::uint32_t> centers, const PointGrid& grid,
                                            const PairAccumulator& accumulator, double factor,
                                            const Progress& progress) {
    std::vector rows(accumulator.channels, std::vector<double>(centers.size()));
    parallelBlocks(centers.size(), progress, [&](std::size_t begin, std::size_t end) {
        EdgeCorrection::Walker walker(correction, accumulator);
        for (std::size_t i = begin; i < end; ++i) {
            progress.checkCanceled();
            walker.moveTo((*pattern.places)[centers[i]]);
            const std::vector<double> sums = walker.curves(grid, centers[i], noSlot);
            for (std::size_t channel = 0; channel < rows.size(); ++channel) rows[channel][i] = factor * sums[channel];
        }
    });
    return rows;
}

} // namespace

LocalValues localK(const EdgeCorrection& correction, const Pattern& pattern, std::span<const TypePair> curves,
                   const NullModel* placing, const SimulationPlan& plan, const Progress& progress) {
    const std::vector<std::size_t> counts = pattern.countsByType();
    const PointGrid all(*pattern.places, correction.reach());
    const auto statistic = [&](TypePair curve, std::span<const std::uint32_t> centers,
                               std::span<const std::optional<SimulationKey>> keys, const Progress& part) {
        const double neighborCount = static_cast<double>(counts[curve.neighbor]) - (curve.isIntratype() ? 1 : 0);
        const double factor = ratio(correction.window().area(), neighborCount);
        if (keys[0] && placing) {
            std::vector<Point> drawn =
                TypeSubsets(placing->draw(pattern, {&curve, 1}, *keys[0]), {&curve, 1}).neighbors(curve).places;
            drawn.resize(static_cast<std::size_t>(std::max(neighborCount, 0.0)));
            return sumsAround(correction, pattern, centers, PointGrid(drawn, correction.reach()), pairCounter(), factor,
                              part);
        }
        std::vector<ConditionalShuffle> shuffles;
        shuffles.reserve(keys.size());
        for (const std::optional<SimulationKey>& key : keys)
            shuffles.push_back(drawShuffle(pattern, Shuffle::Types, curve.reference, key));
        const PairAccumulator ofType = accumulate(keys.size(), [&](const Pair& pair, const auto& add) {
            for (std::size_t i = 0; i < shuffles.size() && pair.neighbor != pair.center; ++i)
                add(i, pattern.types[shuffles[i].markAt(pair.neighbor, pair.center)] == curve.neighbor ? 1 : 0);
        });
        return sumsAround(correction, pattern, centers, all, ofType, factor, part);
    };
    return testCenters(pattern, curves, plan,
                       placing ? 1 : std::min<std::size_t>(patternsPerBatch(pattern.size(), 0), 8), progress,
                       curveAfterCurve(pattern, curves, statistic));
}

} // namespace semis
