#include "core/functions/window/d_function.h"

#include "core/inference/simulation_plan.h"
#include "core/support/moments.h"
#include "core/support/parallel.h"

#include <map>

namespace semis {
namespace {

std::vector<double> difference(std::vector<double> values, const std::vector<double>& others) {
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] = std::abs(values[k] - others[k]) <= relativeTie * others[k] ? 0 : values[k] - others[k];
    return values;
}

std::vector<double> differenceOfK(const EdgeCorrection& correction, std::span<const Point> cases,
                                  std::span<const Point> controls, bool intertype, const Progress& progress) {
    const double reach = correction.reach();
    return difference(correction.estimateK(PairSet(cases, reach), progress.part(0.5)),
                      correction.estimateK(intertype ? PairSet(cases, controls, reach) : PairSet(controls, reach),
                                           progress.part(0.5)));
}

bool weighsPairs(const EdgeCorrection& correction) {
    return correction.kind() != Correction::Besag && correction.kind() != Correction::Border;
}

/// The controls' pairs are all the pairs, whose K is `pooled` whatever the labels, less those that hold a case.
std::vector<double> differenceFromPool(const EdgeCorrection& correction, std::span<const Point> cases,
                                       std::span<const Point> controls, std::vector<double> pooled,
                                       const Progress& progress) {
    const auto n1 = static_cast<double>(cases.size());
    const auto n0 = static_cast<double>(controls.size());
    const std::vector<double> own = correction.estimateK(PairSet(cases, correction.reach()), progress.part(0.1));
    const std::vector<double> across = correction.estimateBothWays(cases, controls, progress.part(0.9));
    for (std::size_t k = 0; k < pooled.size(); ++k) {
        const double all = pooled[k] * (n0 + n1) * (n0 + n1 - 1);
        const double left = all - own[k] * n1 * (n1 - 1) - across[k] * n0 * n1;
        pooled[k] = left <= 1e-12 * all ? 0 : left / (n0 * (n0 - 1));
    }
    return difference(own, pooled);
}

/// With w the mean of a pair's two edge weights: radius by radius, the sums of w, of w^2 and of each point's
/// squared sum of w.
std::vector<double> weightSums(const EdgeCorrection& correction, std::span<const Point> points,
                               const Progress& progress) {
    const PointGrid grid(points, correction.reach());
    const std::size_t count = correction.radii().size();
    return parallelSums(
        grid.size(), 3 * count, progress, [&](std::size_t begin, std::size_t end, std::span<double> sums) {
            LocalBoundary back(correction.window(), correction.reach(), correction.kernel().bins().tolerance());
            const PairAccumulator weights{
                2, [&](const PairBatch& batch, const DistanceKernel& kernel, double* bins) {
                    kernel.bins().forEach(batch.neighbors.squaredDistances, [&](std::size_t i, std::size_t bin) {
                        double weight = batch.edgeWeights.empty() ? 1 : batch.edgeWeights[i];
                        if (correction.kind() == Correction::Ripley) {
                            back.moveTo(grid.point(batch.neighbors.gridSlots[i]));
                            weight =
                                (weight + back.ripleyWeights(batch.neighbors.squaredDistances.subspan(i, 1))[0]) / 2;
                        }
                        bins[bin] += weight;
                        bins[count + bin] += square(weight);
                    });
                }};
            EdgeCorrection::Walker walker(correction, weights);
            for (std::size_t slot = begin; slot < end; ++slot) {
                progress.checkCanceled();
                walker.moveTo(grid.point(slot));
                const std::vector<double> curves = walker.curves(grid, grid.indexOf(slot), slot);
                for (std::size_t i = 0; i < 2 * count; ++i) sums[i] += curves[i];
                for (std::size_t k = 0; k < count; ++k) sums[2 * count + k] += square(curves[k]);
            }
        });
}

double falling(double n, int factors) { return factors == 0 ? 1 : n * falling(n - 1, factors - 1); }

// Two ordered pairs are the same, share one point, or share none; each kind has its own chance of being all cases.
std::vector<double> exactDeviations(const EdgeCorrection& correction, std::span<const Point> points, double cases,
                                    const Progress& progress) {
    const auto n = static_cast<double>(points.size());
    const std::size_t count = correction.radii().size();
    std::vector<double> sums = weightSums(correction, points, progress);
    for (std::size_t k = 0; k < count; ++k) {
        const std::array<double, 3> kinds{2 * sums[count + k], 4 * (sums[2 * count + k] - sums[count + k]),
                                          square(sums[k]) - 4 * sums[2 * count + k] + 2 * sums[count + k]};
        double variance = -2 * kinds[2] / falling(n, 4);
        for (const double group : {cases, n - cases})
            for (int kind = 0; kind < 3; ++kind)
                variance += kinds[kind] * falling(group, kind + 2) / falling(n, kind + 2) / square(falling(group, 2));
        sums[k] =
            variance > 1e-13 * square(sums[k] / falling(n, 2)) ? correction.window().area() * std::sqrt(variance) : 0;
    }
    sums.resize(count);
    return sums;
}

std::vector<double> sampledDeviations(const EdgeCorrection& correction, const std::vector<Point>& points,
                                      std::size_t cases, const Progress& progress) {
    constexpr std::uint64_t ownStream = 1U << 31U;
    const auto relabelled = [&](SimulationKey key, const Progress& part) {
        std::vector<Point> shuffled = points;
        Random(key, ownStream).shuffle(std::span(shuffled));
        return differenceOfK(correction, std::span(shuffled).first(cases), std::span(shuffled).subspan(cases), false,
                             part);
    };
    const SimulationTable table =
        tabulateSimulations(relabelled({}, progress.part(0)), {0, 998}, points.size(), progress, relabelled);
    std::vector<double> deviations(table.columns);
    for (std::size_t k = 0; k < table.columns; ++k) {
        std::vector<double> column = table.column(k);
        std::erase_if(column, std::not_fn(isDefined));
        deviations[k] = std::sqrt(Moments(column).variance);
    }
    return deviations;
}

} // namespace

std::vector<double> dDeviations(const EdgeCorrection& correction, const CurvePoints& points, const Progress& progress) {
    std::vector<Point> pool = points.centers.places;
    pool.insert(pool.end(), points.neighbors.places.begin(), points.neighbors.places.end());
    const std::size_t cases = points.centers.places.size();
    const bool weighsCenters = !weighsPairs(correction) || correction.kind() == Correction::Global;
    return weighsCenters ? sampledDeviations(correction, pool, cases, progress)
                         : exactDeviations(correction, pool, static_cast<double>(cases), progress);
}

Statistic dStatistic(const EdgeCorrection& correction, DForm form, const Pattern& observed,
                     std::span<const TypePair> curves, const Progress& progress) {
    std::map<TypePair, std::vector<double>> deviations;
    for (const TypePair curve : form == DForm::Standardized ? curves : curves.first(0)) {
        const TypeSubsets subsets(observed, {&curve, 1});
        deviations[curve] = dDeviations(correction, {subsets.centers(curve), subsets.neighbors(curve)},
                                        progress.part(1 / static_cast<double>(curves.size())));
    }
    const std::vector<std::size_t> counts = observed.countsByType();
    const auto hasFewCases = [=, size = observed.size(), isLinear = weighsPairs(correction)](TypePair curve) {
        const std::size_t cases = counts[curve.reference];
        return isLinear && form != DForm::Intertype && cases > 1 &&
               4 * cases < (curve.neighbor == otherTypes ? size - cases : counts[curve.neighbor]);
    };
    std::map<TypePair, std::vector<double>> pools;
    for (const TypePair curve : curves) {
        if (!hasFewCases(curve) || pools.contains(curve.pool())) continue;
        std::vector<Point> pool;
        for (std::size_t i = 0; i < observed.size(); ++i)
            if (curve.includes(observed.types[i])) pool.push_back((*observed.places)[i]);
        pools[curve.pool()] = correction.estimateK(PairSet(pool, correction.reach()), progress.part(0));
    }
    return [&correction, form, deviations, pools, hasFewCases](const Pattern& pattern, std::span<const TypePair> some,
                                                               const Progress& share) {
        return eachCurve(some, share, [&](TypePair curve, const Progress& part) {
            const TypeSubsets subsets(pattern, {&curve, 1});
            const std::vector<Point>& cases = subsets.centers(curve).places;
            const std::vector<Point>& controls = subsets.neighbors(curve).places;
            std::vector<double> values =
                hasFewCases(curve) ? differenceFromPool(correction, cases, controls, pools.at(curve.pool()), part)
                                   : differenceOfK(correction, cases, controls, form == DForm::Intertype, part);
            for (std::size_t k = 0; form == DForm::Standardized && k < values.size(); ++k)
                values[k] = ratio(values[k], deviations.at(curve)[k]);
            return values;
        });
    };
}

} // namespace semis
