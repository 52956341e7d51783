#include "core/geometry/pair_probability.h"

#include "core/geometry/edge_sweep.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

// Two points of a line at distance t stand for t dt of the plane's pairs. Integrating twice along the line
// leaves a signed sum over pairs of chord ends of H(t) = t^3 / 6 up to r, and r^2 t / 2 - r^3 / 3 beyond.
// So it is enough to sum 1, t and t^3 between consecutive radii.
constexpr std::size_t momentCount = 3;

void addDirection(const Window& window, double angle, std::span<const double> radii, std::span<double> moments) {
    EdgeSweep(window, angle).forEachPair(0, [&](double low, double high, double height) {
        if (low + high <= 0) return; // The same two edges come again in the other order.
        low = std::max(low, 0.0);
        const double span = high - low;
        auto bin = static_cast<std::size_t>(std::lower_bound(radii.begin(), radii.end(), low) - radii.begin());
        for (double from = low;; ++bin) {
            const double to = bin < radii.size() ? std::min(high, radii[bin]) : high;
            const double mass = span > 0 ? 2 * height * (to - from) / span : 2 * height;
            moments[momentCount * bin] += mass;
            moments[momentCount * bin + 1] += mass * (from + to) / 2;
            moments[momentCount * bin + 2] += mass * (from + to) * (square(from) + square(to)) / 4;
            if (to >= high) break;
            from = to;
        }
    });
}

std::vector<double> fromMoments(std::span<const double> moments, std::span<const double> radii, double factor) {
    std::vector<double> values(radii.size());
    double mass = 0;
    double first = 0;
    for (std::size_t k = radii.size(); k-- > 0;) {
        mass += moments[momentCount * (k + 1)];
        first += moments[momentCount * (k + 1) + 1];
        values[k] = square(radii[k]) * (first / 2 - radii[k] * mass / 3);
    }
    double third = 0;
    for (std::size_t k = 0; k < radii.size(); ++k) {
        third += moments[momentCount * k + 2];
        values[k] = std::min((values[k] + third / 6) * factor, 1.0);
    }
    return values;
}

} // namespace

std::vector<double> pairProbabilities(const Window& window, std::span<const double> radii, const Progress& progress,
                                      double relativeError) {
    constexpr std::size_t fewestDirections = 128;
    constexpr std::size_t mostSteps = 40'000'000;
    // Keeps the directions, however often they are doubled, off the axes, where most windows' integrand has a kink.
    constexpr double offset = pi / fewestDirections / 3;

    std::vector<double> moments(momentCount * (radii.size() + 1));
    std::vector<double> values;
    int settledRounds = 0;
    for (std::size_t directions = fewestDirections;; directions *= 2) {
        const std::size_t stride = values.empty() ? 1 : 2;
        const std::vector<double> added = parallelSums(
            directions / stride, moments.size(), progress.part(0),
            [&](std::size_t begin, std::size_t end, std::span<double> sums) {
                for (std::size_t i = begin; i < end; ++i) {
                    progress.checkCanceled();
                    addDirection(window,
                                 offset + pi * static_cast<double>(stride * i + stride - 1) /
                                              static_cast<double>(directions),
                                 radii, sums);
                }
            },
            16);
        std::transform(moments.begin(), moments.end(), added.begin(), moments.begin(), std::plus<>());
        const std::vector<double> finer =
            fromMoments(moments, radii, pi / static_cast<double>(directions) / square(window.area()));
        const bool settled =
            !values.empty() && std::equal(finer.begin(), finer.end(), values.begin(),
                                          [&](double a, double b) { return std::abs(a - b) <= relativeError * a; });
        settledRounds = settled ? settledRounds + 1 : 0;
        values = finer;
        if (settledRounds == 2 || directions * (window.edges().size() + radii.size() + 32) > mostSteps / 2) break;
    }
    for (std::size_t k = 0; k < radii.size(); ++k)
        if (radii[k] >= window.bounds().diagonal()) values[k] = 1;
    progress.advance(1);
    return values;
}

} // namespace semis
