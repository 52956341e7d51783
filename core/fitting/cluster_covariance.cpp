#include "core/fitting/cluster_covariance.h"

#include "core/fitting/cluster_fit.h"
#include "core/functions/window/inhomogeneous_k.h"
#include "core/geometry/circle_reach.h"
#include "core/support/columns.h"

namespace semis {
namespace {

/// The mean of a centred normal density between the points of two intervals, for each pair of `count` in a row.
Eigen::MatrixXd meanDensities(Eigen::Index count, double width, double deviation) {
    const auto twiceIntegrated = [&](double gap) {
        const double z = gap / deviation;
        return deviation * (z * std::erfc(-z / std::numbers::sqrt2) / 2 + std::exp(-z * z / 2) / std::sqrt(2 * pi));
    };
    Eigen::VectorXd byGap(count);
    for (Eigen::Index cells = 0; cells < count; ++cells) {
        const double gap = -static_cast<double>(cells) * width;
        byGap[cells] =
            (twiceIntegrated(gap + width) - 2 * twiceIntegrated(gap) + twiceIntegrated(gap - width)) / square(width);
    }
    return Eigen::MatrixXd::NullaryExpr(count, count,
                                        [&](Eigen::Index i, Eigen::Index j) { return byGap[std::abs(i - j)]; });
}

} // namespace

ClusterModel residualClusters(const Window& window, std::span<const Point> points, std::vector<double> intensities,
                              const Progress& progress) {
    constexpr std::size_t mostPoints = 30'000;
    constexpr int steps = 128;
    // Thinning at random leaves K as it is.
    Random random({0, 0});
    Subset kept;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (random.below(points.size()) >= mostPoints) continue;
        kept.places.push_back(points[i]);
        kept.values.push_back(intensities[i]);
    }
    const Box& bounds = window.bounds();
    const double reach = std::min(std::min(bounds.width(), bounds.height()) / 4, circleReach(window));
    const std::vector<double> radii = stepsUpTo(reach, steps);
    const EdgeCorrection correction(window, Correction::Ripley,
                                    DistanceKernel::within(radii, tieTolerance(bounds.largestCoordinate())));
    const std::vector<double> k = inhomogeneousStatistic(correction, KForm::K, {})(
        Pattern::of(kept.places, kept.values), std::array{TypePair()}, progress);
    return fitClusterModel(ClusterKind::Thomas, radii, k, static_cast<double>(points.size()) / window.area(),
                           usualExponent, progress)
        .model;
}

// g - 1 is the density of the gap between two siblings, over the parents' intensity; it splits into its two axes.
Eigen::MatrixXd clusterCovariance(const ClusterModel& model, const Box& bounds, std::span<const Point> places,
                                  const Eigen::MatrixXd& masses) {
    const double side = std::max(
        {model.scale / 3, std::sqrt(bounds.area() / static_cast<double>(places.size())), bounds.diagonal() / 400});
    const auto cellsAlong = [&](double length) { return std::max<Eigen::Index>(std::lround(length / side), 1); };
    const Eigen::Index columns = cellsAlong(bounds.width());
    const Eigen::Index rows = cellsAlong(bounds.height());
    const Grid grid = Grid::regular(bounds, columns, rows);
    Eigen::MatrixXd gathered = Eigen::MatrixXd::Zero(columns * rows, masses.rows());
    for (Eigen::Index i = 0; i < masses.cols(); ++i)
        gathered.row(static_cast<Eigen::Index>(grid.cellOf(places[i]))) += masses.col(i);
    const Eigen::MatrixXd across = meanDensities(columns, grid.box(0).width(), std::numbers::sqrt2 * model.scale);
    const Eigen::MatrixXd upward = meanDensities(rows, grid.box(0).height(), std::numbers::sqrt2 * model.scale);
    Eigen::MatrixXd smoothed(gathered.rows(), gathered.cols());
    for (Eigen::Index term = 0; term < gathered.cols(); ++term)
        smoothed.col(term) = (across * gathered.col(term).reshaped(columns, rows) * upward).reshaped();
    return gathered.transpose() * smoothed / model.parentIntensity;
}

} // namespace semis
