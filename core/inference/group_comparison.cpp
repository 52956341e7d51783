#include "core/inference/group_comparison.h"

#include "core/inference/laws.h"
#include "core/support/parallel.h"

#include <array>

namespace semis {

GroupComparison::GroupComparison(GroupedCurves curves)
    : groups_(std::move(curves.groups)), sizes_(curves.groupCount),
      blockSize_(curves.hasBlocks ? sizes_.size() : groups_.size()), hasBlocks_(curves.hasBlocks) {
    for (const int group : groups_) ++sizes_[group];
    Eigen::MatrixXd& values = curves.units;
    const Eigen::VectorXd sizes = values.cwiseAbs().rowwise().maxCoeff();
    for (Eigen::Index first = 0; first < values.cols(); first += static_cast<Eigen::Index>(blockSize_)) {
        auto block = values.middleCols(first, static_cast<Eigen::Index>(blockSize_));
        block.colwise() -= block.rowwise().mean().eval();
    }
    units_.resize(values.rows(), values.cols());
    Eigen::Index kept = 0;
    for (Eigen::Index k = 0; k < values.rows(); ++k) {
        const double deviation = std::sqrt(values.row(k).squaredNorm() / static_cast<double>(values.cols()));
        varies_.push_back(deviation > relativeTie * sizes[k]);
        if (varies_.back()) units_.row(kept++) = values.row(k) / deviation;
    }
    units_.conservativeResize(kept, Eigen::NoChange);
    threshold_ = statisticOf(units_, groups_) * (1 - 1e-9);
}

double GroupComparison::statisticOf(const Eigen::MatrixXd& units, std::span<const int> groups) const {
    const auto count = static_cast<Eigen::Index>(sizes_.size());
    Eigen::MatrixXd means = Eigen::MatrixXd::Zero(units.rows(), count);
    for (Eigen::Index unit = 0; unit < units.cols(); ++unit)
        means.col(groups[unit]) += units.col(unit) / static_cast<double>(sizes_[groups[unit]]);
    double variance = 0;
    for (Eigen::Index unit = 0; unit < units.cols(); ++unit) {
        const auto size = static_cast<double>(sizes_[groups[unit]]);
        variance += (units.col(unit) - means.col(groups[unit])).squaredNorm() / (size * (size - 1));
    }
    // Groups of identical curves have no variance, and are then as far apart as can be.
    return (means.colwise() - means.rowwise().mean()).squaredNorm() /
           ((1 - 1 / static_cast<double>(count)) * std::max(variance, 1e-24));
}

GroupComparison::Welch GroupComparison::welchOf(const Eigen::MatrixXd& units) const {
    if (units.rows() == 0 || smallestGroup() < 2) return {};
    const auto k = static_cast<double>(sizes_.size());
    Eigen::MatrixXd means = Eigen::MatrixXd::Zero(units.rows(), std::ssize(sizes_));
    for (Eigen::Index unit = 0; unit < units.cols(); ++unit)
        means.col(groups_[unit]) += units.col(unit) / static_cast<double>(sizes_[groups_[unit]]);
    // The sum of the covariances of the means is the product of these gaps with themselves.
    Eigen::MatrixXd gaps(units.rows(), units.cols());
    std::vector<double> variances(sizes_.size());
    for (Eigen::Index unit = 0; unit < units.cols(); ++unit) {
        const auto size = static_cast<double>(sizes_[groups_[unit]]);
        gaps.col(unit) = (units.col(unit) - means.col(groups_[unit])) / std::sqrt(size * (size - 1));
        variances[groups_[unit]] += gaps.col(unit).squaredNorm();
    }
    const double total = gaps.squaredNorm();
    double squares = 0;
    double perDegree = 0;
    for (std::size_t group = 0; group < sizes_.size(); ++group) {
        squares += square(variances[group]);
        perDegree += square(variances[group]) / static_cast<double>(sizes_[group] - 1);
    }
    const double spread = gaps.rows() < gaps.cols() ? gaps.lazyProduct(gaps.transpose()).squaredNorm()
                                                    : gaps.transpose().lazyProduct(gaps).squaredNorm();
    Welch result{statisticOf(units, groups_) * (hasBlocks_ ? 1 - 1 / k : 1),
                 square(total) / spread * square(k - 1) / (1 + k * (k - 2) * squares / square(total)),
                 hasBlocks_ ? static_cast<double>(sizes_[0] - 1) : square(total) / perDegree};
    result.pValue = isDefined(result.df1 + result.df2) ? fisherTail(result.statistic, result.df1, result.df2) : 0;
    return result;
}

std::vector<double> GroupComparison::pointwiseP() const {
    std::vector<double> pValues;
    for (Eigen::Index k = 0; const bool isKept : varies_)
        pValues.push_back(isKept ? welchOf(units_.row(k++)).pValue : undefined);
    return pValues;
}

double GroupComparison::logArrangements() const {
    if (hasBlocks_) return static_cast<double>(sizes_[0]) * logFactorial(static_cast<double>(sizes_.size()));
    double count = logFactorial(static_cast<double>(groups_.size()));
    for (const std::size_t size : sizes_) count -= logFactorial(static_cast<double>(size));
    return count;
}

double GroupComparison::smallestP() const {
    std::map<std::size_t, double> groupsOfSize;
    double swaps = 0;
    for (const std::size_t size : sizes_) swaps += std::log(++groupsOfSize[size]);
    return std::exp(swaps - logArrangements());
}

std::optional<double> GroupComparison::exactPermutationP() const {
    constexpr double mostArrangements = 10'000.5;
    if (logArrangements() > std::log(mostArrangements)) return std::nullopt;
    std::vector<int> groups = groups_;
    const auto blockAt = [&](std::size_t first) { return std::span(groups).subspan(first, blockSize_); };
    for (std::size_t first = 0; first < groups.size(); first += blockSize_)
        std::sort(blockAt(first).begin(), blockAt(first).end());
    double tried = 0;
    double extreme = 0;
    // The blocks turn like the wheels of a counter.
    for (std::size_t first = 0; first < groups.size();) {
        ++tried;
        extreme += statisticOf(units_, groups) >= threshold_ ? 1 : 0;
        for (first = 0; first < groups.size() && !std::next_permutation(blockAt(first).begin(), blockAt(first).end());)
            first += blockSize_;
    }
    return extreme / tried;
}

std::size_t GroupComparison::countExtreme(const SimulationPlan& plan, const Progress& progress) const {
    return static_cast<std::size_t>(
        parallelSums(plan.count, 1, progress, [&](std::size_t begin, std::size_t end, std::span<double> count) {
            for (std::size_t i = begin; i < end; ++i) {
                progress.checkCanceled();
                std::vector<int> groups = groups_;
                Random random(plan.key(i));
                for (std::size_t first = 0; first < groups.size(); first += blockSize_)
                    random.shuffle(std::span(groups).subspan(first, blockSize_));
                count[0] += statisticOf(units_, groups) >= threshold_ ? 1 : 0;
            }
        })[0]);
}

ComparisonTests testComparisons(std::span<const GroupComparison* const> comparisons, const SimulationPlan& plan,
                                const Progress& progress) {
    ComparisonTests tests{std::vector<double>(comparisons.size(), undefined)};
    std::vector<std::size_t> tails(comparisons.size());
    const Extend extend = [&](std::span<const std::uint32_t> wanted, const SimulationPlan& batch,
                              std::vector<Estimate>& estimates, const Progress& part) {
        for (const std::uint32_t i : wanted) {
            if (!comparisons[i] || plan.count == 0) continue;
            const std::optional<double> exact = comparisons[i]->exactPermutationP();
            if (!exact)
                tails[i] += comparisons[i]->countExtreme(batch, part.part(1 / static_cast<double>(wanted.size())));
            const Estimate permuted =
                exact ? Estimate::exact(*exact) : Estimate::ofTail(tails[i], batch.first - plan.first + batch.count);
            tests.permutationP[i] = permuted.pValue;
            estimates[i] = Estimate::ofBoth(permuted, Estimate::exact(comparisons[i]->welch().pValue));
            estimates[i].simulations = permuted.simulations;
        }
    };
    tests.judgements = settle(std::array{comparisons.size()}, plan, progress, extend);
    return tests;
}

} // namespace semis
