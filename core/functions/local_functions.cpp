#include "core/functions/local_functions.h"

#include "core/inference/laws.h"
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

ConditionalShuffle drawShuffle(const Pattern& pattern, Shuffle shuffle, TypeId reference,
                               std::optional<SimulationKey> key) {
    if (!key) return ConditionalShuffle::identity(pattern.size());
    Random random(*key);
    return ConditionalShuffle(shuffle == Shuffle::OtherPoints
                                  ? orderAmong(
                                        pattern, [&](TypeId type) { return type != reference; }, random)
                                  : randomOrder(pattern.size(), random));
}

/// One curve's values at some of its centres: observed without a key, and otherwise simulated.
using LocalStatistic = std::function<std::vector<double>(TypePair, std::span<const std::uint32_t> centers,
                                                         std::optional<SimulationKey>, const Progress&)>;

LocalValues testCenters(const Pattern& pattern, std::span<const TypePair> curves, const SimulationPlan& plan,
                        const Progress& progress, const LocalStatistic& statistic) {
    LocalValues local;
    std::vector<std::uint32_t> ends;
    const double observedShare = 1 / static_cast<double>(plan.count + 1);
    for (const TypePair curve : curves) {
        const std::vector<std::uint32_t> centers = pointsOfType(pattern, curve.reference);
        const std::vector<double> values =
            statistic(curve, centers, std::nullopt, progress.part(observedShare / static_cast<double>(curves.size())));
        local.points.insert(local.points.end(), centers.begin(), centers.end());
        local.values.insert(local.values.end(), values.begin(), values.end());
        ends.push_back(static_cast<std::uint32_t>(local.points.size()));
    }
    const auto simulate = [&](SimulationKey key, std::span<const std::uint32_t> wanted, const Progress& part) {
        std::vector<double> values;
        for (std::size_t curve = 0; curve < curves.size(); ++curve) {
            std::vector<std::uint32_t> centers;
            for (std::size_t i = values.size(); i < wanted.size() && wanted[i] < ends[curve]; ++i)
                centers.push_back(local.points[wanted[i]]);
            if (centers.empty()) continue;
            const std::vector<double> found =
                statistic(curves[curve], centers, key,
                          part.part(static_cast<double>(centers.size()) / static_cast<double>(wanted.size())));
            values.insert(values.end(), found.begin(), found.end());
        }
        return values;
    };
    local.judgements = testEach(local.values, {{local.values.size(), 2}}, plan, pattern.size(),
                                progress.part(1 - observedShare), simulate)
                           .judgements;
    return local;
}

/// Without weights, the neighbours of the counted type are a hypergeometric draw among the points that move.
std::vector<double> exactLocalM(const Pattern& pattern, const PointGrid& grid, const DistanceBins& bins,
                                Shuffle shuffle, std::span<const TypePair> curves, const LocalValues& local,
                                const Progress& progress) {
    const std::vector<std::size_t> counts = pattern.countsByType();
    const std::vector<TypeId> types = grid.inSlotOrder(pattern.types);
    std::vector<TypeId> counted(pattern.typeCount);
    for (const TypePair curve : curves) counted[curve.reference] = curve.neighbor;
    std::vector<double> pValues(local.points.size(), undefined);
    parallelBlocks(pValues.size(), progress, [&](std::size_t begin, std::size_t end) {
        NeighborScanner scanner;
        for (std::size_t i = begin; i < end; ++i) {
            progress.checkCanceled();
            const TypeId own = pattern.types[local.points[i]];
            const TypeId neighbor = counted[own];
            std::array<std::size_t, 3> nearby{};
            scanner.scan(grid, {(*pattern.places)[local.points[i]], bins.squaredReach()}, [&](const Neighbors& found) {
                nearby[0] += found.gridSlots.size();
                for (const std::int64_t slot : found.gridSlots) {
                    nearby[1] += types[slot] == own ? 1 : 0;
                    nearby[2] += types[slot] == neighbor ? 1 : 0;
                }
            });
            const std::size_t itself = own == neighbor ? 1 : 0;
            const bool holdsType = shuffle == Shuffle::OtherPoints;
            const auto marked = static_cast<double>(counts[neighbor] - itself);
            if (isDefined(local.values[i]))
                pValues[i] = hypergeometricTwoSided(
                    static_cast<double>(nearby[2] - itself),
                    static_cast<double>(nearby[0] - (holdsType ? nearby[1] : 1)), marked,
                    static_cast<double>(pattern.size() - (holdsType ? counts[own] : 1)) - marked);
        }
    });
    return pValues;
}

} // namespace

LocalValues localK(const EdgeCorrection& correction, const Pattern& pattern, std::span<const TypePair> curves,
                   const NullModel* placing, const SimulationPlan& plan, const Progress& progress) {
    const std::vector<std::size_t> counts = pattern.countsByType();
    const PointGrid all(*pattern.places, correction.reach());
    return testCenters(
        pattern, curves, plan, progress,
        [&](TypePair curve, std::span<const std::uint32_t> centers, std::optional<SimulationKey> key,
            const Progress& part) {
            const double neighborCount = static_cast<double>(counts[curve.neighbor]) - (curve.isIntratype() ? 1 : 0);
            const double factor = ratio(correction.window().area(), neighborCount);
            if (key && placing) {
                std::vector<Point> drawn =
                    TypeSubsets(placing->draw(pattern, {&curve, 1}, *key), {&curve, 1}).neighbors(curve).places;
                drawn.resize(static_cast<std::size_t>(std::max(neighborCount, 0.0)));
                return sumsAround(correction, pattern, centers, PointGrid(drawn, correction.reach()), pairCounter(),
                                  factor, part);
            }
            const ConditionalShuffle shuffle = drawShuffle(pattern, Shuffle::Types, curve.reference, key);
            const PairAccumulator ofType = accumulate(1, [&](const Pair& pair, const auto& add) {
                if (pair.neighbor != pair.center &&
                    pattern.types[shuffle.markAt(pair.neighbor, pair.center)] == curve.neighbor)
                    add(0, 1);
            });
            return sumsAround(correction, pattern, centers, all, ofType, factor, part);
        });
}

LocalValues localM(const Pattern& pattern, std::span<const TypePair> curves, bool caseControl, const DistanceBins& bins,
                   Shuffle shuffle, const SimulationPlan& plan, const Progress& progress) {
    const PointGrid grid(*pattern.places, bins.reach());
    const LocalStatistic statistic = [&](TypePair curve, std::span<const std::uint32_t> centers,
                                         std::optional<SimulationKey> key, const Progress& part) {
        const TypeRatio rule{curve, caseControl};
        const ConditionalShuffle marks = drawShuffle(pattern, shuffle, curve.reference, key);
        const auto weightsOf = [&](std::size_t mark, std::size_t place) {
            return rule.of(pattern.types[mark], pattern.weightOf(shuffle == Shuffle::Types ? place : mark));
        };
        WeightPair total;
        for (std::size_t place = 0; place < pattern.size(); ++place) total.add(weightsOf(marks.source(place), place));
        std::vector<double> values(centers.size());
        parallelBlocks(values.size(), part, [&](std::size_t begin, std::size_t end) {
            NeighborScanner scanner;
            for (std::size_t i = begin; i < end; ++i) {
                part.checkCanceled();
                const std::size_t center = centers[i];
                WeightPair others = total;
                others.add(weightsOf(marks.source(center), center), -1);
                others.add(weightsOf(center, marks.destination(center)), -1);
                others.add(weightsOf(marks.source(center), marks.destination(center)));
                WeightPair nearby;
                scanner.scan(grid, {(*pattern.places)[center], bins.squaredReach()}, [&](const Neighbors& neighbors) {
                    for (const std::int64_t slot : neighbors.gridSlots)
                        if (const std::size_t place = grid.indexOf(slot); place != center)
                            nearby.add(weightsOf(marks.markAt(place, center), place));
                });
                values[i] =
                    ratio(ratio(nearby.numerator, nearby.denominator), ratio(others.numerator, others.denominator));
            }
        });
        return values;
    };
    if (!plan.settles() || caseControl || !pattern.values.empty())
        return testCenters(pattern, curves, plan, progress, statistic);
    LocalValues local = testCenters(pattern, curves, {}, progress.part(0.5), statistic);
    local.judgements =
        judgeExact(exactLocalM(pattern, grid, bins, shuffle, curves, local, progress.part(0.5)), plan.significance);
    return local;
}

} // namespace semis
