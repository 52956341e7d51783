#include "core/functions/relative/cuzick_edwards.h"

#include "core/space/nearest_sites.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

#include <Eigen/Eigenvalues>

#include <numeric>
#include <utility>

namespace semis {
namespace {

/// Neighbours at one distance from a point.
struct Tie {
    double size = 0;
    double cases = 0;
};

/// The share of a neighbour among the k nearest, when `before` are nearer and it is one of `tied`.
struct Ranking {
    double before = infinity;
    double tied = 1;

    Eigen::ArrayXd shares(const Eigen::ArrayXd& ranks) const { return ((ranks - before) / tied).max(0).min(1); }
};

} // namespace

/// Cases and controls, gathered by site, so that a thousand at one place cost no more than one.
struct CuzickEdwards::Pool {
    std::vector<double> sizes;
    double total = 0;
    std::vector<std::vector<NearSite>> neighbors;

    /// Hands the ties around a case to `visit`, until it returns true. Tells whether it did.
    template <class Visit>
    bool forEachTie(std::span<const NearSite> nearby, std::size_t site, std::span<const double> cases,
                    const Visit& visit) const {
        Tie tie;
        for (const NearSite other : nearby) {
            const double own = other.site == site ? 1 : 0;
            tie = {tie.size + sizes[other.site] - own, tie.cases + cases[other.site] - own};
            if (other.endsTie && visit(std::exchange(tie, {}))) return true;
        }
        return false;
    }

    /// Calls `visit(other, ranking)` for the sites that share in the `largest` nearest places, and tells whether they
    /// fill them.
    template <class Visit> bool forEachRanked(std::size_t site, std::size_t largest, const Visit& visit) const {
        const std::vector<NearSite>& nearby = neighbors[site];
        Ranking ranking{0, 0};
        for (std::size_t i = 0, first = 0; i < nearby.size() && ranking.before < static_cast<double>(largest); ++i) {
            ranking.tied += sizes[nearby[i].site] - (nearby[i].site == site ? 1 : 0);
            if (!nearby[i].endsTie) continue;
            for (; first <= i; ++first)
                if (ranking.tied > 0) visit(nearby[first].site, ranking);
            ranking = {ranking.before + ranking.tied, 0};
        }
        return ranking.before >= static_cast<double>(largest);
    }
};

CuzickEdwards::CuzickEdwards(SharedSpace space, const Pattern& observed, std::span<const TypePair> curves,
                             std::size_t largest, double tolerance, const Progress& progress)
    : space_(std::move(space)), largest_(largest), tolerance_(tolerance) {
    const std::vector<std::size_t> counts = observed.countsByType();
    std::map<TypePair, double> mostCases;
    for (const TypePair curve : curves)
        mostCases[curve.pool()] = std::max(mostCases[curve.pool()], static_cast<double>(counts[curve.reference]));
    for (const auto& entry : mostCases) {
        const auto pool = std::make_shared<Pool>();
        pool->sizes.resize(space_->siteCount());
        for (std::size_t rank = 0; rank < observed.size(); ++rank)
            pool->sizes[space_->siteOf(rank)] += entry.first.includes(observed.types[space_->indexOf(rank)]) ? 1 : 0;
        pool->total = sumOf(pool->sizes);
        pool->neighbors.resize(space_->siteCount());
        // Enough to hold the last control nearly always; longer runs are searched when they come up.
        const auto ranks = static_cast<double>(largest);
        const double wanted = (ranks + 4 * std::sqrt(ranks * entry.second / pool->total) + 2) * pool->total /
                              std::max(pool->total - entry.second, 1.0);
        const double enough = 1 + std::max(ranks, std::min(wanted, 1e8 / static_cast<double>(space_->siteCount())));
        parallelSums(space_->siteCount(), 0, progress.part(1 / static_cast<double>(mostCases.size())),
                     [&](std::size_t begin, std::size_t end, std::span<double>) {
                         NearestSites finder(*space_, pool->sizes, tolerance);
                         for (auto site = static_cast<std::uint32_t>(begin); site < end; ++site) {
                             progress.checkCanceled();
                             if (pool->sizes[site] > 0) pool->neighbors[site] = finder.around(site, enough);
                         }
                     });
        pools_[entry.first] = pool;
    }
}

Statistic CuzickEdwards::statistic(OfCases values) const {
    return [this, values = std::move(values)](const Pattern& pattern, std::span<const TypePair> curves,
                                              const Progress& progress) {
        return eachCurve(curves, progress, [&](TypePair curve, const Progress& part) {
            std::vector<double> cases(space_->siteCount());
            for (std::size_t rank = 0; rank < pattern.size(); ++rank)
                cases[space_->siteOf(rank)] += pattern.types[space_->indexOf(rank)] == curve.reference ? 1 : 0;
            std::vector<double> found = values(*pools_.at(curve.pool()), cases, sumOf(cases), part);
            part.advance(1);
            return found;
        });
    };
}

Statistic CuzickEdwards::nearest() const {
    return statistic([this](const Pool& pool, std::span<const double> cases, double allCases, const Progress&) {
        std::vector<double> atRank(largest_);
        for (std::size_t site = 0; site < cases.size(); ++site) {
            Tie left{pool.total - 1, allCases - 1};
            std::size_t rank = 0;
            const auto add = [&](Tie tie) {
                for (const std::size_t end = std::min(rank + static_cast<std::size_t>(tie.size), largest_); rank < end;
                     ++rank)
                    atRank[rank] += cases[site] * tie.cases / tie.size;
                left = {left.size - tie.size, left.cases - tie.cases};
                return rank == largest_;
            };
            if (cases[site] > 0 && !pool.forEachTie(pool.neighbors[site], site, cases, add)) add(left);
        }
        std::partial_sum(atRank.begin(), atRank.end(), atRank.begin());
        return atRank;
    });
}

Statistic CuzickEdwards::runs() const {
    return statistic([this](const Pool& pool, std::span<const double> cases, double allCases, const Progress& part) {
        std::vector<double> sums(std::min(largest_, static_cast<std::size_t>(pool.total - allCases)));
        std::vector<double> own(sums.size());
        std::optional<NearestSites> finder;
        for (std::uint32_t site = 0; site < cases.size(); ++site) {
            if (cases[site] == 0) continue;
            Tie passed;
            const auto add = [&](Tie tie) {
                const auto before = static_cast<std::size_t>(passed.size - passed.cases);
                const double controls = tie.size - tie.cases;
                for (std::size_t j = 1; static_cast<double>(j) <= controls && before + j <= own.size(); ++j)
                    own[before + j - 1] = passed.cases + tie.cases * static_cast<double>(j) / (controls + 1);
                passed = {passed.size + tie.size, passed.cases + tie.cases};
                return passed.size - passed.cases >= static_cast<double>(own.size());
            };
            for (bool isDone = pool.forEachTie(pool.neighbors[site], site, cases, add); !isDone;) {
                part.checkCanceled();
                if (!finder) finder.emplace(*space_, pool.sizes, tolerance_);
                const double known = std::exchange(passed, {}).size;
                isDone = pool.forEachTie(finder->around(site, 2 * known + 2), site, cases, add);
                if (!isDone && passed.size == known)
                    isDone = add({pool.total - 1 - passed.size, allCases - 1 - passed.cases});
            }
            for (std::size_t k = 0; k < own.size(); ++k) sums[k] += cases[site] * own[k];
        }
        sums.resize(largest_, undefined);
        return sums;
    });
}

std::vector<double> CuzickEdwards::combination(TypePair curve, double cases, const Progress& progress) const {
    const Pool& pool = *pools_.at(curve.pool());
    if (largest_ > mostCombined || pool.total < 4) return {};
    const auto size = static_cast<Eigen::Index>(largest_);
    const Eigen::ArrayXd ranks = Eigen::ArrayXd::LinSpaced(size, 1, static_cast<double>(size));
    Eigen::MatrixXd pairs = Eigen::MatrixXd::Zero(size, size);
    // For each site, the shares that one of its points takes among the others' neighbours.
    Eigen::MatrixXd received = Eigen::MatrixXd::Zero(size, std::ssize(pool.sizes));
    for (std::uint32_t site = 0; site < pool.sizes.size(); ++site) {
        progress.checkCanceled();
        const auto addLink = [&](std::uint32_t other, Ranking ranking) {
            Ranking back;
            pool.forEachRanked(other, largest_,
                               [&](std::uint32_t third, Ranking theirs) { back = third == site ? theirs : back; });
            const Eigen::VectorXd shares = ranking.shares(ranks);
            const double senders = pool.sizes[site] - (other == site ? 1 : 0);
            pairs.noalias() +=
                (senders * pool.sizes[other] / 2) * shares * (shares + back.shares(ranks).matrix()).transpose();
            received.col(other) += senders * shares;
        };
        if (pool.sizes[site] > 0 && !pool.forEachRanked(site, largest_, addLink)) return {};
    }
    received = (received.colwise() + ranks.matrix()) / 2;
    const Eigen::MatrixXd stars = received *
                                  Eigen::Map<const Eigen::VectorXd>(pool.sizes.data(), received.cols()).asDiagonal() *
                                  received.transpose();
    const Eigen::MatrixXd all = square(pool.total) * ranks.matrix() * ranks.matrix().transpose();
    std::array<double, 5> chances{1};
    for (int m = 0; m < 4; ++m) chances[m + 1] = chances[m] * (cases - m) / (pool.total - m);
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> covariance(
        2 * chances[2] * pairs + 4 * chances[3] * (stars - pairs) + chances[4] * (all - 4 * stars + 2 * pairs) -
        square(chances[2]) * all);
    const Eigen::VectorXd& spreads = covariance.eigenvalues();
    if (!(spreads[0] > 1e-9 * spreads[size - 1] + 1e-13 * square(chances[2]) * all.maxCoeff())) return {};
    const Eigen::VectorXd weights = covariance.operatorInverseSqrt().rowwise().sum();
    return {weights.begin(), weights.end()};
}

} // namespace semis
