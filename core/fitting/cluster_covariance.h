#pragma once

#include "core/simulation/clusters.h"

#include <Eigen/Core>

namespace semis {

/// The Thomas process that best explains the inhomogeneous K of points with these intensities.
/// Its parameters are undefined if they show no clustering.
ClusterModel residualClusters(const Window& window, std::span<const Point> points, std::vector<double> intensities,
                              const Progress& progress);

/// The double integral of a(u) a(v)' (g(|u - v|) - 1) for a Thomas process, where a has a column of `masses` at each
/// place.
Eigen::MatrixXd clusterCovariance(const ClusterModel& model, const Box& bounds, std::span<const Point> places,
                                  const Eigen::MatrixXd& masses);

} // namespace semis
