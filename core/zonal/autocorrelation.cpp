#include "core/zonal/autocorrelation.h"

#include "core/inference/laws.h"
#include "core/inference/local_test.h"
#include "core/inference/p_values.h"
#include "core/pairs/pair_set.h"
#include "core/support/columns.h"
#include "core/support/moments.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

std::vector<double> standardized(std::span<const double> values) {
    const Moments moments(values);
    return columnOf(values, [&](double value) { return (value - moments.mean) / std::sqrt(moments.variance); });
}

/// Cliff and Ord's sums of the weights.
struct WeightSums {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
};

MoranIndex moranFrom(double products, WeightSums sums, std::span<const double> scores) {
    const auto n = static_cast<double>(scores.size());
    double kurtosis = 0;
    for (const double score : scores) kurtosis += square(square(score)) / n;
    const double s00 = square(sums.s0);
    const double expected = -1 / (n - 1);
    const double variance = (n * ((n * n - 3 * n + 3) * sums.s1 - n * sums.s2 + 3 * s00) -
                             kurtosis * ((n * n - n) * sums.s1 - 2 * n * sums.s2 + 6 * s00)) /
                                ((n - 1) * (n - 2) * (n - 3) * s00) -
                            square(expected);
    const double value = ratio(products, sums.s0);
    return {value, n > 3 && variance > 1e-9 * square(expected) ? (value - expected) / std::sqrt(variance) : undefined,
            sums.s0};
}

WeightSums sumWeights(const Neighborhoods& neighborhoods, std::span<const double> weights) {
    WeightSums sums;
    std::vector<double> inAndOut(weights.size());
    for (std::uint32_t zone = 0; zone < weights.size(); ++zone) {
        for (const std::uint32_t other : neighborhoods[zone]) {
            const bool isMutual = std::binary_search(neighborhoods[other].begin(), neighborhoods[other].end(), zone);
            sums.s0 += weights[zone];
            sums.s1 += weights[zone] * (weights[zone] + (isMutual ? weights[other] : 0));
            inAndOut[zone] += weights[zone];
            inAndOut[other] += weights[zone];
        }
    }
    for (const double total : inAndOut) sums.s2 += square(total);
    return sums;
}

} // namespace

Autocorrelation measureAutocorrelation(std::span<const double> values, const Neighborhoods& neighborhoods,
                                       bool rowStandardized, const SimulationPlan& plan, const Progress& progress) {
    const std::size_t count = values.size();
    const std::vector<double> scores = standardized(values);
    const std::vector<double> weights = columnOf(neighborhoods, [&](const auto& neighbors) {
        return rowStandardized ? ratio(1, static_cast<double>(neighbors.size())) : 1;
    });
    const WeightSums sums = sumWeights(neighborhoods, weights);
    const auto lagOf = [&](const ConditionalShuffle& shuffle, std::size_t zone) {
        double lag = neighborhoods[zone].empty() ? undefined : 0;
        for (const std::uint32_t other : neighborhoods[zone])
            lag += weights[zone] * scores[shuffle.markAt(other, zone)];
        return lag;
    };
    // Each zone's lag given its own value, and last the sum of the products under the plain permutation.
    const auto lagsOf = [&](const ConditionalShuffle& shuffle, const Progress& part) {
        std::vector<double> lags(count + 1, undefined);
        lags[count] = parallelSums(
                          count, 1, part,
                          [&](std::size_t begin, std::size_t end, std::span<double> products) {
                              for (std::size_t zone = begin; zone < end; ++zone) {
                                  lags[zone] = lagOf(shuffle, zone);
                                  for (const std::uint32_t other : neighborhoods[zone]) {
                                      products[0] +=
                                          weights[zone] * scores[shuffle.source(zone)] * scores[shuffle.source(other)];
                                  }
                              }
                          },
                          4096)[0] /
                      sums.s0;
        return lags;
    };
    Autocorrelation result;
    result.scores = scores;
    result.lags = lagsOf(ConditionalShuffle::identity(count), progress.part(0));
    result.moran = moranFrom(result.lags[count] * sums.s0, sums, scores);
    const Simulate permute = [&](SimulationKey key, const Progress& part) {
        Random random(key);
        return lagsOf(ConditionalShuffle(randomOrder(count, random)), part);
    };
    const auto simulate = [&](SimulationKey key, std::span<const std::uint32_t> wanted, const Progress& part) {
        if (wanted.back() == count) return picking(permute)(key, wanted, part);
        Random random(key);
        const ConditionalShuffle shuffle(randomOrder(count, random));
        return columnOf(wanted, [&](std::uint32_t zone) { return lagOf(shuffle, zone); });
    };
    ScalarTests tests = testEach(result.lags, {{count, 2, 1}, {1, 2, 1}}, plan, count, progress, simulate, {count});
    result.nullMorans = std::move(tests.simulated[count]);
    result.judgement = plan.count > 0 ? tests.judgements[count]
                                      : judgeExact(std::array{normalTwoSided(result.moran.z)}, plan.significance)[0];
    result.local = std::move(tests.judgements);
    result.lags.pop_back();
    result.local.pop_back();
    double squares = 0;
    for (std::size_t zone = 0; zone < count; ++zone)
        for (const std::uint32_t other : neighborhoods[zone])
            squares += weights[zone] * square(scores[zone] - scores[other]);
    result.geary = ratio((1 - 1 / static_cast<double>(count)) * squares, 2 * sums.s0);
    return result;
}

std::vector<double> joinCounts(std::span<const double> values, const Neighborhoods& neighborhoods) {
    const double low = *std::min_element(values.begin(), values.end());
    const double high = *std::max_element(values.begin(), values.end());
    if (low == high ||
        std::any_of(values.begin(), values.end(), [&](double value) { return value != low && value != high; }))
        return {};
    std::vector<double> joins(3);
    for (std::size_t zone = 0; zone < values.size(); ++zone)
        for (const std::uint32_t other : neighborhoods[zone])
            joins[(values[zone] == high ? 1 : 0) + (values[other] == high ? 1 : 0)] += 0.5;
    return joins;
}

std::vector<MoranIndex> correlogram(std::span<const double> values, std::span<const Point> centers,
                                    const std::vector<double>& upperBounds, double tolerance,
                                    const Progress& progress) {
    const DistanceBins bins(upperBounds, tolerance);
    const PairSet pairs(centers, bins.reach());
    const std::vector<double> scores = pairs.centers().inSlotOrder(standardized(values));
    // For each class: the products, the links, and the squared numbers of links of the zones.
    const std::vector<double> sums = parallelSums(
        scores.size(), 3 * bins.size(), progress, [&](std::size_t begin, std::size_t end, std::span<double> part) {
            NeighborScanner scanner;
            for (std::size_t slot = begin; slot < end; ++slot) {
                progress.checkCanceled();
                std::vector<double> links(bins.size());
                scanner.scan(pairs.neighbors(), pairs.around(slot, bins.squaredReach()),
                             [&](const Neighbors& neighbors) {
                                 bins.forEach(neighbors.squaredDistances, [&](std::size_t i, std::size_t bin) {
                                     part[3 * bin] += scores[slot] * scores[neighbors.gridSlots[i]];
                                     ++links[bin];
                                 });
                             });
                for (std::size_t bin = 0; bin < bins.size(); ++bin) {
                    part[3 * bin + 1] += links[bin];
                    part[3 * bin + 2] += square(links[bin]);
                }
            }
        });
    std::vector<MoranIndex> classes;
    for (std::size_t bin = 0; bin < bins.size(); ++bin)
        classes.push_back(
            moranFrom(sums[3 * bin], {sums[3 * bin + 1], 2 * sums[3 * bin + 1], 4 * sums[3 * bin + 2]}, scores));
    return classes;
}

} // namespace semis
