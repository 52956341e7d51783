#include "core/functions/relative/kd_function.h"

#include "core/space/distance_histogram.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

/// Adds pairs to a curve, whose second half holds what every later radius gets whole.
struct KdKernel {
    std::span<const double> radii;
    double bandwidth;
    bool cumulative;

    double at(double gap) const {
        const double z = gap / bandwidth;
        return cumulative ? std::erfc(-z / std::numbers::sqrt2) / 2
                          : std::exp(-z * z / 2) / (bandwidth * std::sqrt(2 * pi));
    }

    void add(DistanceGroup group, std::span<double> sums) const {
        const double reach = gaussianReach * bandwidth;
        auto k = static_cast<std::size_t>(std::lower_bound(radii.begin(), radii.end(), group.distance - reach) -
                                          radii.begin());
        for (; k < radii.size() && radii[k] <= group.distance + reach; ++k) {
            const double mirrored = radii[k] + group.distance < reach ? at(-radii[k] - group.distance) : 0;
            sums[k] += group.weight * (at(radii[k] - group.distance) + (cumulative ? -mirrored : mirrored));
        }
        if (cumulative && k < radii.size()) sums[radii.size() + k] += group.weight;
    }
};

double weightOfAllPairs(const CurvePoints& points) {
    double centers = 0;
    double withinCenters = 0;
    for (std::size_t i = 0; i < points.centers.places.size(); ++i) {
        withinCenters += centers * points.centers.weightOf(i);
        centers += points.centers.weightOf(i);
    }
    double neighbors = 0;
    for (std::size_t i = 0; i < points.neighbors.places.size(); ++i) neighbors += points.neighbors.weightOf(i);
    return points.isOneSet() ? withinCenters : centers * neighbors;
}

/// For a bandwidth so narrow that bins would be too many.
std::vector<double> pairByPair(const CurvePairs& pairs, const KdKernel& kernel, double reach,
                               const Progress& progress) {
    return parallelSums(
        pairs.centers, 2 * kernel.radii.size(), progress,
        [&](std::size_t begin, std::size_t end, std::span<double> sums) {
            pairs.forEach(
                begin, end, square(reach), true, progress,
                [&](std::span<const double> squared, std::span<const double> weights, double factor) {
                    for (std::size_t i = 0; i < squared.size(); ++i)
                        kernel.add({std::sqrt(squared[i]), weights.empty() ? factor : factor * weights[i]}, sums);
                });
        });
}

std::vector<double> kd(const CurvePoints& points, const CurvePairs& pairs, const Smoothing& smoothing, bool cumulative,
                       const Progress& progress) {
    const std::vector<double>& radii = smoothing.radii;
    SilvermanFit fit = smoothing.bandwidth
                           ? SilvermanFit{*smoothing.bandwidth, infinity, {}}
                           : silvermanBandwidth(pairs, 2 * radii.back(), smoothing.tolerance, progress.part(0.5));
    const KdKernel kernel{radii, fit.bandwidth, cumulative};
    const double reach = radii.back() + gaussianReach * fit.bandwidth;
    const double bins = std::ceil(reach / fit.bandwidth * binsPerBandwidth);
    const Progress rest = progress.part(smoothing.bandwidth ? 1 : 0.5);
    std::vector<double> sums(2 * radii.size());
    if (bins > mostHistogramBins) {
        sums = pairByPair(pairs, kernel, reach, rest);
    } else {
        if (points.centers.values.empty() && reach <= 2 * radii.back() &&
            fit.binWidth * binsPerBandwidth <= fit.bandwidth)
            rest.advance(1);
        else
            fit.histogram = distanceHistogram(pairs, reach, 0, static_cast<std::size_t>(bins), rest, true);
        for (const DistanceGroup group : fit.histogram) kernel.add(group, sums);
    }
    const double total = weightOfAllPairs(points);
    double whole = 0;
    for (std::size_t k = 0; k < radii.size(); ++k) {
        whole += sums[radii.size() + k];
        sums[k] = ratio(sums[k] + whole, total);
    }
    sums.resize(radii.size());
    return sums;
}

} // namespace

std::vector<double> Smoothing::bandwidths(const Pattern& pattern, std::span<const TypePair> curves,
                                          const Progress& progress) const {
    if (bandwidth) return std::vector(curves.size(), *bandwidth);
    const TypeSubsets subsets(pattern, curves);
    const double reach = 2 * radii.back();
    return eachCurve(curves, progress, [&](TypePair curve, const Progress& part) {
        return std::vector{
            silvermanBandwidth(pairsOf(*space, pattern, subsets, curve, reach), reach, tolerance, part).bandwidth};
    });
}

Statistic kdStatistic(Smoothing smoothing, bool cumulative) {
    return [smoothing = std::move(smoothing), cumulative](const Pattern& pattern, std::span<const TypePair> curves,
                                                          const Progress& progress) {
        const TypeSubsets subsets(pattern, curves);
        return eachCurve(curves, progress, [&](TypePair curve, const Progress& part) {
            return kd({subsets.centers(curve), subsets.neighbors(curve)},
                      pairsOf(*smoothing.space, pattern, subsets, curve, 2 * smoothing.radii.back()), smoothing,
                      cumulative, part);
        });
    };
}

} // namespace semis
