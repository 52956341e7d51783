#include "core/functions/local/local_k.h"

#include "core/functions/local/local_k_law.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

/// For each channel, each centre's corrected curve over the grid's points, times `factor`.
std::vector<std::vector<double>> sumsAround(const EdgeCorrection& correction, std::span<const Point> places,
                                            std::span<const std::uint32_t> centers, const PointGrid& grid,
                                            const PairAccumulator& accumulator, double factor,
                                            const Progress& progress) {
    const std::size_t radii = correction.radii().size();
    std::vector rows(accumulator.channels, std::vector<double>(centers.size() * radii));
    parallelBlocks(centers.size(), progress, [&](std::size_t begin, std::size_t end) {
        EdgeCorrection::Walker walker(correction, accumulator);
        for (std::size_t i = begin; i < end; ++i) {
            progress.checkCanceled();
            walker.moveTo(places[centers[i]]);
            const std::vector<double> sums = walker.curves(grid, centers[i], noSlot);
            for (std::size_t j = 0; j < sums.size(); ++j) rows[j / radii][i * radii + j % radii] = factor * sums[j];
        }
    });
    return rows;
}

} // namespace

LocalK::LocalK(const EdgeCorrection& correction, const Pattern& pattern, std::span<const TypePair> curves,
               LocalNull null)
    : correction_(correction), pattern_(pattern), null_(null), curves_(curves), counts_(pattern.typeCount),
      ranksInType_(pattern.size()), all_(*pattern.places, correction.reach()),
      batchSize_(null.placing ? 1 : std::min<std::size_t>(patternsPerBatch(pattern.size(), 0), 8)),
      statistic_(curveAfterCurve(pattern, curves, std::bind_front(&LocalK::valuesOf, this))) {
    for (std::size_t i = 0; i < pattern.size(); ++i)
        if (pattern.types[i] >= 0) ranksInType_[i] = static_cast<std::uint32_t>(counts_[pattern.types[i]]++);
}

double LocalK::factorOf(TypePair curve) const {
    return ratio(correction_.window().area(),
                 static_cast<double>(counts_[curve.neighbor]) - (curve.isIntratype() ? 1 : 0));
}

std::vector<double> LocalK::amongDrawn(TypePair curve, std::span<const std::uint32_t> centers, SimulationKey key,
                                       const Progress& progress) const {
    std::vector<Point> drawn =
        TypeSubsets(null_.placing->draw(pattern_, {&curve, 1}, key, progress.part(0)), {&curve, 1})
            .neighbors(curve)
            .places;
    if (!null_.interacts || !curve.isIntratype()) {
        if (curve.isIntratype() && !drawn.empty()) drawn.pop_back();
        return sumsAround(correction_, *pattern_.places, centers, PointGrid(drawn, correction_.reach()), pairCounter(),
                          factorOf(curve), progress)[0];
    }
    Random(key, pattern_.typeCount + curve.reference).shuffle(std::span(drawn));
    std::vector<std::uint32_t> standIns(centers.size());
    for (std::size_t i = 0; i < centers.size(); ++i) standIns[i] = ranksInType_[centers[i]];
    const PairAccumulator others =
        accumulate(1, [](const Pair& pair, const auto& add) { add(0, pair.neighbor == pair.center ? 0 : 1); });
    return sumsAround(correction_, drawn, standIns, PointGrid(drawn, correction_.reach()), others, factorOf(curve),
                      progress)[0];
}

std::vector<std::vector<double>> LocalK::valuesOf(TypePair curve, std::span<const std::uint32_t> centers,
                                                  std::span<const std::optional<SimulationKey>> keys,
                                                  const Progress& progress) const {
    if (keys[0] && null_.placing) return {amongDrawn(curve, centers, *keys[0], progress)};
    std::vector<ConditionalShuffle> shuffles;
    shuffles.reserve(keys.size());
    for (const std::optional<SimulationKey>& key : keys)
        shuffles.push_back(drawShuffle(pattern_, Shuffle::Types, curve.reference, key));
    const PairAccumulator ofType = accumulate(keys.size(), [&](const Pair& pair, const auto& add) {
        for (std::size_t i = 0; i < shuffles.size() && pair.neighbor != pair.center; ++i)
            add(i, pattern_.types[shuffles[i].markAt(pair.neighbor, pair.center)] == curve.neighbor ? 1 : 0);
    });
    return sumsAround(correction_, *pattern_.places, centers, all_, ofType, factorOf(curve), progress);
}

LocalValues LocalK::test(const SimulationPlan& plan, const Progress& progress) const {
    if (plan.settles() && null_.uniformOn) {
        LocalValues local = testCenters(pattern_, curves_, {}, 1, progress.part(0.02), statistic_);
        if (const auto pValues =
                localKPValues(correction_, pattern_, curves_, *null_.uniformOn, local, progress.part(0.02))) {
            local.judgements = judgeExact(*pValues, plan.significance);
            return local;
        }
    }
    return testCenters(pattern_, curves_, plan, batchSize_, progress, statistic_);
}

SimulationTable LocalK::curvesOf(std::span<const std::uint32_t> centers, const SimulationPlan& plan,
                                 const Progress& progress) const {
    SimulationTable table{plan.count + 1, centers.size() * correction_.radii().size(),
                          statistic_(centers, std::array<std::optional<SimulationKey>, 1>(), progress.part(0))[0]};
    runBatches(
        plan.count, batchSize_, std::max(pattern_.size(), table.columns), progress,
        [&](std::size_t first, std::size_t count, const Progress& part) {
            std::vector<std::optional<SimulationKey>> keys(count);
            for (std::size_t i = 0; i < count; ++i) keys[i] = plan.key(first + i);
            return statistic_(centers, keys, part);
        },
        [&](const std::vector<double>& row) { table.values.insert(table.values.end(), row.begin(), row.end()); });
    return table;
}

} // namespace semis
