#include "core/scan/scan.h"

#include "core/inference/laws.h"
#include "core/pairs/distance_bins.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

#include <Eigen/Core>
#include <mutex>
#include <numeric>
#include <queue>

namespace semis {
namespace {

class Scanner {
public:
    Scanner(const ScanData& data, double share)
        : data_(data), cases_(sumOf(data.cases)), population_(sumOf(data.population)),
          most_(share * population_ * (1 + 1e-12)) {}

    /// The best disc around a place that holds none of those that are `taken`.
    ScanCluster bestAround(std::size_t center, const std::vector<bool>& taken) const {
        double room = infinity;
        for (std::size_t i = 0; i < taken.size(); ++i)
            if (taken[i]) room = std::min(room, squaredDistance(data_.places[center], data_.places[i]));
        ScanCluster best{center, 0, 0, 0, 0, 0, {}};
        double cases = 0;
        widen(
            center, room, [&](std::size_t place) { cases += data_.cases[place]; },
            [&](double squared, double population) {
                const double expected = cases_ * population / population_;
                if (const double found = logRatio(cases, population); found > best.logLikelihoodRatio)
                    best = {center,
                            std::sqrt(squared),
                            cases,
                            expected,
                            ratio(cases / expected, (cases_ - cases) / (cases_ - expected)),
                            found,
                            {}};
            });
        return best;
    }

    /// The largest ratio in each simulation of a batch, whose counts stand side by side for each place.
    std::vector<std::vector<double>> maxima(const SimulationPlan& batch, const Progress& progress) const {
        const std::size_t width = (batch.count + lanes - 1) / lanes * lanes;
        std::vector<float> table(data_.places.size() * width);
        parallelFor(batch.count, [&](std::size_t i) {
            progress.checkCanceled();
            deal(Random(batch.key(i)), &table[i], width);
        });
        std::vector<double> best(width);
        std::mutex mutex;
        parallelBlocks(data_.places.size(), progress, [&](std::size_t begin, std::size_t end) {
            std::unique_lock lock(mutex);
            std::vector<double> own = best;
            lock.unlock();
            for (std::size_t center = begin; center < end; ++center) {
                progress.checkCanceled();
                raise(center, table, own);
            }
            lock.lock();
            for (std::size_t i = 0; i < width; ++i) best[i] = std::max(best[i], own[i]);
        });
        std::vector<std::vector<double>> rows(batch.count);
        for (std::size_t i = 0; i < batch.count; ++i) rows[i] = {best[i]};
        return rows;
    }

private:
    static constexpr std::size_t lanes = 16;

    /// Calls `add(place)` by rising distance, and `close(squaredRadius, population)` for each disc short of
    /// `squaredRoom`.
    template <class Add, class Close>
    void widen(std::size_t center, double squaredRoom, const Add& add, const Close& close) const {
        std::vector<std::pair<double, std::uint32_t>> order;
        for (std::uint32_t i = 0; i < data_.places.size(); ++i)
            if (const double squared = squaredDistance(data_.places[center], data_.places[i]); squared <= squaredRoom)
                order.emplace_back(squared, i);
        std::sort(order.begin(), order.end());
        double population = 0;
        for (std::size_t i = 0; i < order.size();) {
            const double limit = squaredLimit(std::sqrt(order[i].first), data_.tolerance);
            for (; i < order.size() && order[i].first <= limit; ++i) {
                population += data_.population[order[i].second];
                add(order[i].second);
            }
            if (population > most_ || limit >= squaredRoom) return;
            if (population > 0 && population < population_ * (1 - 1e-12)) close(order[i - 1].first, population);
        }
    }

    double logRatio(double cases, double population) const {
        const auto side = [&](double found, double all) {
            const auto term = [](double count, double expected) {
                return count > 0 ? count * std::log(count / expected) : 0;
            };
            const double expected = all * population / population_;
            return term(found, expected) + term(all - found, all - expected);
        };
        if (cases * population_ <= cases_ * population * (1 + 1e-12)) return 0;
        return side(cases, cases_) + (data_.isBernoulli ? side(population - cases, population_ - cases_) : 0);
    }

    void deal(Random random, float* counts, std::size_t stride) const {
        auto left = static_cast<std::int64_t>(std::llround(cases_));
        std::vector<double> atRisk;
        if (const double variance = data_.riskVariance; variance > 0)
            atRisk = columnOf(data_.population,
                              [&](double people) { return people * random.gamma(1 / variance) * variance; });
        const std::vector<double>& shares = atRisk.empty() ? data_.population : atRisk;
        const double whole = sumOf(shares);
        double remaining = whole;
        for (std::size_t i = 0; i < data_.places.size() && left > 0; remaining -= shares[i++]) {
            const auto size = static_cast<std::int64_t>(data_.population[i]);
            std::int64_t drawn = 0;
            if (!data_.isBernoulli)
                drawn = random.binomial(left, remaining > shares[i] + 1e-12 * whole ? shares[i] / remaining : 1);
            else if (size > 16)
                drawn = random.hypergeometric(size, left, static_cast<std::int64_t>(remaining) - left);
            for (std::int64_t one = 0; data_.isBernoulli && size <= 16 && one < size; ++one)
                drawn +=
                    static_cast<std::int64_t>(random.below(static_cast<std::int64_t>(remaining) - one)) < left - drawn
                        ? 1
                        : 0;
            counts[i * stride] = static_cast<float>(drawn);
            left -= drawn;
        }
    }

    /// The ratio never exceeds Pearson's chi-square, which rules out nearly every disc without a logarithm.
    void raise(std::size_t center, std::span<const float> table, std::vector<double>& best) const {
        using Lanes = Eigen::Array<float, lanes, 1>;
        const std::size_t width = best.size();
        Eigen::ArrayXf cases = Eigen::ArrayXf::Zero(static_cast<Eigen::Index>(width));
        Eigen::ArrayXf roots = Eigen::Map<const Eigen::ArrayXd>(best.data(), cases.size()).sqrt().cast<float>();
        widen(
            center, infinity,
            [&](std::size_t place) { cases += Eigen::Map<const Eigen::ArrayXf>(&table[place * width], cases.size()); },
            [&](double, double population) {
                const double share = population / population_;
                const auto expected = static_cast<float>(cases_ * share * (1 - 1e-6));
                const auto deviation =
                    static_cast<float>(0.999 * std::sqrt(cases_ * share * (1 - share) *
                                                         (data_.isBernoulli ? 1 - cases_ / population_ : 1)));
                for (Eigen::Index first = 0; first < cases.size(); first += lanes) {
                    const Lanes margins = cases.segment<lanes>(first) - deviation * roots.segment<lanes>(first);
                    for (Eigen::Index i = margins.maxCoeff() > expected ? first : cases.size();
                         i < first + Eigen::Index{lanes}; ++i) {
                        if (margins[i - first] <= expected) continue;
                        best[i] = std::max(best[i], logRatio(cases[i], population));
                        roots[i] = static_cast<float>(std::sqrt(best[i]));
                    }
                }
            });
    }

    const ScanData& data_;
    double cases_;
    double population_;
    double most_;
};

std::vector<ScanCluster> disjointClusters(const ScanData& data, const Scanner& scanner, std::size_t most,
                                          const Progress& progress) {
    std::vector<bool> taken(data.places.size());
    std::vector<ScanCluster> discs(data.places.size());
    parallelBlocks(discs.size(), progress, [&](std::size_t begin, std::size_t end) {
        for (std::size_t center = begin; center < end; ++center) {
            progress.checkCanceled();
            discs[center] = scanner.bestAround(center, {});
        }
    });
    const auto isWeaker = [](const ScanCluster& a, const ScanCluster& b) {
        return std::tie(a.logLikelihoodRatio, b.radius, b.center) < std::tie(b.logLikelihoodRatio, a.radius, a.center);
    };
    std::priority_queue queue(isWeaker, std::move(discs));
    std::vector<ScanCluster> clusters;
    while (clusters.size() < most && !queue.empty() && queue.top().logLikelihoodRatio > 0) {
        progress.checkCanceled();
        const ScanCluster claimed = queue.top();
        queue.pop();
        if (taken[claimed.center]) continue;
        if (const ScanCluster left = scanner.bestAround(claimed.center, taken);
            left.logLikelihoodRatio < claimed.logLikelihoodRatio) {
            queue.push(left);
            continue;
        }
        clusters.push_back(claimed);
        for (std::size_t i = 0; i < taken.size(); ++i)
            if (holds(data, claimed, i)) taken[i] = true;
    }
    return clusters;
}

} // namespace

bool holds(const ScanData& data, const ScanCluster& cluster, std::size_t place) {
    return squaredDistance(data.places[cluster.center], data.places[place]) <=
           squaredLimit(cluster.radius, data.tolerance);
}

Overdispersion overdispersionOf(const ScanData& data, std::span<const ScanCluster> clusters) {
    std::vector<std::size_t> places;
    double cases = 0;
    double people = 0;
    for (std::size_t i = 0; i < data.places.size(); ++i) {
        const auto holdsIt = [&](const ScanCluster& cluster) { return holds(data, cluster, i); };
        if (data.population[i] == 0 || std::any_of(clusters.begin(), clusters.end(), holdsIt)) continue;
        places.push_back(i);
        cases += data.cases[i];
        people += data.population[i];
    }
    if (places.size() < 2 || cases == 0) return {};
    double chiSquare = 0;
    for (const std::size_t i : places) {
        const double expected = cases * data.population[i] / people;
        chiSquare += square(data.cases[i] - expected) / expected;
    }
    const auto degrees = static_cast<double>(places.size() - 1);
    return {std::max((chiSquare - degrees) / cases, 0.0), chiSquareTail(chiSquare, degrees)};
}

void confirmClusters(const ScanData& data, Scan& scan, const Scan& other) {
    for (ScanCluster& cluster : scan.clusters) {
        const auto twin = std::find_if(other.clusters.begin(), other.clusters.end(), [&](const ScanCluster& one) {
            return squaredDistance(data.places[one.center], data.places[cluster.center]) <=
                   squaredLimit(one.radius + cluster.radius, data.tolerance);
        });
        const Judgement support = twin == other.clusters.end() ? Judgement::refuted() : twin->judgement;
        confirm({&cluster.judgement, 1}, {&support, 1});
    }
}

Scan scanForClusters(const ScanData& data, double share, std::size_t mostClusters, const SimulationPlan& plan,
                     const Progress& progress) {
    const Scanner scanner(data, share);
    Scan scan{disjointClusters(data, scanner, mostClusters, progress.part(0.2)), {}};
    if (scan.clusters.empty()) return scan;
    const SimulateTogether together{
        std::clamp<std::size_t>(50'000'000 / data.places.size(), 16, 1024),
        [&](const SimulationPlan& batch, std::span<const std::uint32_t> wanted, const Progress& part) {
            std::vector<std::vector<double>> rows = scanner.maxima(batch, part);
            for (std::vector<double>& row : rows) row.assign(wanted.size(), double{row[0]});
            return rows;
        }};
    // Ranks among the maxima already allow for the number of discs, so each cluster is a family of its own.
    ScalarTests tests = testEach(columnOf(scan.clusters, &ScanCluster::logLikelihoodRatio),
                                 std::vector<ScalarFamily>(scan.clusters.size(), {1, 1}), plan,
                                 std::max<std::size_t>(data.places.size(), 20'001), progress.part(0.8), together, {0});
    for (std::size_t i = 0; i < scan.clusters.size(); ++i) scan.clusters[i].judgement = tests.judgements[i];
    scan.nullMaxima = std::move(tests.simulated[0]);
    return scan;
}

} // namespace semis
