#pragma once

#include "core/simulation/clusters.h"

namespace semis {

struct ClusterFit {
    enum class Outcome {
        Converged,
        NoClustering,  ///< No model fits better than random points; its parameters are undefined.
        ScaleTooSmall, ///< The contrast still fell at the end of the scales that the distances can show.
        ScaleTooLarge
    };

    ClusterModel model;
    Outcome outcome = Outcome::NoClustering;
};

/// Minimises the integral of (K^c - model^c)^2 over the radii at which K is defined.
ClusterFit fitClusterModel(ClusterKind kind, std::span<const double> radii, std::span<const double> k, double intensity,
                           double exponent, const Progress& progress = {});

} // namespace semis
