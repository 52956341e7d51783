#pragma once

#include "core/support/numeric.h"
#include "core/support/progress.h"

#include <Eigen/Core>

#include <vector>

namespace semis {

/// Maximises b' S - sum of area exp(b' t) over some cells: the likelihood of a Poisson process whose log-intensity is
/// linear in the terms t, or the pseudolikelihood of a Gibbs process. S sums the terms over the points.
class LogLinearModel {
public:
    /// `terms` has a column for each cell, and its first row is 1.
    LogLinearModel(Eigen::MatrixXd terms, Eigen::VectorXd areas, const Eigen::VectorXd& observed);

    enum class Outcome { Converged, Collinear, Diverged };

    struct Fit {
        Outcome outcome = Outcome::Converged;
        /// The first term that is constant or follows from those before it, and then those.
        std::vector<std::size_t> collinear;
        double logLikelihood = undefined;
        Eigen::VectorXd estimates;
        Eigen::MatrixXd covariance; ///< The inverse of the information.
    };

    /// The `dropped` terms are held at 0. The search begins at `start`, if there is one.
    Fit fit(const Progress& progress, const std::vector<std::size_t>& dropped = {},
            const Eigen::VectorXd& start = {}) const;

    /// For each cell, what its expected points add to the estimates.
    Eigen::MatrixXd influences(const Fit& fit) const;

private:
    Eigen::MatrixXd moments(const Eigen::VectorXd& coefficients, const Progress& progress) const;
    Eigen::VectorXd standardized(const Eigen::VectorXd& estimates) const;

    Eigen::MatrixXd terms_; ///< Centred and scaled over the cells, which keeps Newton's steps well conditioned.
    Eigen::VectorXd areas_;
    Eigen::MatrixXd map_; ///< What did that.
    Eigen::VectorXd observed_;
};

} // namespace semis
