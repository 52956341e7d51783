#include "core/fitting/intensity_fit.h"

#include "core/fitting/cluster_covariance.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

#include <Eigen/Dense>
#include <utility>

namespace semis {
namespace {

/// The cells that count, each with its place.
struct Quadrature {
    std::vector<Point> places;
    std::optional<LogLinearModel> model;

    Quadrature(const Window& window, const IntensityModel& intensity, double side, const Eigen::VectorXd& observed,
               const Progress& progress) {
        const Grid grid = overlayOf(intensity, window.bounds(), side);
        std::vector<double> areas;
        std::vector<std::uint32_t> strata;
        for (std::uint32_t stratum = 0; stratum < std::max<std::size_t>(intensity.strata.size(), 1); ++stratum) {
            const std::vector<double> coverage =
                grid.coverage(intensity.strata.empty() ? window : intensity.strata[stratum].shape);
            for (std::size_t row = 0, cell = 0; row < grid.rows(); ++row) {
                progress.checkCanceled();
                for (std::size_t column = 0; column < grid.columns(); ++column, ++cell) {
                    if (coverage[cell] == 0) continue;
                    places.push_back(
                        Point{grid.xEdges[column] + grid.xEdges[column + 1], grid.yEdges[row] + grid.yEdges[row + 1]} *
                        0.5);
                    areas.push_back(coverage[cell]);
                }
            }
            strata.resize(places.size(), stratum);
        }
        Eigen::MatrixXd terms = Eigen::MatrixXd::Ones(observed.size(), std::ssize(places));
        parallelBlocks(places.size(), progress.part(0), [&](std::size_t begin, std::size_t end) {
            for (std::size_t i = begin; i < end; ++i) {
                progress.checkCanceled();
                double* term = &terms(0, static_cast<Eigen::Index>(i));
                if (intensity.support && !isDefined(intensity.support(places[i]))) *term = undefined;
                std::size_t next = 0;
                for (const Covariate& covariate : intensity.covariates)
                    *++term =
                        covariate.followsStrata ? intensity.strata[strata[i]].values[next++] : covariate.at(places[i]);
            }
        });
        Eigen::Index kept = 0;
        for (Eigen::Index i = 0; i < terms.cols(); ++i) {
            if (!terms.col(i).allFinite()) continue;
            terms.col(kept) = terms.col(i);
            places[kept] = places[i];
            areas[kept++] = areas[i];
        }
        terms.conservativeResize(Eigen::NoChange, kept);
        places.resize(kept);
        model.emplace(std::move(terms), Eigen::Map<const Eigen::VectorXd>(areas.data(), kept), observed);
    }
};

std::vector<double> deviationsOf(const Eigen::MatrixXd& covariance) {
    const Eigen::VectorXd errors = covariance.diagonal().cwiseSqrt();
    return {errors.begin(), errors.end()};
}

NestedTest testWithout(std::vector<std::size_t> terms, const LogLinearModel& model, const LogLinearModel::Fit& full,
                       const Eigen::MatrixXd& robust, const Progress& progress) {
    for (std::size_t& term : terms) ++term;
    const double reduced = model.fit(progress, terms).logLikelihood;
    const Eigen::VectorXd scales = robust.diagonal()(terms).cwiseSqrt().cwiseInverse();
    const Eigen::VectorXd scores = full.estimates(terms).cwiseProduct(scales);
    const Eigen::MatrixXd correlations = scales.asDiagonal() * robust(terms, terms) * scales.asDiagonal();
    return {std::max(2 * (full.logLikelihood - reduced), 0.0),
            2 * (static_cast<double>(full.estimates.size() - std::ssize(terms)) - reduced),
            scores.dot(correlations.ldlt().solve(scores))};
}

} // namespace

double IntensityFit::intensityAt(std::span<const Covariate> covariates, Point place) const {
    double sum = estimates[0];
    for (std::size_t j = 0; j < covariates.size(); ++j) sum += estimates[j + 1] * covariates[j].at(place);
    return std::exp(sum);
}

Grid overlayOf(const IntensityModel& model, const Box& bounds, double side) {
    const double tolerance = std::max(1e-9 * bounds.diagonal(), 64 * tieTolerance(bounds.largestCoordinate()));
    std::vector<const Grid*> grids = model.supportPixels;
    for (const Covariate& covariate : model.covariates)
        if (covariate.pixels && std::find(grids.begin(), grids.end(), covariate.pixels) == grids.end())
            grids.push_back(covariate.pixels);
    const auto merged = [&](std::vector<double> Grid::*axis, double low, double high) {
        std::vector<double> edges{low, high};
        for (const Grid* grid : grids)
            std::copy_if((grid->*axis).begin(), (grid->*axis).end(), std::back_inserter(edges),
                         [&](double edge) { return low + tolerance < edge && edge < high - tolerance; });
        std::sort(edges.begin(), edges.end());
        edges.erase(std::unique(edges.begin(), edges.end() - 1, [&](double a, double b) { return b - a < tolerance; }),
                    edges.end() - 1);
        std::vector<double> finer{low};
        for (std::size_t i = 1; i < edges.size(); ++i)
            for (const double share :
                 stepsUpTo(1, std::max<std::size_t>(std::ceil((edges[i] - edges[i - 1]) / side), 1)))
                finer.push_back(std::lerp(edges[i - 1], edges[i], share));
        return finer;
    };
    return {merged(&Grid::xEdges, bounds.xMin, bounds.xMax), merged(&Grid::yEdges, bounds.yMin, bounds.yMax)};
}

IntensityFit fitIntensityModel(const Window& window, std::span<const Point> points, const IntensityModel& model,
                               const std::vector<std::vector<std::size_t>>& drops, const Progress& progress) {
    constexpr double mostValues = 6e7;
    const std::vector<Covariate>& covariates = model.covariates;
    Eigen::VectorXd observed =
        Eigen::VectorXd::Unit(std::ssize(covariates) + 1, 0) * static_cast<double>(points.size());
    for (const Point point : points) {
        progress.checkCanceled();
        for (Eigen::Index j = 1; j < observed.size(); ++j) observed[j] += covariates[j - 1].at(point);
    }
    IntensityFit result;
    result.isPrecise = std::all_of(covariates.begin(), covariates.end(),
                                   [](const Covariate& one) { return one.pixels || one.followsStrata; });
    // Even an exact integral needs cells finer than the clusters, for the robust errors.
    const double usualSide = std::sqrt(window.bounds().area()) / 100;
    const Box pixel = overlayOf(model, window.bounds()).box(0);
    double side = result.isPrecise ? usualSide : std::min(usualSide, std::max(pixel.width(), pixel.height()) * 1.001);
    Quadrature cells(window, model, side, observed, progress);
    LogLinearModel::Fit fit = cells.model->fit(progress);
    while (!result.isPrecise && fit.outcome != IntensityFit::Outcome::Collinear) {
        side /= 2;
        const auto size = static_cast<double>(overlayOf(model, window.bounds(), side).size());
        if (size * static_cast<double>(observed.size() + 3) > mostValues) break;
        cells = Quadrature(window, model, side, observed, progress);
        const bool resumes = fit.outcome == IntensityFit::Outcome::Converged;
        const LogLinearModel::Fit coarser =
            std::exchange(fit, cells.model->fit(progress, {}, resumes ? fit.estimates : Eigen::VectorXd()));
        if (fit.outcome != IntensityFit::Outcome::Converged && (resumes || size > 5e5)) break;
        result.isPrecise = resumes && ((fit.estimates - coarser.estimates).array().abs() <=
                                       0.02 * fit.covariance.diagonal().array().sqrt())
                                          .all();
    }
    result.outcome = fit.outcome;
    for (const std::size_t term : fit.collinear) result.collinear.push_back(term - 1);
    if (fit.outcome != IntensityFit::Outcome::Converged) return result;

    result.logLikelihood = fit.logLikelihood;
    result.estimates.assign(fit.estimates.begin(), fit.estimates.end());
    result.standardErrors = deviationsOf(fit.covariance);
    result.clusters = residualClusters(
        window, points, columnOf(points, [&](Point point) { return result.intensityAt(covariates, point); }), progress);
    Eigen::MatrixXd robust = fit.covariance;
    if (isDefined(result.clusters.scale))
        robust += clusterCovariance(result.clusters, window.bounds(), cells.places, cells.model->influences(fit));
    result.robustErrors = deviationsOf(robust);
    std::vector<std::size_t> all(covariates.size());
    std::iota(all.begin(), all.end(), 0);
    result.againstConstant = testWithout(all, *cells.model, fit, robust, progress);
    for (const std::vector<std::size_t>& terms : drops)
        result.tests.push_back(terms == all ? result.againstConstant
                                            : testWithout(terms, *cells.model, fit, robust, progress));
    return result;
}

IntensityFit fitIntensityModel(const Window& window, std::span<const Point> points, std::span<const Surface> rasters,
                               const Progress& progress) {
    IntensityModel model;
    for (const Surface& raster : rasters) model.covariates.push_back(Covariate::of(raster));
    return fitIntensityModel(window, points, model, {}, progress);
}

} // namespace semis
