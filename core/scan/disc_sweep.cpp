#include "core/scan/disc_sweep.h"

#include "core/geometry/hilbert_tour.h"
#include "core/simd/scan_kernels.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

#include <mutex>

namespace semis {
namespace {

/// Calls `put(place, cases)` for the places that may get any of `total` cases.
template <class Put> void deal(const ScanData& data, std::int64_t total, Random random, const Put& put) {
    std::int64_t left = total;
    std::vector<double> atRisk;
    if (const double variance = data.riskVariance; variance > 0)
        atRisk =
            columnOf(data.population, [&](double people) { return people * random.gamma(1 / variance) * variance; });
    const std::vector<double>& shares = atRisk.empty() ? data.population : atRisk;
    const double whole = sumOf(shares);
    double remaining = whole;
    for (std::size_t i = 0; i < data.places.size() && left > 0; remaining -= shares[i++]) {
        const auto size = static_cast<std::int64_t>(data.population[i]);
        std::int64_t drawn = 0;
        if (!data.isBernoulli)
            drawn = random.binomial(left, remaining > shares[i] + 1e-12 * whole ? shares[i] / remaining : 1);
        else if (size > 16)
            drawn = random.hypergeometric(size, left, static_cast<std::int64_t>(remaining) - left);
        for (std::int64_t one = 0; data.isBernoulli && size <= 16 && one < size; ++one)
            drawn += static_cast<std::int64_t>(random.below(static_cast<std::int64_t>(remaining) - one)) < left - drawn
                         ? 1
                         : 0;
        put(i, drawn);
        left -= drawn;
    }
}

/// A centre's discs in stretches, each of which one check can rule out.
struct CheckedDiscs {
    std::vector<std::uint32_t> places;
    std::vector<NestedDiscs::Disc> discs;
    std::vector<simd::SumCheck> checks;
    std::vector<std::uint32_t> firstDiscs; ///< Of each check, and then their number.

    void take(const NestedDiscs& nested, const ScanRatio& ratio, double largestScore) {
        // Measured: longer stretches fail too many checks.
        constexpr double deviationsInStretch = 0.7;
        constexpr std::size_t mostDiscs = 96;
        places.assign(nested.places().begin(), nested.places().end());
        discs.assign(nested.discs().begin(), nested.discs().end());
        checks.clear();
        firstDiscs.assign(1, 0);
        double deviation = discs.empty() ? 0 : ratio.deviation(discs[0].size, largestScore);
        for (std::size_t first = 0, end = 1; first < discs.size(); first = end++) {
            const double size = discs[first].size + deviationsInStretch * deviation / ratio.expected(1);
            while (end < std::min(first + mostDiscs, discs.size()) && discs[end].size <= size) ++end;
            const double next = ratio.deviation(discs[std::min(end, discs.size() - 1)].size, largestScore);
            checks.push_back({discs[end - 1].end, static_cast<float>(ratio.expected(discs[first].size) * (1 - 1e-6)),
                              static_cast<float>(std::min(std::exchange(deviation, next), next))});
            firstDiscs.push_back(static_cast<std::uint32_t>(end));
        }
    }
};

/// The cases of a batch of simulations, side by side in lanes of a `Cell` that holds their total.
template <class Cell> class DealtCases {
public:
    using Lanes = simd::Lanes<Cell>;

    DealtCases(const ScanData& data, const ScanRatio& ratio, const SimulationPlan& batch, const Progress& progress)
        : ratio_(ratio), places_(data.places.size()), chunks_((batch.count + Lanes::count - 1) / Lanes::count),
          table_(chunks_ * places_) {
        // Each thread has its own cache lines.
        constexpr std::size_t together = Lanes::count / 2;
        parallelFor(2 * chunks_, [&](std::size_t half) {
            for (std::size_t i = half * together; i < std::min((half + 1) * together, batch.count); ++i) {
                progress.advance(1 / static_cast<double>(batch.count));
                deal(data, std::llround(ratio.cases), Random(batch.key(i)), [&](std::size_t place, std::int64_t cases) {
                    table_[i / Lanes::count * places_ + place].cells[i % Lanes::count] = static_cast<Cell>(cases);
                });
            }
        });
    }

    /// Raises each simulation's `best` ratio to that of these centres' discs.
    void raise(std::span<const CheckedDiscs> centers, double largestScore, std::span<double> best) const {
        for (std::size_t chunk = 0; chunk < chunks_; ++chunk) {
            const std::span<double> own = best.subspan(chunk * Lanes::count);
            std::array<float, Lanes::count> scores{};
            const auto rescore = [&](std::size_t lane) {
                scores[lane] = static_cast<float>(std::min(std::sqrt(own[lane]), largestScore));
            };
            for (std::size_t lane = 0; lane < std::min(Lanes::count, own.size()); ++lane) rescore(lane);
            for (const CheckedDiscs& center : centers) {
                const simd::CheckedRows<Cell> rows{&table_[chunk * places_], center.places.data(), center.checks,
                                                   scores.data()};
                Lanes sums{};
                for (std::size_t at = 0; (at = simd::addUntilDoubt(rows, at, sums)) < center.checks.size(); ++at) {
                    const simd::SumCheck check = center.checks[at];
                    for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
                        const float room = check.deviation * scores[lane];
                        if (static_cast<float>(sums.cells[lane]) - room <= check.expected) continue;
                        own[lane] = std::max(own[lane], bestOfStretch(center, at, {rows.table, lane, room}, sums));
                        rescore(lane);
                    }
                }
            }
        }
    }

private:
    struct Doubt {
        const Lanes* table;
        std::size_t lane;
        double room; ///< No excess up to this can raise the lane's best.
    };

    /// Walks back from the last disc of a check.
    double bestOfStretch(const CheckedDiscs& center, std::size_t check, Doubt doubt, const Lanes& sums) const {
        const double rate = ratio_.expected(1);
        double best = 0;
        std::int64_t cases = sums.cells[doubt.lane];
        std::size_t held = center.checks[check].end;
        for (std::size_t disc = center.firstDiscs[check + 1]; disc-- > center.firstDiscs[check];) {
            const auto [end, size] = center.discs[disc];
            for (; held > end; --held) cases -= doubt.table[center.places[held - 1]].cells[doubt.lane];
            if (static_cast<double>(cases) - rate * size > doubt.room)
                best = std::max(best, ratio_(static_cast<double>(cases), size));
        }
        return best;
    }

    const ScanRatio& ratio_;
    std::size_t places_;
    std::size_t chunks_;
    std::vector<Lanes> table_; ///< Chunk of lanes by chunk, and then place by place.
};

template <class Cell>
std::vector<double> sweep(const ScanData& data, const DiscRule& rule, const ScanRatio& ratio,
                          const SimulationPlan& batch, const VisitDiscs& visit, const Progress& progress) {
    const DealtCases<Cell> dealt(data, ratio, batch, progress.part(0.05));
    const std::size_t count = data.places.size();
    // The centres of a group are close, and so visit the same rows while these are in the cache. Groups from all over
    // the map raise the maxima early, after which few checks fail.
    constexpr std::size_t groupSize = 16;
    std::vector<std::uint32_t> tour(count);
    std::iota(tour.begin(), tour.end(), 0);
    sortAlongHilbertCurve(tour, data.places, 0);
    const std::size_t groups = (count + groupSize - 1) / groupSize;
    std::size_t stride = groups * 618 / 1000 + 1;
    while (std::gcd(stride, groups) > 1) ++stride;
    std::vector<double> best(batch.count);
    std::mutex mutex;
    const auto sweepGroups = [&](std::size_t begin, std::size_t end, std::span<double>) {
        NestedDiscs nested(rule);
        std::vector<CheckedDiscs> centers(groupSize);
        std::vector<double> own(batch.count);
        const auto share = [&] {
            const std::lock_guard lock(mutex);
            for (std::size_t i = 0; i < own.size(); ++i) own[i] = best[i] = std::max(best[i], own[i]);
        };
        share();
        for (std::size_t group = begin; group < end; ++group) {
            const std::size_t first = group * stride % groups * groupSize;
            const std::span<CheckedDiscs> some = std::span(centers).first(std::min(groupSize, count - first));
            const double largestScore = std::sqrt(
                std::accumulate(own.begin(), own.end(), 25.0, [](double a, double b) { return std::max(a, b); }));
            for (std::size_t i = 0; i < some.size(); ++i) {
                progress.checkCanceled();
                const std::size_t center = tour[first + i];
                nested.moveTo(center);
                if (visit) visit(center, nested);
                if (batch.count > 0) some[i].take(nested, ratio, largestScore);
            }
            dealt.raise(some, largestScore, own);
            share();
        }
    };
    parallelSums(groups, 0, progress.part(0.95), sweepGroups, groups / 48 + 1);
    return best;
}

} // namespace

std::vector<double> sweepDiscs(const ScanData& data, const DiscRule& rule, const ScanRatio& ratio,
                               const SimulationPlan& batch, const VisitDiscs& visit, const Progress& progress) {
    return ratio.cases < std::numeric_limits<std::uint16_t>::max()
               ? sweep<std::uint16_t>(data, rule, ratio, batch, visit, progress)
               : sweep<std::int32_t>(data, rule, ratio, batch, visit, progress);
}

} // namespace semis
