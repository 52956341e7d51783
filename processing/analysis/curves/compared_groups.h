#pragma once

#include "core/inference/group_comparison.h"
#include "processing/input/parameters/replicate_curves.h"
#include "processing/results/curve_set.h"

namespace semis {

/// The curves of one pair of types as independent units in groups, ready for their test.
struct ComparedGroups {
    /// Warns of the replicates and the blocks that it leaves out.
    ComparedGroups(Run& run, const ReplicateCurves& study, const CurvesOfTypes& types);

    Curve curve; ///< Its name alone.
    std::vector<double> radii;
    std::vector<int> groups; ///< Those of the study that have a unit here.
    std::vector<std::size_t> sizes;
    Eigen::MatrixXd means; ///< A row for each distance, and a column for each of those groups.
    Eigen::MatrixXd errors;
    bool hasBlocks = false;
    std::size_t scarce = 0;                    ///< The replicates that were left out for their few points.
    bool differsInDensity = false;             ///< Where that could change the curves.
    std::vector<std::size_t> tested;           ///< The distances of the comparison.
    std::optional<GroupComparison> comparison; ///< None without two groups and a distance.
};

} // namespace semis
