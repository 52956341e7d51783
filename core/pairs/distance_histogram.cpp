#include "core/pairs/distance_histogram.h"

#include "core/simd/math_kernels.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

/// The distance of a rank from 0, which may fall between two pairs.
double distanceOfRank(const std::vector<DistanceGroup>& histogram, double rank) {
    double passed = 0;
    for (std::size_t i = 0; i + 1 < histogram.size(); ++i) {
        passed += histogram[i].weight;
        if (rank < passed)
            return std::lerp(histogram[i].distance, histogram[i + 1].distance, std::max(rank - (passed - 1), 0.0));
    }
    return histogram.back().distance;
}

} // namespace

std::vector<DistanceGroup> distanceHistogram(const PairSet& pairs, double reach, double tolerance, std::size_t bins,
                                             const Progress& progress, const std::vector<double>& centerWeights,
                                             const std::vector<double>& neighborWeights) {
    const double squaredReach = squaredLimit(reach, tolerance);
    const double scale = (static_cast<double>(bins) - 1e-6) / std::sqrt(squaredReach);
    const std::vector<double> weights = pairs.neighbors().inSlotOrder(neighborWeights);
    // Blocks large enough to repay the clearing and adding of their histograms.
    const std::size_t block =
        std::max<std::size_t>({64, pairs.centers().size() / 32, 64 * bins / (pairs.neighbors().size() + 1)});
    const std::vector<double> sums = parallelSums(
        pairs.centers().size(), 2 * bins, progress,
        [&](std::size_t begin, std::size_t end, std::span<double> part) {
            NeighborScanner scanner;
            std::array<double, simd::batchSize + simd::padding> distances{};
            for (std::size_t slot = begin; slot < end; ++slot) {
                progress.checkCanceled();
                const double own = weights.empty() ? 1 : centerWeights[pairs.centers().indexOf(slot)];
                scanner.locate(pairs.neighbors(), pairs.onceAround(slot, squaredReach));
                scanner.collect(!weights.empty(), [&](const Neighbors& neighbors) {
                    simd::squareRoots(neighbors.squaredDistances, distances.data());
                    for (std::size_t i = 0; i < neighbors.squaredDistances.size(); ++i) {
                        const double distance = distances[i];
                        const double weight = weights.empty() ? 1 : own * weights[neighbors.gridSlots[i]];
                        double* const bin = &part[2 * static_cast<std::int64_t>(distance * scale)];
                        bin[0] += weight;
                        bin[1] += weight * distance;
                    }
                });
            }
        },
        block);
    std::vector<DistanceGroup> histogram;
    for (std::size_t bin = 0; bin < bins; ++bin)
        if (sums[2 * bin] > 0) histogram.push_back({sums[2 * bin + 1] / sums[2 * bin], sums[2 * bin]});
    return histogram;
}

SilvermanFit silvermanBandwidth(const PairSet& pairs, double reach, double tolerance, const Progress& progress) {
    // Fine enough to serve the curve too, unless the points are strongly clustered.
    const double bins =
        std::floor(std::clamp(binsPerBandwidth / 0.15 * std::pow(pairs.count(), 0.2), 4096.0, mostHistogramBins));
    SilvermanFit fit{0, reach / bins,
                     distanceHistogram(pairs, reach, tolerance, static_cast<std::size_t>(bins), progress)};
    double count = 0;
    double sum = 0;
    for (const DistanceGroup group : fit.histogram) {
        count += group.weight;
        sum += group.weight * group.distance;
    }
    double squares = 0;
    for (const DistanceGroup group : fit.histogram) squares += group.weight * square(group.distance - sum / count);
    double spread = fit.histogram.size() > 1 ? std::sqrt(squares / (count - 1)) : reach / std::sqrt(18);

    std::vector<DistanceGroup> histogram = fit.histogram;
    for (double range = reach; count > 1 && !histogram.empty();) {
        const double upper = distanceOfRank(histogram, 0.75 * (count - 1));
        if (upper > tolerance && upper < range / 3 && range > 1e-9 * reach) {
            // Few bins lie between the quartiles: look closer.
            const auto next = std::find_if(histogram.begin(), histogram.end() - 1,
                                           [&](DistanceGroup group) { return group.distance >= upper; });
            if (const double closer = next->distance + 2 * range / bins; closer < range / 2) {
                range = closer;
                histogram =
                    distanceHistogram(pairs, range, tolerance, static_cast<std::size_t>(bins), progress.part(0));
                continue;
            }
        }
        if (const double between = upper - distanceOfRank(histogram, 0.25 * (count - 1)); between > tolerance)
            spread = std::min(spread, between / 1.34);
        break;
    }
    fit.bandwidth = 0.9 * spread * std::pow(std::max(count, 1.0), -0.2);
    return fit;
}

} // namespace semis
