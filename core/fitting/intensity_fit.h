#pragma once

#include "core/intensity/surface.h"
#include "core/simulation/clusters.h"
#include "core/support/progress.h"

namespace semis {

/// A Poisson process whose log-intensity is linear in some covariates.
struct IntensityFit {
    enum class Outcome { Converged, Collinear, Diverged };

    Outcome outcome = Outcome::Converged;
    std::size_t redundant = 0;     ///< The first covariate that is constant, or that follows from those before it.
    std::vector<double> estimates; ///< The intercept first.
    std::vector<double> standardErrors;
    /// Allowing for the clustering that the covariates leave (Waagepetersen, 2007).
    std::vector<double> robustErrors;
    double robustWald = undefined; ///< Against a constant intensity.
    ClusterModel clusters;         ///< Undefined if they leave none.
    double logLikelihood = undefined;
    double nullLogLikelihood = undefined; ///< Of a constant intensity.

    double aic() const { return 2 * (static_cast<double>(estimates.size()) - logLikelihood); }
    double likelihoodRatio() const { return 2 * (logLikelihood - nullLogLikelihood); }
    double intensityAt(std::span<const Surface> covariates, Point place) const;
};

/// The grid on whose cells every one of the surfaces is constant, over `bounds`.
Grid overlayOf(std::span<const Surface> surfaces, const Box& bounds);

/// Maximum likelihood, with the exact integral over the part of the window where all the covariates have data.
/// They must have data at every point.
IntensityFit fitIntensityModel(const Window& window, std::span<const Point> points, std::span<const Surface> covariates,
                               const Progress& progress = {});

} // namespace semis
