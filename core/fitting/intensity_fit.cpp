#include "core/fitting/intensity_fit.h"

#include "core/fitting/cluster_covariance.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

#include <Eigen/Cholesky>

namespace semis {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// The cells of the overlay that count, with a column of 1 and the covariates for each.
struct Design {
    MatrixXd terms;
    VectorXd areas;
    std::vector<Point> places;

    Design(const Window& window, std::span<const Surface> covariates, const Progress& progress) {
        const Grid grid = overlayOf(covariates, window.bounds());
        const std::vector<double> coverage = grid.coverage(window);
        terms.setOnes(std::ssize(covariates) + 1,
                      std::count_if(coverage.begin(), coverage.end(), [](double area) { return area > 0; }));
        areas.resize(terms.cols());
        Index kept = 0;
        for (std::size_t row = 0; row < grid.rows(); ++row) {
            progress.checkCanceled();
            for (std::size_t cell = row * grid.columns(); cell < (row + 1) * grid.columns(); ++cell) {
                if (coverage[cell] == 0) continue;
                for (Index j = 1; j < terms.rows(); ++j) terms(j, kept) = covariates[j - 1].at(grid.box(cell).center());
                areas[kept] = coverage[cell];
                if (!terms.col(kept).allFinite()) continue;
                places.push_back(grid.box(cell).center());
                ++kept;
            }
        }
        terms.conservativeResize(Eigen::NoChange, kept);
        areas.conservativeResize(kept);
    }

    /// The integral of the intensity times each product of two terms. Its first column is that of each term.
    MatrixXd moments(const VectorXd& coefficients, const Progress& progress) const {
        const std::vector<double> sums = parallelSums(
            terms.cols(), terms.rows() * terms.rows(), progress.part(0),
            [&](std::size_t begin, std::size_t end, std::span<double> part) {
                const auto block = terms.middleCols(static_cast<Index>(begin), static_cast<Index>(end - begin));
                const VectorXd masses = (block.transpose() * coefficients).array().exp() *
                                        areas.segment(static_cast<Index>(begin), block.cols()).array();
                Eigen::Map<MatrixXd>(part.data(), terms.rows(), terms.rows()) +=
                    block * masses.asDiagonal() * block.transpose();
            },
            2048);
        return Eigen::Map<const MatrixXd>(sums.data(), terms.rows(), terms.rows());
    }
};

/// The linear map that centres and scales each covariate over the window, which keeps Newton's steps well conditioned.
MatrixXd standardize(Design& design) {
    MatrixXd map = MatrixXd::Identity(design.terms.rows(), design.terms.rows());
    const VectorXd shares = design.areas / design.areas.sum();
    for (Index j = 1; j < map.rows(); ++j) {
        const double mean = design.terms.row(j).dot(shares);
        design.terms.row(j).array() -= mean;
        const double deviation = std::sqrt(design.terms.row(j).cwiseAbs2().dot(shares));
        map(j, j) = deviation > 1e-10 * std::abs(mean) ? 1 / deviation : 0;
        map(j, 0) = -mean * map(j, j);
        design.terms.row(j) *= map(j, j);
    }
    return map;
}

/// 0 if there is none. The bound allows for rasters stored in single precision.
Index firstRedundantTerm(const MatrixXd& correlations) {
    for (Index j = 1; j < correlations.rows(); ++j) {
        const VectorXd with = correlations.col(j).head(j);
        if (correlations(j, j) - with.dot(correlations.topLeftCorner(j, j).ldlt().solve(with)) < 1e-9) return j;
    }
    return 0;
}

} // namespace

double IntensityFit::intensityAt(std::span<const Surface> covariates, Point place) const {
    double sum = estimates[0];
    for (std::size_t j = 0; j < covariates.size(); ++j) sum += estimates[j + 1] * covariates[j].at(place);
    return std::exp(sum);
}

Grid overlayOf(std::span<const Surface> surfaces, const Box& bounds) {
    const double tolerance = std::max(1e-9 * bounds.diagonal(), 64 * tieTolerance(bounds.largestCoordinate()));
    const auto merged = [&](std::vector<double> Grid::*axis, double low, double high) {
        std::vector<double> edges{low, high};
        for (const Surface& surface : surfaces)
            std::copy_if((surface.grid.*axis).begin(), (surface.grid.*axis).end(), std::back_inserter(edges),
                         [&](double edge) { return low + tolerance < edge && edge < high - tolerance; });
        std::sort(edges.begin(), edges.end());
        edges.erase(std::unique(edges.begin(), edges.end() - 1, [&](double a, double b) { return b - a < tolerance; }),
                    edges.end() - 1);
        return edges;
    };
    return {merged(&Grid::xEdges, bounds.xMin, bounds.xMax), merged(&Grid::yEdges, bounds.yMin, bounds.yMax)};
}

IntensityFit fitIntensityModel(const Window& window, std::span<const Point> points, std::span<const Surface> covariates,
                               const Progress& progress) {
    constexpr int mostSteps = 60;
    Design design(window, covariates, progress);
    const MatrixXd map = standardize(design);
    const auto count = static_cast<double>(points.size());
    VectorXd observed = VectorXd::Unit(map.rows(), 0) * count;
    for (const Point point : points)
        for (Index j = 1; j < observed.size(); ++j) observed[j] += covariates[j - 1].at(point);
    observed = map * observed;

    VectorXd coefficients = VectorXd::Unit(map.rows(), 0) * std::log(count / design.areas.sum());
    MatrixXd information = design.moments(coefficients, progress);
    IntensityFit fit;
    if (const Index redundant = firstRedundantTerm(information / count); redundant > 0)
        return {IntensityFit::Outcome::Collinear, static_cast<std::size_t>(redundant - 1), {}, {}};
    fit.logLikelihood = fit.nullLogLikelihood = count * (coefficients[0] - 1);
    fit.outcome = IntensityFit::Outcome::Diverged;
    for (int iteration = 0; iteration < mostSteps && fit.outcome != IntensityFit::Outcome::Converged; ++iteration) {
        VectorXd step = information.ldlt().solve(observed - information.col(0));
        if (step.norm() < 1e-8) fit.outcome = IntensityFit::Outcome::Converged;
        for (int halving = 0; halving < mostSteps; ++halving, step /= 2) {
            const MatrixXd tried = design.moments(coefficients + step, progress);
            const double logLikelihood = observed.dot(coefficients + step) - tried(0, 0);
            if (!(logLikelihood >= fit.logLikelihood - 1e-10 * (count + std::abs(fit.logLikelihood)))) continue;
            std::tie(information, fit.logLikelihood) = std::pair(tried, logLikelihood);
            coefficients += step;
            break;
        }
    }
    // When all the points lie at one extreme of a covariate, the intensity vanishes elsewhere and the steps stall.
    if (firstRedundantTerm(information / count) > 0) fit.outcome = IntensityFit::Outcome::Diverged;
    const VectorXd estimates = map.transpose() * coefficients;
    const VectorXd errors = (map.transpose() * information.ldlt().solve(map)).diagonal().cwiseSqrt();
    fit.estimates.assign(estimates.begin(), estimates.end());
    fit.standardErrors.assign(errors.begin(), errors.end());
    if (fit.outcome != IntensityFit::Outcome::Converged) return fit;

    fit.clusters = residualClusters(
        window, points, columnOf(points, [&](Point point) { return fit.intensityAt(covariates, point); }), progress);
    MatrixXd variability = information;
    if (isDefined(fit.clusters.scale)) {
        const VectorXd masses = (design.terms.transpose() * coefficients).array().exp() * design.areas.array();
        variability +=
            clusterCovariance(fit.clusters, window.bounds(), design.places, design.terms * masses.asDiagonal());
    }
    const MatrixXd robust = information.ldlt().solve(information.ldlt().solve(variability).transpose());
    const VectorXd robustErrors = (map.transpose() * robust * map).diagonal().cwiseSqrt();
    fit.robustErrors.assign(robustErrors.begin(), robustErrors.end());
    const Index slopes = coefficients.size() - 1;
    fit.robustWald =
        coefficients.tail(slopes).dot(robust.bottomRightCorner(slopes, slopes).ldlt().solve(coefficients.tail(slopes)));
    return fit;
}

} // namespace semis
