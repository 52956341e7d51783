#include "core/fitting/log_linear.h"

#include "core/support/parallel.h"

#include <Eigen/Dense>

namespace semis {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Empty if there is none. The bound allows for rasters stored in single precision.
std::vector<std::size_t> firstCollinear(const MatrixXd& correlations) {
    for (Index j = 1; j < correlations.rows(); ++j) {
        const VectorXd with = correlations.col(j).head(j);
        const VectorXd slopes = correlations.topLeftCorner(j, j).ldlt().solve(with);
        if (correlations(j, j) - with.dot(slopes) >= 1e-9) continue;
        std::vector<std::size_t> terms{static_cast<std::size_t>(j)};
        for (Index i = 1; i < j; ++i)
            if (std::abs(slopes[i]) > 1e-4) terms.push_back(i);
        return terms;
    }
    return {};
}

} // namespace

LogLinearModel::LogLinearModel(MatrixXd terms, VectorXd areas, const VectorXd& observed)
    : terms_(std::move(terms)), areas_(std::move(areas)), map_(MatrixXd::Identity(terms_.rows(), terms_.rows())) {
    const VectorXd shares = areas_ / areas_.sum();
    for (Index j = 1; j < map_.rows(); ++j) {
        const double mean = terms_.row(j).dot(shares);
        terms_.row(j).array() -= mean;
        const double deviation = std::sqrt(terms_.row(j).cwiseAbs2().dot(shares));
        map_(j, j) = deviation > 1e-10 * std::abs(mean) ? 1 / deviation : 0;
        map_(j, 0) = -mean * map_(j, j);
        terms_.row(j) *= map_(j, j);
    }
    observed_ = map_ * observed;
}

// The integral of the intensity times each product of two terms. Its first column is that of each term.
MatrixXd LogLinearModel::moments(const VectorXd& coefficients, const Progress& progress) const {
    const Index size = terms_.rows();
    const std::vector<double> sums = parallelSums(
        terms_.cols(), size * size, progress.part(0),
        [&](std::size_t begin, std::size_t end, std::span<double> part) {
            const auto block = terms_.middleCols(static_cast<Index>(begin), static_cast<Index>(end - begin));
            const VectorXd masses = (block.transpose() * coefficients).array().exp() *
                                    areas_.segment(static_cast<Index>(begin), block.cols()).array();
            Eigen::Map<MatrixXd>(part.data(), size, size) += block * masses.asDiagonal() * block.transpose();
        },
        2048);
    return Eigen::Map<const MatrixXd>(sums.data(), size, size);
}

VectorXd LogLinearModel::standardized(const VectorXd& estimates) const {
    return map_.transpose().triangularView<Eigen::Upper>().solve(estimates);
}

LogLinearModel::Fit LogLinearModel::fit(const Progress& progress, const std::vector<std::size_t>& dropped,
                                        const VectorXd& start) const {
    constexpr int mostSteps = 60;
    const double count = observed_[0];
    VectorXd isFree = VectorXd::Ones(map_.rows());
    for (const std::size_t term : dropped) isFree[static_cast<Index>(term)] = 0;
    const auto amongFree = [&](const MatrixXd& information) {
        MatrixXd kept = isFree.asDiagonal() * information * isFree.asDiagonal();
        kept.diagonal().array() += count * (1 - isFree.array());
        return kept;
    };
    const bool resumes = start.size() > 0 && map_.diagonal().minCoeff() > 0;
    VectorXd coefficients =
        resumes ? standardized(start) : VectorXd::Unit(map_.rows(), 0) * std::log(count / areas_.sum());
    MatrixXd information = moments(coefficients, progress);
    Fit fit{Outcome::Collinear, firstCollinear(amongFree(information) / count),
            observed_.dot(coefficients) - information(0, 0)};
    if (!fit.collinear.empty()) return fit;

    fit.outcome = Outcome::Diverged;
    for (int iteration = 0; iteration < mostSteps && fit.outcome != Outcome::Converged; ++iteration) {
        VectorXd step = amongFree(information).ldlt().solve((observed_ - information.col(0)).cwiseProduct(isFree));
        if (step.norm() < 1e-8) fit.outcome = Outcome::Converged;
        for (int halving = 0; halving < mostSteps; ++halving, step /= 2) {
            const MatrixXd tried = moments(coefficients + step, progress);
            const double logLikelihood = observed_.dot(coefficients + step) - tried(0, 0);
            if (!(logLikelihood >= fit.logLikelihood - 1e-10 * (count + std::abs(fit.logLikelihood)))) continue;
            std::tie(information, fit.logLikelihood) = std::pair(tried, logLikelihood);
            coefficients += step;
            break;
        }
    }
    // When all the points lie at one extreme of a term, the intensity vanishes elsewhere and the steps stall.
    if (!firstCollinear(amongFree(information) / count).empty()) fit.outcome = Outcome::Diverged;
    fit.estimates = map_.transpose() * coefficients;
    fit.covariance = map_.transpose() * amongFree(information).ldlt().solve(isFree.asDiagonal() * map_);
    return fit;
}

MatrixXd LogLinearModel::influences(const Fit& fit) const {
    const VectorXd coefficients = standardized(fit.estimates);
    const VectorXd masses = (terms_.transpose() * coefficients).array().exp() * areas_.array();
    const MatrixXd toEstimates = moments(coefficients, {}).ldlt().solve(map_).transpose();
    return toEstimates * terms_ * masses.asDiagonal();
}

} // namespace semis
