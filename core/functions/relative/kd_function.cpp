#include "core/functions/relative/kd_function.h"

#include "core/simd/math_kernels.h"
#include "core/space/gridded_pairs.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

#include <map>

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

    /// The same for groups by rising distance.
    void add(std::span<const DistanceGroup> groups, std::span<double> sums) const {
        if (cumulative) {
            for (const DistanceGroup group : groups) add(group, sums);
            return;
        }
        const double reach = gaussianReach * bandwidth;
        const std::vector<double> distances = columnOf(groups, &DistanceGroup::distance);
        const std::vector<double> weights = columnOf(groups, &DistanceGroup::weight);
        std::vector<double> terms(groups.size() + simd::padding);
        const auto around = [&](double middle) {
            const auto first = std::lower_bound(distances.begin(), distances.end(), middle - reach);
            const auto count =
                static_cast<std::size_t>(std::upper_bound(first, distances.end(), middle + reach) - first);
            std::transform(first, first + static_cast<std::ptrdiff_t>(count), terms.begin(),
                           [&](double distance) { return square(distance - middle); });
            simd::exponentials({terms.data(), count}, -0.5 / square(bandwidth), terms.data());
            std::array<double, 4> parts{};
            const double* const own = weights.data() + (first - distances.begin());
            std::size_t i = 0;
            for (; i + parts.size() <= count; i += parts.size())
                for (std::size_t part = 0; part < parts.size(); ++part) parts[part] += terms[i + part] * own[i + part];
            for (; i < count; ++i) parts[0] += terms[i] * own[i];
            return sumOf(parts);
        };
        for (std::size_t k = 0; k < radii.size(); ++k) sums[k] += (around(radii[k]) + around(-radii[k])) * at(0);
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

/// One curve of one pattern.
class KdCurve {
public:
    KdCurve(const Smoothing& smoothing, const Pattern& pattern, const TypeSubsets& subsets, TypePair curve)
        : smoothing_(smoothing), points_{subsets.centers(curve), subsets.neighbors(curve)},
          pairs_(pairsOf(*smoothing.space, pattern, subsets, curve, 2 * smoothing.radii.back())) {}

    SilvermanFit fit(const Progress& progress) const {
        // With so many, the bandwidth is within about 0.1% of that from all the pairs.
        constexpr double sampleSize = 1.5e6;
        if (smoothing_.bandwidth) return {*smoothing_.bandwidth, infinity, {}};
        const double reach = 2 * smoothing_.radii.back();
        if (const double share = shareWithin(reach); share > 0.1 && share * work() > 4 * sampleSize)
            return {silvermanBandwidth(sampledPairs(points_.centers, points_.neighbors, sampleSize / share), reach,
                                       smoothing_.tolerance, progress)
                        .bandwidth,
                    infinity,
                    {}};
        return silvermanBandwidth(pairs_, reach, smoothing_.tolerance, progress);
    }

    std::vector<double> values(bool cumulative, const Progress& progress) const {
        const std::vector<double>& radii = smoothing_.radii;
        SilvermanFit found = fit(progress.part(smoothing_.bandwidth ? 0 : 0.5));
        const KdKernel kernel{radii, found.bandwidth, cumulative};
        const double reach = radii.back() + gaussianReach * found.bandwidth;
        const Progress rest = progress.part(smoothing_.bandwidth ? 1 : 0.5);
        std::vector<double> sums(2 * radii.size());
        if (reach / found.bandwidth * binsPerBandwidth > mostHistogramBins)
            sums = pairByPair(pairs_, kernel, reach, rest);
        else
            kernel.add(histogram(std::move(found), reach, rest), sums);
        const double total = weightOfAllPairs(points_);
        double whole = 0;
        for (std::size_t k = 0; k < radii.size(); ++k) {
            whole += sums[radii.size() + k];
            sums[k] = ratio(std::max(sums[k] + whole, 0.0), total);
        }
        sums.resize(radii.size());
        return sums;
    }

private:
    /// The pairs that an exact count would visit, were they all within reach.
    double work() const {
        return std::min(pairs_.count / (points_.isOneSet() ? 2 : 1),
                        square(static_cast<double>(smoothing_.space->siteCount())));
    }

    /// Roughly; 0 where the pairs are always counted one by one.
    double shareWithin(double reach) const {
        constexpr double manyPairs = 8e6;
        constexpr std::size_t probes = 128;
        if (!smoothing_.space->isPlane() || work() < manyPairs || points_.neighbors.places.size() < probes) return 0;
        const std::vector<Point>& from = points_.centers.places;
        const std::vector<Point>& to = points_.neighbors.places;
        std::size_t within = 0;
        for (std::size_t i = 0; i < probes * probes; ++i)
            within += squaredDistance(from[i / probes * from.size() / probes],
                                      to[(2 * (i % probes) + 1) * to.size() / (2 * probes)]) <= square(reach)
                          ? 1
                          : 0;
        return static_cast<double>(within) / (probes * probes);
    }

    std::vector<DistanceGroup> histogram(SilvermanFit found, double reach, const Progress& progress) const {
        if (points_.centers.values.empty() && reach <= 2 * smoothing_.radii.back() &&
            found.binWidth * binsPerBandwidth <= found.bandwidth) {
            progress.advance(1);
            return std::move(found.histogram);
        }
        if (const double nearby = shareWithin(reach) * work(); nearby > 0)
            if (const GriddedPairs grid(points_.centers, points_.neighbors, found.bandwidth, reach);
                grid.costInPairs() < nearby)
                return grid.histogram(progress);
        const auto bins = static_cast<std::size_t>(std::ceil(reach / found.bandwidth * binsPerBandwidth));
        return distanceHistogram(pairs_, reach, 0, bins, progress, true);
    }

    const Smoothing& smoothing_;
    CurvePoints points_;
    CurvePairs pairs_;
};

/// In a plane, Kd is the same both ways round, so each pair of types is computed once, around its rarer type.
std::vector<double> eachKdCurve(const Smoothing& smoothing, const Pattern& pattern, std::span<const TypePair> curves,
                                const Progress& progress,
                                const std::function<std::vector<double>(const KdCurve&, const Progress&)>& compute) {
    const TypeSubsets subsets(pattern, curves);
    const auto rarity = [&](TypeId type) { return std::pair(subsets.of(type).places.size(), type); };
    std::map<TypePair, std::size_t> known;
    std::vector<TypePair> distinct;
    std::vector<std::size_t> indexes;
    for (TypePair curve : curves) {
        if (smoothing.space->isPlane() && curve.neighbor >= 0 && rarity(curve.neighbor) < rarity(curve.reference))
            curve = curve.reversed();
        indexes.push_back(known.emplace(curve, distinct.size()).first->second);
        if (indexes.back() == distinct.size()) distinct.push_back(curve);
    }
    const std::vector<double> once = eachCurve(distinct, progress, [&](TypePair curve, const Progress& part) {
        return compute(KdCurve(smoothing, pattern, subsets, curve), part);
    });
    const std::size_t width = once.size() / distinct.size();
    std::vector<double> values;
    values.reserve(curves.size() * width);
    for (const std::size_t index : indexes) std::copy_n(&once[index * width], width, std::back_inserter(values));
    return values;
}

} // namespace

std::vector<double> Smoothing::bandwidths(const Pattern& pattern, std::span<const TypePair> curves,
                                          const Progress& progress) const {
    if (bandwidth) return std::vector(curves.size(), *bandwidth);
    return eachKdCurve(*this, pattern, curves, progress, [](const KdCurve& curve, const Progress& part) {
        return std::vector{curve.fit(part).bandwidth};
    });
}

Statistic kdStatistic(Smoothing smoothing, bool cumulative) {
    return [smoothing = std::move(smoothing), cumulative](const Pattern& pattern, std::span<const TypePair> curves,
                                                          const Progress& progress) {
        return eachKdCurve(smoothing, pattern, curves, progress,
                           [&](const KdCurve& curve, const Progress& part) { return curve.values(cumulative, part); });
    };
}

} // namespace semis
