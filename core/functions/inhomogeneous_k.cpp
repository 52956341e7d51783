#include "core/functions/inhomogeneous_k.h"

#include "core/functions/pair_correlation.h"
#include "core/intensity/kernel_intensity.h"
#include "core/support/columns.h"
#include "core/support/moments.h"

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

} // namespace

Statistic inhomogeneousStatistic(const EdgeCorrection& correction, KForm form, std::optional<double> bandwidth) {
    return curveByCurve([&correction, form, bandwidth](const CurvePoints& points, const Progress& progress) {
        const std::vector<double> centers =
            inverseIntensities(correction.window(), points.centers, bandwidth, progress.part(0));
        const std::vector<double> neighbors =
            points.isOneSet() ? centers
                              : inverseIntensities(correction.window(), points.neighbors, bandwidth, progress.part(0));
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
    });
}

NullModel drawsFromSurface(const Surface& surface, const SurfaceSampler& sampler) {
    const NullModel places = independentPlaces(
        [&sampler](TypeId, std::size_t count, Random& random) { return sampler.draw(count, random); });
    return {[places, &surface](const Pattern& observed, std::span<const TypePair> curves, SimulationKey key) {
        Pattern pattern = places.draw(observed, curves, key);
        pattern.values = columnOf(*pattern.places, [&](Point place) { return surface.at(place); });
        return pattern;
    }};
}

NullModel drawsFromKernels(const Window& window, const Pattern& observed, double bandwidth) {
    std::vector<std::vector<Point>> byType(observed.typeCount);
    for (std::size_t i = 0; i < observed.size(); ++i)
        if (observed.types[i] >= 0) byType[observed.types[i]].push_back((*observed.places)[i]);
    return independentPlaces(
        [&window, uniform = WindowSampler(window), byType, bandwidth](TypeId type, std::size_t, Random& random) {
            return drawFromKernels(window, uniform, byType[type], bandwidth, random);
        });
}

} // namespace semis
