#include "core/space/distance_histogram.h"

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

std::vector<DistanceGroup> distanceHistogram(const CurvePairs& pairs, double reach, double tolerance, std::size_t bins,
                                             const Progress& progress, bool weighted) {
    const double squaredReach = squaredLimit(reach, tolerance);
    const double scale = (static_cast<double>(bins) - 1e-6) / std::sqrt(squaredReach);
    // Blocks large enough to repay the clearing and adding of their histograms.
    const auto perCenter = static_cast<std::size_t>(pairs.count / static_cast<double>(pairs.centers + 1));
    const std::size_t block = std::max<std::size_t>({64, pairs.centers / 32, 64 * bins / (perCenter + 1)});
    const std::vector<double> sums = parallelSums(
        pairs.centers, 2 * bins, progress,
        [&](std::size_t begin, std::size_t end, std::span<double> part) {
            std::vector<double> distances;
            pairs.forEach(begin, end, squaredReach, weighted, progress,
                          [&](std::span<const double> squared, std::span<const double> weights, double factor) {
                              distances.resize(std::max(distances.size(), squared.size() + simd::padding));
                              simd::squareRoots(squared, distances.data());
                              const auto read = [&](std::size_t i) {
                                  return DistanceGroup{distances[i], weights.empty() ? factor : factor * weights[i]};
                              };
                              const auto add = [&](DistanceGroup pair) {
                                  double* const bin = &part[2 * static_cast<std::int64_t>(pair.distance * scale)];
                                  bin[0] += pair.weight;
                                  bin[1] += pair.weight * pair.distance;
                              };
                              std::size_t i = 0;
                              for (; i + 4 <= squared.size(); i += 4)
                                  for (const DistanceGroup pair : {read(i), read(i + 1), read(i + 2), read(i + 3)})
                                      add(pair);
                              for (; i < squared.size(); ++i) add(read(i));
                          });
        },
        block);
    std::vector<DistanceGroup> histogram;
    for (std::size_t bin = 0; bin < bins; ++bin)
        if (sums[2 * bin] > 0) histogram.push_back({sums[2 * bin + 1] / sums[2 * bin], sums[2 * bin]});
    return histogram;
}

SilvermanFit silvermanBandwidth(const CurvePairs& pairs, double reach, double tolerance, const Progress& progress) {
    // Fine enough to serve the curve too, unless the points are strongly clustered.
    const double bins =
        std::floor(std::clamp(binsPerBandwidth / 0.15 * std::pow(pairs.count, 0.2), 4096.0, mostHistogramBins));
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
