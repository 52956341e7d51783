#include "core/fitting/cluster_fit.h"

#include "core/inference/curve_significance.h"
#include "core/pairs/edge_correction.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

#include <boost/math/tools/minima.hpp>

namespace semis {
namespace {

struct Minimum {
    double at;
    double value;
    int side; ///< -1 or 1 if it lies at that end of the range.
};

/// A coarse scan first, since the contrast has long plateaus.
template <class Function> Minimum minimize(const Function& function, double low, double high, int steps) {
    const double step = (high - low) / steps;
    Minimum best{low, function(low), -1};
    for (int i = 1; i <= steps; ++i)
        if (const double value = function(low + i * step); value < best.value * (1 - 1e-9))
            best = {low + i * step, value, i == steps ? 1 : 0};
    if (best.side != 0) return best;
    const auto found = boost::math::tools::brent_find_minima([&](double offset) { return function(best.at + offset); },
                                                             -step, step, 22);
    return {best.at + found.first, found.second, 0};
}

} // namespace

ClusterFit fitClusterModel(ClusterKind kind, std::span<const double> radii, std::span<const double> k, double intensity,
                           double exponent, const Progress& progress) {
    struct Sample {
        double radius;
        double step;
        double target;
    };
    // In units of the largest radius, so that the search is the same at any scale.
    const double unit = radii.back();
    std::vector<Sample> samples;
    for (std::size_t i = 0; i < radii.size(); ++i)
        if (isDefined(k[i]) && radii[i] > 0)
            samples.push_back({radii[i] / unit, stepAt(radii, i) / unit, std::pow(k[i] / square(unit), exponent)});
    if (samples.size() < 2) return {{kind}};
    const auto raised = [exponent](double value) {
        return exponent == usualExponent ? std::sqrt(std::sqrt(value)) : std::pow(value, exponent);
    };
    const auto bestIntensity = [&](double logScale) {
        progress.checkCanceled();
        const std::vector<double> siblings = columnOf(samples, [&](const Sample& sample) {
            return ClusterModel{kind, 1, std::exp(logScale)}.siblingsWithin(sample.radius);
        });
        return minimize(
            [&](double logIntensity) {
                const double perParent = std::exp(-logIntensity);
                double contrast = 0;
                for (std::size_t i = 0; i < samples.size(); ++i)
                    contrast +=
                        samples[i].step *
                        square(samples[i].target - raised(pi * square(samples[i].radius) + siblings[i] * perParent));
                return contrast;
            },
            -20, 16, 18);
    };
    const Minimum scale = minimize([&](double logScale) { return bestIntensity(logScale).value; },
                                   std::log(samples[0].radius / 8), std::log(8), 24);
    const Minimum parents = bestIntensity(scale.at);
    double randomContrast = 0;
    for (const Sample& sample : samples)
        randomContrast += sample.step * square(sample.target - std::pow(pi * square(sample.radius), exponent));
    if (parents.value >= randomContrast * (1 - 1e-6)) return {{kind}};
    const double parentIntensity = std::exp(parents.at) / square(unit);
    ClusterFit fit{{kind, parentIntensity, std::exp(scale.at) * unit, intensity / parentIntensity},
                   ClusterFit::Outcome::Converged};
    if (scale.side != 0)
        fit.outcome = scale.side < 0 ? ClusterFit::Outcome::ScaleTooSmall : ClusterFit::Outcome::ScaleTooLarge;
    return fit;
}

FittedClusters::FittedClusters(const Window& window, const Pattern& pattern, const std::vector<bool>& wanted,
                               ClusterKind kind, double reach, double tolerance, const Progress& progress)
    : uniform_(window), fits_(pattern.typeCount, {{kind}}), processes_(pattern.typeCount) {

    // Clusters that seldom hold two points cannot be told from none, and would take long to draw.
    constexpr double fewestOffspring = 0.02;
    const EdgeCorrection correction(window, Correction::Ripley,
                                    DistanceKernel::within(stepsUpTo(reach, 100), tolerance));
    const TypeSubsets subsets(pattern, everyType(pattern));
    parallelFor(fits_.size(), [&](std::size_t type) {
        const std::vector<Point>& points = subsets.of(static_cast<TypeId>(type)).places;
        const auto count = static_cast<double>(points.size());
        if (!wanted[type] || points.size() < fewestPoints) return;
        const std::vector<double> k = correction.estimateK(PairSet(points, correction.reach()),
                                                           progress.part(count / static_cast<double>(pattern.size())));
        const ClusterFit fit =
            fitClusterModel(kind, correction.radii(), k, count / window.area(), usualExponent, progress);
        if (!(fit.model.meanOffspring >= fewestOffspring)) return;
        auto process = std::make_shared<const ClusterProcess>(fit.model, window);
        if (process->meanParents() < 0.01 || process->meanParents() > 1000 * count) return;
        fits_[type] = fit;
        processes_[type] = std::move(process);
    });
}

FittedClusters::FittedClusters(const Window& window, const Pattern& pattern, const ClusterModel& model)
    : uniform_(window), fits_(pattern.typeCount, {model, ClusterFit::Outcome::Converged}),
      processes_(pattern.typeCount, std::make_shared<const ClusterProcess>(model, window)) {}

std::vector<Point> FittedClusters::draw(TypeId type, std::size_t count, Random& random, const Progress& progress,
                                        const Retention& retention) const {
    if (processes_[type]) return processes_[type]->drawCount(count, random, progress, {}, retention).offspring.places;
    return drawRetained(uniform_, count, retention, random, progress);
}

} // namespace semis
