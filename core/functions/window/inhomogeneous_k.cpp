#include "core/functions/window/inhomogeneous_k.h"

#include "core/functions/window/pair_correlation.h"
#include "core/intensity/kernel_intensity.h"
#include "core/support/columns.h"
#include "core/support/moments.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

/// The inverses of the intensities, scaled to a mean of 1.
std::vector<double> inverseIntensities(const Window& window, const Subset& points, std::optional<double> bandwidth,
                                       const Progress& progress) {
    std::vector<double> weights =
        bandwidth ? leaveOneOutIntensities(window, points, *bandwidth, progress) : points.values;
    for (double& weight : weights) weight = 1 / std::max(weight, 1e-200);
    const double mean = Moments(weights).mean;
    for (double& weight : weights) weight /= mean;
    return weights;
}

std::vector<std::vector<Point>> placesByType(const Pattern& pattern) {
    std::vector<std::vector<Point>> byType(pattern.typeCount);
    for (std::size_t i = 0; i < pattern.size(); ++i)
        if (pattern.types[i] >= 0) byType[pattern.types[i]].push_back((*pattern.places)[i]);
    return byType;
}

std::vector<double> inhomogeneousCurve(const EdgeCorrection& correction, KForm form, const CurvePoints& points,
                                       const std::vector<double>& centers, const std::vector<double>& neighbors,
                                       const Progress& progress) {
    if (!points.hasPairs() || !isDefined(centers[0] + neighbors[0]))
        return std::vector<double>(correction.radii().size(), undefined);
    const PairSet pairs = points.pairs(correction.reach());
    // The sums of the weights stand for both counts, where K has n - 1.
    const double factor = correction.kind() == Correction::Border
                              ? 1
                              : pairs.neighborsPerCenter() / static_cast<double>(neighbors.size());
    const PairAccumulator weighted = accumulate(1, [&](const Pair& pair, const auto& add) {
        add(0, factor * centers[pair.center] * neighbors[pair.neighbor]);
    });
    const std::vector<double> sums = correction.estimate(pairs, weighted, progress, centers);
    return correction.kernel().isCumulative() ? expressK(form, sums, correction.radii())
                                              : perCircumference(sums, correction.radii());
}

} // namespace

Statistic inhomogeneousStatistic(const EdgeCorrection& correction, KForm form, const std::vector<double>& bandwidths) {
    return [&correction, form, bandwidths](const Pattern& pattern, std::span<const TypePair> curves,
                                           const Progress& progress) {
        const TypeSubsets subsets(pattern, curves);
        const std::vector<bool> used = typesUsed(curves, pattern.typeCount);
        std::vector<std::vector<double>> weights(pattern.typeCount);
        parallelFor(used.size(), [&](std::size_t type) {
            if (!used[type]) return;
            weights[type] = inverseIntensities(correction.window(), subsets.of(static_cast<TypeId>(type)),
                                               bandwidths.empty() ? std::nullopt : std::optional(bandwidths[type]),
                                               progress.part(0));
        });
        return eachCurve(curves, progress, [&](TypePair curve, const Progress& part) {
            return inhomogeneousCurve(correction, form, {subsets.centers(curve), subsets.neighbors(curve)},
                                      weights[curve.reference], weights[curve.neighbor], part);
        });
    };
}

std::vector<double> scottBandwidths(const Pattern& pattern) {
    return columnOf(placesByType(pattern), [](const std::vector<Point>& places) {
        const auto count = static_cast<double>(places.size());
        const double variances =
            Moments(columnOf(places, &Point::x)).variance * Moments(columnOf(places, &Point::y)).variance;
        return variances > 0 ? std::sqrt(std::sqrt(variances) * count / (count - 1)) * std::pow(count, -1.0 / 6)
                             : undefined;
    });
}

NullModel withValuesOf(const Surface& surface, NullModel places) {
    return {[places = std::move(places), &surface](const Pattern& observed, std::span<const TypePair> curves,
                                                   SimulationKey key, const Progress& progress) {
        Pattern pattern = places.draw(observed, curves, key, progress);
        // Rounding may move a point onto a pixel that holds none.
        pattern.values = columnOf(*pattern.places, [&](Point place) { return surface.at(place); });
        double least = infinity;
        for (const double value : pattern.values) least = value > 0 ? std::min(least, value) : least;
        for (double& value : pattern.values) value = std::fmax(value, least);
        return pattern;
    }};
}

PlaceDrawer kernelPlaces(const Window& window, const Pattern& observed, const std::vector<double>& bandwidths) {
    return [&window, uniform = WindowSampler(window), byType = placesByType(observed),
            bandwidths](TypeId type, std::size_t count, Random& random) {
        return drawFromKernels(window, uniform, byType[type], count, bandwidths[type], random);
    };
}

} // namespace semis
