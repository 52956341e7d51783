#include "core/intensity/kernel_intensity.h"

#include "core/geometry/local_boundary.h"
#include "core/intensity/gaussian_sums.h"
#include "core/pairs/nearest_index.h"
#include "core/pairs/neighbor_scanner.h"
#include "core/simd/math_kernels.h"
#include "core/support/parallel.h"

#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/tools/minima.hpp>

#include <numeric>

namespace semis {
namespace {

/// Kernels that are this many bandwidths farther away than the nearest one, in squares, add nothing that counts.
constexpr double kernelReach = 6.5;

/// The logarithms stay finite for a point whose intensity would underflow.
std::vector<double> logIntensities(const Window& window, const Subset& points, const NearestIndex& index,
                                   double bandwidth, std::size_t stride, const Progress& progress) {
    std::vector<double> weights = kernelMasses(window, points.places, bandwidth, progress.part(0.1));
    for (std::size_t i = 0; i < weights.size(); ++i)
        weights[i] = points.weightOf(i) / (weights[i] * 2 * pi * square(bandwidth));
    const std::vector<double> known =
        stride == 1 ? gaussianSums(points.places, weights, bandwidth, progress) : std::vector<double>();
    const PointGrid grid(points.places, kernelReach * bandwidth);
    weights = grid.inSlotOrder(weights);
    std::vector<std::size_t> slotOf(grid.size());
    for (std::size_t slot = 0; slot < grid.size(); ++slot) slotOf[grid.indexOf(slot)] = slot;
    const double decay = -0.5 / square(bandwidth);
    std::vector<double> logs((grid.size() + stride - 1) / stride);
    parallelBlocks(logs.size(), progress.part(0.9), [&](std::size_t begin, std::size_t end) {
        NeighborScanner scanner;
        std::array<double, simd::batchSize + simd::padding> kernels{};
        for (std::size_t i = begin; i < end; ++i) {
            progress.checkCanceled();
            if (!known.empty() && isDefined(known[i])) {
                logs[i] = std::log(known[i]);
                continue;
            }
            const Point place = points.places[i * stride];
            const double nearest = square(index.distanceFrom(place, true));
            double sum = 0;
            scanner.scan(grid, {place, nearest * (1 + 1e-9) + square(kernelReach * bandwidth), slotOf[i * stride]},
                         [&](const Neighbors& neighbors) {
                             const std::size_t count = neighbors.gridSlots.size();
                             for (std::size_t j = 0; j < count; ++j)
                                 kernels[j] = std::max(neighbors.squaredDistances[j] - nearest, 0.0);
                             simd::exponentials({kernels.data(), count}, decay, kernels.data());
                             sum += std::transform_reduce(
                                 neighbors.gridSlots.begin(), neighbors.gridSlots.end(), kernels.begin(), 0.0,
                                 std::plus<>(),
                                 [&](std::int64_t slot, double kernel) { return weights[slot] * kernel; });
                         });
            logs[i] = std::log(sum) + decay * nearest;
        }
    });
    return logs;
}

} // namespace

// A Gaussian is a stack of discs, whose areas in the window are exact.
std::vector<double> kernelMasses(const Window& window, std::span<const Point> points, double bandwidth,
                                 const Progress& progress) {
    using Rule = boost::math::quadrature::gauss<double, 30>;
    const double reach = std::min(5.5 * bandwidth, window.bounds().diagonal());
    const double beyond = reach < 5.5 * bandwidth ? window.area() * std::exp(-square(reach / bandwidth) / 2) : 0;
    std::vector<double> radii;
    std::vector<double> heights;
    for (std::size_t i = 0; i < 2 * Rule::abscissa().size(); ++i) {
        radii.push_back(reach / 2 * (1 + (i % 2 == 0 ? 1 : -1) * Rule::abscissa()[i / 2]));
        heights.push_back(reach / 2 * Rule::weights()[i / 2] * radii.back() / square(bandwidth) *
                          std::exp(-square(radii.back() / bandwidth) / 2));
    }
    std::vector<double> masses(points.size(), 1);
    parallelBlocks(points.size(), progress, [&](std::size_t begin, std::size_t end) {
        LocalBoundary boundary(window, reach, 0);
        for (std::size_t i = begin; i < end; ++i) {
            boundary.moveTo(points[i]);
            if (!boundary.isClear())
                masses[i] =
                    std::inner_product(heights.begin(), heights.end(), boundary.discAreas(radii).begin(), beyond) /
                    (2 * pi * square(bandwidth));
        }
    });
    return masses;
}

std::vector<double> leaveOneOutIntensities(const Window& window, const Subset& points, double bandwidth,
                                           const Progress& progress) {
    if (points.places.size() < 2) return std::vector<double>(points.places.size(), undefined);
    std::vector<double> values = logIntensities(window, points, NearestIndex(points.places), bandwidth, 1, progress);
    for (double& value : values) value = std::exp(value);
    return values;
}

BandwidthChoice crossValidatedBandwidth(const Window& window, const Subset& points, const Progress& progress) {
    const std::size_t count = points.places.size();
    const std::size_t stride = (count - 1) / 2000 + 1;
    const NearestIndex index(points.places);
    // The surface integrates to the total weight at every bandwidth, so only the values at the points matter.
    const auto misfit = [&](double logBandwidth) {
        const std::vector<double> logs =
            logIntensities(window, points, index, std::exp(logBandwidth), stride, progress.part(0.05));
        double sum = 0;
        for (std::size_t i = 0; i < logs.size(); ++i) sum -= logs[i] * points.weightOf(i * stride);
        return sum;
    };
    const double lowest = std::log(std::sqrt(window.area() / static_cast<double>(count)) / 64);
    const double highest = std::log(window.bounds().diagonal() / 2);
    // Wide kernels cost the most, so the search doubles upward, and stops once it has passed a peak.
    const double step = std::log(2);
    double best = lowest;
    double least = misfit(lowest);
    for (double at = lowest; at < highest && at < best + 1.5 * step;) {
        at = std::min(at + step, highest);
        if (const double value = misfit(at); value < least) std::tie(best, least) = std::pair(at, value);
    }
    if (best == lowest || best == highest) return {std::exp(best), true};
    return {std::exp(best - step +
                     boost::math::tools::brent_find_minima([&](double offset) { return misfit(best - step + offset); },
                                                           0.0, std::min(2 * step, highest - best + step), 8)
                         .first),
            false};
}

std::vector<Point> drawFromKernels(const Window& window, const WindowSampler& uniform, std::span<const Point> points,
                                   std::size_t count, double bandwidth, Random& random) {
    const bool isWide = 2 * pi * square(bandwidth) > window.area();
    std::vector<Point> drawn(count);
    for (Point& place : drawn) {
        const Point source = points[random.below(points.size())];
        do {
            place = isWide ? uniform.draw(random) : source + Point{random.normal(), random.normal()} * bandwidth;
        } while (isWide ? random.uniform() > std::exp(-squaredDistance(place, source) / (2 * square(bandwidth)))
                        : !window.contains(place));
    }
    return drawn;
}

} // namespace semis
