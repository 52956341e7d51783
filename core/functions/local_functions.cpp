#include "core/functions/local_functions.h"

#include "core/inference/local_test.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

std::vector<std::uint32_t> pointsOfType(const Pattern& pattern, TypeId type) {
    std::vector<std::uint32_t> points;
    for (std::uint32_t i = 0; i < pattern.size(); ++i)
        if (pattern.types[i] == type) points.push_back(i);
    return points;
}

/// Each centre's corrected sum over the grid's points, times `factor`.
std::vector<double> sumsAround(const EdgeCorrection& correction, const Pattern& pattern,
                               std::span<const std::uint32_t> centers, const PointGrid& grid,
                               const PairAccumulator& accumulator, double factor, const Progress& progress) {
    std::vector<double> values(centers.size());
    parallelBlocks(centers.size(), progress, [&](std::size_t begin, std::size_t end) {
        EdgeCorrection::Walker walker(correction, accumulator);
        for (std::size_t i = begin; i < end; ++i) {
            progress.checkCanceled();
            walker.moveTo((*pattern.places)[centers[i]]);
            values[i] = factor * walker.curves(grid, centers[i], noSlot)[0];
        }
    });
    return values;
}

ConditionalShuffle drawShuffle(const Pattern& pattern, Shuffle shuffle, TypeId reference, SimulationKey key) {
    Random random(key);
    return ConditionalShuffle(shuffle == Shuffle::OtherPoints
                                  ? orderAmong(
                                        pattern, [&](TypeId type) { return type != reference; }, random)
                                  : randomOrder(pattern.size(), random));
}

} // namespace

LocalValues localK(const EdgeCorrection& correction, const Pattern& pattern, TypePair curve, const NullModel* placing,
                   const SimulationPlan& plan, const Progress& progress) {
    LocalValues local{pointsOfType(pattern, curve.reference), {}, {}};
    const double neighborCount =
        static_cast<double>(pattern.countsByType()[curve.neighbor]) - (curve.isIntratype() ? 1 : 0);
    const double factor = ratio(correction.window().area(), neighborCount);
    const PointGrid all(*pattern.places, correction.reach());
    const auto relabelled = [&](const ConditionalShuffle& shuffle, const Progress& part) {
        const PairAccumulator ofType = accumulate(1, [&](const Pair& pair, const auto& add) {
            if (pair.neighbor != pair.center &&
                pattern.types[shuffle.markAt(pair.neighbor, pair.center)] == curve.neighbor)
                add(0, 1);
        });
        return sumsAround(correction, pattern, local.points, all, ofType, factor, part);
    };
    local.values = relabelled(ConditionalShuffle::identity(pattern.size()), progress.part(0));
    local.pValues =
        testEach(local.values, plan, pattern.size(), progress, [&](SimulationKey key, const Progress& part) {
            if (!placing) return relabelled(drawShuffle(pattern, Shuffle::Types, curve.reference, key), part);
            std::vector<Point> drawn =
                TypeSubsets(placing->draw(pattern, {&curve, 1}, key), {&curve, 1}).neighbors(curve).places;
            drawn.resize(static_cast<std::size_t>(std::max(neighborCount, 0.0)));
            return sumsAround(correction, pattern, local.points, PointGrid(drawn, correction.reach()), pairCounter(),
                              factor, part);
        });
    return local;
}

LocalValues localM(const Pattern& pattern, TypeRatio rule, const DistanceBins& bins, Shuffle shuffle,
                   const SimulationPlan& plan, const Progress& progress) {
    LocalValues local{pointsOfType(pattern, rule.curve.reference), {}, {}};
    const PointGrid grid(*pattern.places, bins.reach());
    const auto weightsOf = [&](std::size_t mark, std::size_t place) {
        return rule.of(pattern.types[mark], pattern.weightOf(shuffle == Shuffle::Types ? place : mark));
    };
    const auto evaluate = [&](const ConditionalShuffle& marks, const Progress& part) {
        WeightPair total;
        for (std::size_t place = 0; place < pattern.size(); ++place) total.add(weightsOf(marks.source(place), place));
        std::vector<double> values(local.points.size());
        parallelBlocks(values.size(), part, [&](std::size_t begin, std::size_t end) {
            NeighborScanner scanner;
            for (std::size_t i = begin; i < end; ++i) {
                part.checkCanceled();
                const std::size_t center = local.points[i];
                WeightPair others = total;
                others.add(weightsOf(marks.source(center), center), -1);
                others.add(weightsOf(center, marks.destination(center)), -1);
                others.add(weightsOf(marks.source(center), marks.destination(center)));
                WeightPair near;
                scanner.scan(grid, {(*pattern.places)[center], bins.squaredReach()}, [&](const Neighbors& neighbors) {
                    for (const std::int64_t slot : neighbors.gridSlots)
                        if (const std::size_t place = grid.indexOf(slot); place != center)
                            near.add(weightsOf(marks.markAt(place, center), place));
                });
                values[i] = ratio(ratio(near.numerator, near.denominator), ratio(others.numerator, others.denominator));
            }
        });
        return values;
    };
    local.values = evaluate(ConditionalShuffle::identity(pattern.size()), progress.part(0));
    local.pValues =
        testEach(local.values, plan, pattern.size(), progress, [&](SimulationKey key, const Progress& part) {
            return evaluate(drawShuffle(pattern, shuffle, rule.curve.reference, key), part);
        });
    return local;
}

} // namespace semis
