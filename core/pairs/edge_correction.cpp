#include "core/pairs/edge_correction.h"

#include "core/geometry/pair_probability.h"
#include "core/simd/ring_kernels.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

/// The mean share of each disc, or of each ring under a smoothing kernel, that lies inside the window.
std::vector<double> meanSharesInside(const Window& window, const DistanceKernel& kernel, const Progress& progress) {
    std::vector<double> inner;
    std::vector<double> outer;
    for (const double radius : kernel.radii()) {
        // A ring this wide has the variance of Epanechnikov's kernel.
        const double halfWidth = kernel.halfWidth() * std::sqrt(0.6);
        inner.push_back(kernel.isCumulative() ? 0 : std::max(radius - halfWidth, 0.0));
        outer.push_back(radius + halfWidth);
    }
    const std::vector<double> withinInner =
        kernel.isCumulative() ? inner : pairProbabilities(window, inner, progress.part(0));
    std::vector<double> shares = pairProbabilities(window, outer, progress);
    for (std::size_t k = 0; k < shares.size(); ++k)
        shares[k] = outer[k] > 0
                        ? window.area() * (shares[k] - withinInner[k]) / (pi * (square(outer[k]) - square(inner[k])))
                        : 1;
    return shares;
}

} // namespace

EdgeCorrection::EdgeCorrection(const Window& window, Correction kind, DistanceKernel kernel, const Progress& progress)
    : window_(window), kind_(kind), kernel_(std::move(kernel)) {
    if (kind == Correction::Translation) covariance_ = std::make_shared<const SetCovariance>(window, reach(), progress);
    findFactors(progress);
}

EdgeCorrection::EdgeCorrection(const EdgeCorrection& wider, DistanceKernel kernel, const Progress& progress)
    : window_(wider.window_), kind_(wider.kind_), kernel_(std::move(kernel)), covariance_(wider.covariance_) {
    findFactors(progress);
}

void EdgeCorrection::findFactors(const Progress& progress) {
    recovered_ = commonFactors_ = std::vector<double>(radii().size(), 1);
    if (kind_ == Correction::None) recovered_ = meanSharesInside(window_, kernel_, progress);
    if (kind_ != Correction::Global) return;
    commonFactors_ = meanSharesInside(window_, kernel_, progress);
    for (double& factor : commonFactors_) factor = 1 / factor;
}

std::vector<double> EdgeCorrection::estimate(const PairSet& pairs, const PairAccumulator& accumulator,
                                             const Progress& progress, std::span<const double> centerWeights) const {
    const std::size_t radiusCount = radii().size();
    const std::size_t valueCount = accumulator.channels * radiusCount;
    const PointGrid& centers = pairs.centers();
    // The values, then for each radius the weight of the centres that count there.
    std::vector<double> totals =
        parallelSums(centers.size(), valueCount + radiusCount, progress,
                     [&](std::size_t begin, std::size_t end, std::span<double> sums) {
                         Walker walker(*this, accumulator);
                         std::vector<double> shared(accumulator.channels * kernel_.sumCount());
                         const auto addCurves = [&](const std::vector<double>& curves, double weight) {
                             for (std::size_t i = 0; i < valueCount; ++i) {
                                 if (!isDefined(curves[i])) continue;
                                 sums[i] += curves[i];
                                 if (i < radiusCount) sums[valueCount + i] += weight;
                             }
                         };
                         double sharedWeight = 0;
                         for (std::size_t slot = begin; slot < end; ++slot) {
                             progress.checkCanceled();
                             const std::size_t index = centers.indexOf(slot);
                             const std::size_t skipped = pairs.isOneSet() ? slot : noSlot;
                             const double weight = centerWeights.empty() ? 1 : centerWeights[index];
                             if (walker.moveTo(centers.point(slot))) {
                                 addCurves(walker.curves(pairs.neighbors(), index, skipped), weight);
                             } else {
                                 walker.addPairs(pairs.neighbors(), index, skipped, shared.data());
                                 sharedWeight += weight;
                             }
                         }
                         std::vector<double> curves = kernel_.curves(shared);
                         for (std::size_t i = 0; i < valueCount; ++i) curves[i] *= commonFactors_[i % radiusCount];
                         addCurves(curves, sharedWeight);
                     });
    const double neighbors =
        kind_ == Correction::Border ? static_cast<double>(pairs.neighbors().size()) : pairs.neighborsPerCenter();
    for (std::size_t i = 0; i < valueCount; ++i)
        totals[i] = pairs.count() > 0
                        ? ratio(totals[i] * window_.area(), totals[valueCount + i % radiusCount] * neighbors)
                        : undefined;
    totals.resize(valueCount);
    return totals;
}

std::vector<double> EdgeCorrection::ripleyExcess(const PairSet& pairs, const Progress& progress) const {
    const DistanceBins& bins = kernel_.bins();
    return parallelSums(
        pairs.centers().size(), bins.size(), progress, [&](std::size_t begin, std::size_t end, std::span<double> sums) {
            LocalBoundary boundary(window_, reach(), bins.tolerance());
            NeighborScanner scanner;
            static_assert(counterCopies == simd::mostLanes);
            std::vector<double> excess(counterCopies * (bins.size() + 1));
            for (std::size_t slot = begin; slot < end; ++slot) {
                progress.checkCanceled();
                NeighborQuery query = pairs.around(slot, bins.squaredReach());
                boundary.moveTo(query.center);
                if (boundary.isClear()) continue;
                query.squaredGap = square(boundary.clearance());
                const std::size_t candidates = scanner.locate(pairs.neighbors(), query);
                if (bins.evenSteps() && boundary.facesOneEdge() && candidates > 16 * scanner.runs().size()) {
                    const simd::LoneEdge edge{boundary.clearance(), square(boundary.clearance() + bins.tolerance())};
                    simd::addExcessInRings(pairs.neighbors(), scanner.runs(), query.center, edge, *bins.evenSteps(),
                                           bins.squaredLimits(), excess.data());
                    continue;
                }
                scanner.collect(false, [&](const Neighbors& neighbors) {
                    const double* const weights = boundary.ripleyWeights(neighbors.squaredDistances).data();
                    bins.forEach(neighbors.squaredDistances,
                                 [weights, to = excess.data()](std::size_t i, std::size_t bin) {
                                     to[bin * counterCopies + i % counterCopies] += weights[i] - 1;
                                 });
                });
            }
            for (std::size_t i = 0; i < counterCopies * bins.size(); ++i) sums[i / counterCopies] += excess[i];
        });
}

// Counting needs each unordered pair once, and Ripley's weight exceeds 1 only beyond a centre's clearance.
std::vector<double> EdgeCorrection::estimateK(const PairSet& pairs, const Progress& progress) const {
    const bool ripley = kind_ == Correction::Ripley;
    if (!kernel_.isCumulative() || !(ripley || kind_ == Correction::None || kind_ == Correction::Global))
        return estimate(pairs, pairCounter(), progress);
    std::vector<double> sums = countPairs(pairs, kernel_.bins(), progress.part(ripley ? 0.5 : 1));
    if (ripley) {
        const std::vector<double> excess = ripleyExcess(pairs, progress.part(0.5));
        std::transform(sums.begin(), sums.end(), excess.begin(), sums.begin(), std::plus<>());
    }
    std::vector<double> values = kernel_.curves(sums);
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] = ratio(values[k] * commonFactors_[k] * window_.area(), pairs.count());
    return values;
}

// Only Ripley's weights differ between the two ways.
std::vector<double> EdgeCorrection::estimateBothWays(std::span<const Point> few, std::span<const Point> many,
                                                     const Progress& progress) const {
    PairSet pairs(few, many, reach());
    if (kind_ != Correction::Ripley) {
        std::vector<double> values = estimateK(pairs, progress);
        for (double& value : values) value *= 2;
        return values;
    }
    std::vector<double> sums = countPairs(pairs, kernel_.bins(), progress.part(0.2));
    const std::vector<double> there = ripleyExcess(pairs, progress.part(0.3));
    pairs.reverse();
    const std::vector<double> back = ripleyExcess(pairs, progress.part(0.5));
    for (std::size_t k = 0; k < sums.size(); ++k)
        sums[k] = ratio((2 * sums[k] + there[k] + back[k]) * window_.area(), pairs.count());
    return kernel_.curves(sums);
}

} // namespace semis
