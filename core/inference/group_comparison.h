#pragma once

#include "core/inference/verdicts.h"

#include <Eigen/Core>
#include <optional>

namespace semis {

/// Independent curves in groups. With blocks, each block has one unit of every group.
struct GroupedCurves {
    Eigen::MatrixXd units;   ///< A column for each unit, and a row for each distance.
    std::vector<int> groups; ///< From 0.
    int groupCount = 0;
    bool hasBlocks = false; ///< The units then come block by block.
};

/// Do the groups' mean curves differ? A studentised distance between them is tested both by permutation and by Welch's
/// approximation, since each fails where the other holds.
class GroupComparison {
public:
    /// Every value is defined, and every group has a unit.
    explicit GroupComparison(GroupedCurves curves);

    /// For each distance, whether the units differ there. The others are left out.
    const std::vector<bool>& varies() const { return varies_; }
    std::size_t smallestGroup() const { return *std::min_element(sizes_.begin(), sizes_.end()); }
    /// The share of the arrangements that at most swap whole groups.
    double smallestP() const;

    struct Welch {
        double statistic = undefined;
        double df1 = undefined;
        double df2 = undefined;
        double pValue = undefined;
    };

    Welch welch() const { return welchOf(units_); }
    /// The same at each distance alone, to show where the groups differ.
    std::vector<double> pointwiseP() const;

    /// Exact if the arrangements are few enough to try them all; otherwise nothing.
    std::optional<double> exactPermutationP() const;
    /// How many of a plan's random arrangements are at least as extreme as the data.
    std::size_t countExtreme(const SimulationPlan& plan, const Progress& progress) const;

private:
    double statisticOf(const Eigen::MatrixXd& units, std::span<const int> groups) const;
    Welch welchOf(const Eigen::MatrixXd& units) const;
    double logArrangements() const;

    Eigen::MatrixXd units_;
    std::vector<int> groups_;
    std::vector<std::size_t> sizes_;
    std::size_t blockSize_; ///< All the units, if there are no blocks.
    bool hasBlocks_;
    std::vector<bool> varies_;
    double threshold_ = undefined;
};

/// The tests of a family of comparisons, where null ones are untested. A verdict needs both p-values.
struct ComparisonTests {
    std::vector<double> permutationP;
    std::vector<Judgement> judgements;
};

ComparisonTests testComparisons(std::span<const GroupComparison* const> comparisons, const SimulationPlan& plan,
                                const Progress& progress = {});

} // namespace semis
