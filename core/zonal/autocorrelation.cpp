#include "core/zonal/autocorrelation.h"

#include "core/inference/laws.h"
#include "core/inference/local_significance.h"
#include "core/inference/p_values.h"
#include "core/pairs/distance_bins.h"
#include "core/support/columns.h"
#include "core/support/moments.h"
#include "core/support/parallel.h"

#include <boost/container/flat_set.hpp>
#include <boost/container/small_vector.hpp>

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

/// The weights of the links, standardised or not.
class ZoneWeights {
public:
    ZoneWeights(const Neighborhoods& neighborhoods, const LinkWeights& links, bool rowStandardized)
        : neighborhoods_(neighborhoods), links_(links), factors_(neighborhoods.size(), 1) {
        for (std::size_t zone = 0; rowStandardized && zone < factors_.size(); ++zone)
            factors_[zone] =
                ratio(1, links.empty() ? static_cast<double>(neighborhoods[zone].size()) : sumOf(links[zone]));
    }

    /// Calls `visit(neighbour, weight)`.
    template <class Visit> void forEach(std::size_t zone, const Visit& visit) const {
        for (std::size_t i = 0; i < neighborhoods_[zone].size(); ++i) visit(neighborhoods_[zone][i], at(zone, i));
    }

    WeightSums sums() const {
        WeightSums sums;
        std::vector<double> inAndOut(factors_.size());
        for (std::uint32_t zone = 0; zone < factors_.size(); ++zone) {
            forEach(zone, [&](std::uint32_t other, double weight) {
                const std::vector<std::uint32_t>& theirs = neighborhoods_[other];
                const auto back = std::lower_bound(theirs.begin(), theirs.end(), zone);
                sums.s0 += weight;
                sums.s1 +=
                    weight * (weight + (back != theirs.end() && *back == zone ? at(other, back - theirs.begin()) : 0));
                inAndOut[zone] += weight;
                inAndOut[other] += weight;
            });
        }
        for (const double total : inAndOut) sums.s2 += square(total);
        return sums;
    }

    double giStar(std::size_t zone, std::span<const double> scores, double lag) const {
        double own = 0;
        double sum = 0;
        double squares = 0;
        forEach(zone, [&](std::uint32_t, double weight) {
            std::tie(own, sum, squares) = std::tuple(std::max(own, weight), sum + weight, squares + square(weight));
        });
        const auto n = static_cast<double>(scores.size());
        const double spread = n * (squares + square(own)) - square(sum + own);
        return spread > 1e-12 * square(sum + own) ? (lag + own * scores[zone]) / std::sqrt(spread / (n - 1))
                                                  : undefined;
    }

private:
    double at(std::size_t zone, std::size_t link) const {
        return links_.empty() ? factors_[zone] : factors_[zone] * links_[zone][link];
    }

    const Neighborhoods& neighborhoods_;
    const LinkWeights& links_;
    std::vector<double> factors_;
};

/// A zone's lag, were its neighbours drawn among the other zones without replacement.
double drawLag(const ZoneWeights& weights, std::span<const double> scores, std::uint32_t zone, Random random) {
    boost::container::flat_set<std::uint64_t, std::less<>, boost::container::small_vector<std::uint64_t, 32>> taken{
        zone};
    double lag = 0;
    weights.forEach(zone, [&](std::uint32_t, double weight) {
        std::uint64_t other = zone;
        while (!taken.insert(other).second) other = random.below(scores.size());
        lag += weight * scores[other];
    });
    return lag;
}

} // namespace

std::optional<LinkWeights> decayingWeights(const Neighborhoods& neighborhoods, const StraightSpace& centers,
                                           double decay, double tolerance) {
    LinkWeights weights;
    double nearest = infinity;
    const std::vector<std::uint32_t> ranks = centers.ranks();
    for (std::size_t zone = 0; zone < ranks.size(); ++zone) {
        weights.push_back(columnOf(neighborhoods[zone], [&](std::uint32_t other) {
            return centers.distanceBetween(centers.siteOf(ranks[zone]), centers.siteOf(ranks[other]));
        }));
        for (const double distance : weights.back()) nearest = std::min(nearest, distance);
    }
    if (nearest <= tolerance) return std::nullopt;
    for (std::vector<double>& row : weights)
        for (double& weight : row) weight = std::pow(weight / nearest, -decay);
    return weights;
}

Autocorrelation measureAutocorrelation(std::span<const double> values, const Neighborhoods& neighborhoods,
                                       bool rowStandardized, const SimulationPlan& plan, const Progress& progress,
                                       const LinkWeights& links) {
    const std::size_t count = values.size();
    const std::vector<double> scores = standardized(values);
    const ZoneWeights weights(neighborhoods, links, rowStandardized);
    const WeightSums sums = weights.sums();
    const auto lagOf = [&](const ConditionalShuffle& shuffle, std::size_t zone) {
        double lag = neighborhoods[zone].empty() ? undefined : 0;
        weights.forEach(
            zone, [&](std::uint32_t other, double weight) { lag += weight * scores[shuffle.markAt(other, zone)]; });
        return lag;
    };
    // Each zone's lag given its own value, and last the sum of the products under the plain permutation.
    const auto lagsOf = [&](const ConditionalShuffle& shuffle, const Progress& part) {
        std::vector<double> dealt(count);
        for (std::size_t zone = 0; zone < count; ++zone) dealt[zone] = scores[shuffle.source(zone)];
        std::vector<double> lags(count + 1);
        const auto addZones = [&](std::size_t begin, std::size_t end, std::span<double> products) {
            double sum = 0;
            for (std::size_t zone = begin; zone < end; ++zone) {
                double lag = 0;
                bool hasOwnValue = neighborhoods[zone].empty();
                weights.forEach(zone, [&, went = shuffle.destination(zone)](std::uint32_t other, double weight) {
                    lag += weight * dealt[other];
                    hasOwnValue |= other == went;
                });
                sum += dealt[zone] * lag;
                lags[zone] = hasOwnValue ? lagOf(shuffle, zone) : lag;
            }
            products[0] += sum;
        };
        lags[count] = parallelSums(count, 1, part, addZones, 4096)[0] / sums.s0;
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
        constexpr std::size_t mostShuffled = 2000;
        const bool wantsMoran = wanted.back() == count;
        if (wantsMoran && (count <= mostShuffled || key.number < plan.first + plan.count))
            return picking(permute)(key, wanted, part);
        // Settling needs up to millions of draws for a few zones, which must not each cost a shuffle of the whole map.
        if (count > mostShuffled)
            return columnOf(wanted, [&](std::uint32_t zone) {
                return zone == count ? permute(key, part)[count]
                                     : drawLag(weights, scores, zone, Random(key, zone + 1));
            });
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
    for (std::size_t zone = 0; zone < count; ++zone) {
        weights.forEach(zone, [&](std::uint32_t other, double weight) {
            squares += weight * square(scores[zone] - scores[other]);
        });
        result.giStars.push_back(weights.giStar(zone, scores, result.lags[zone]));
    }
    result.geary = ratio((1 - 1 / static_cast<double>(count)) * squares, 2 * sums.s0);
    return result;
}

std::vector<Judgement> testLocalByLaws(std::span<const double> values, const Neighborhoods& neighborhoods,
                                       const LinkWeights& links, const ValueDrawer& drawer, const SimulationPlan& plan,
                                       const Progress& progress) {
    const ZoneWeights weights(neighborhoods, links, true);
    const auto lagOf = [&](std::size_t zone, const auto& valueOf) {
        double lag = neighborhoods[zone].empty() ? undefined : 0;
        weights.forEach(zone, [&](std::uint32_t other, double weight) { lag += weight * valueOf(other); });
        return lag;
    };
    std::vector<double> observed(values.size());
    for (std::size_t zone = 0; zone < values.size(); ++zone)
        observed[zone] = lagOf(zone, [&](std::size_t other) { return values[other]; });
    const auto simulate = [&](SimulationKey key, std::span<const std::uint32_t> wanted, const Progress& part) {
        part.advance(1);
        const auto draw = [&](std::size_t zone) {
            Random random(key, zone);
            return drawer(zone, random);
        };
        // For most of the map, drawing every zone once is quicker than drawing each neighbour anew.
        std::vector<double> all(8 * wanted.size() > values.size() ? values.size() : 0);
        for (std::size_t zone = 0; zone < all.size(); ++zone) all[zone] = draw(zone);
        return columnOf(wanted, [&](std::uint32_t zone) {
            return lagOf(zone, [&](std::size_t other) { return all.empty() ? draw(other) : all[other]; });
        });
    };
    return testEach(observed, {{values.size(), 2, 1}}, plan, values.size(), progress, simulate).judgements;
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

std::vector<MoranIndex> correlogram(std::span<const double> values, const Space& centers,
                                    const std::vector<double>& upperBounds, double tolerance,
                                    const Progress& progress) {
    const DistanceBins bins(upperBounds, tolerance);
    const std::vector<double> scores = centers.inRankOrder(standardized(values));
    // For each class: the products, the links, the squared numbers of links of the zones, and the squared differences.
    const std::vector<double> sums = parallelSums(
        scores.size(), 4 * bins.size(), progress, [&](std::size_t begin, std::size_t end, std::span<double> part) {
            const Space::Search search = centers.search();
            for (std::size_t rank = begin; rank < end; ++rank) {
                progress.checkCanceled();
                std::vector<double> links(bins.size());
                const auto addSite = [&](std::size_t site, std::size_t bin) {
                    for (std::size_t other = centers.firstRank(site); other < centers.firstRank(site + 1); ++other) {
                        if (other == rank) continue;
                        part[4 * bin] += scores[rank] * scores[other];
                        part[4 * bin + 3] += square(scores[rank] - scores[other]);
                        ++links[bin];
                    }
                };
                search(std::array{centers.siteOf(rank)}, bins.squaredReach(), [&](std::size_t, const Neighbors& found) {
                    bins.forEach(found.squaredDistances,
                                 [&](std::size_t i, std::size_t bin) { addSite(found.gridSlots[i], bin); });
                });
                for (std::size_t bin = 0; bin < bins.size(); ++bin) {
                    part[4 * bin + 1] += links[bin];
                    part[4 * bin + 2] += square(links[bin]);
                }
            }
        });
    std::vector<MoranIndex> classes;
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        classes.push_back(
            moranFrom(sums[4 * bin], {sums[4 * bin + 1], 2 * sums[4 * bin + 1], 4 * sums[4 * bin + 2]}, scores));
        classes.back().variogram = Moments(values).variance * ratio(sums[4 * bin + 3], 2 * sums[4 * bin + 1]);
    }
    return classes;
}

} // namespace semis
