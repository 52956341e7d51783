#include "core/fitting/cluster_fit.h"

#include "core/inference/curve_test.h"
#include "core/support/columns.h"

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
                    contrast += samples[i].step *
                                square(samples[i].target -
                                       std::pow(pi * square(samples[i].radius) + siblings[i] * perParent, exponent));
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

} // namespace semis
