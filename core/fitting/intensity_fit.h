#pragma once

#include "core/fitting/log_linear.h"
#include "core/intensity/surface.h"
#include "core/simulation/clusters.h"

namespace semis {

/// One term of an intensity model.
struct Covariate {
    /// Undefined where there is no data. It may be called from several threads at once.
    std::function<double(Point)> at;
    const Grid* pixels = nullptr; ///< On whose cells it is constant, if there are any.
    bool followsStrata = false;   ///< It is constant on each stratum.

    /// Keeps a reference to the surface.
    static Covariate of(const Surface& surface) {
        return {[&surface](Point place) { return surface.at(place); }, &surface.grid};
    }
};

/// A part of the window that no polygon of a covariate cuts.
struct Stratum {
    Window shape;
    std::vector<double> values; ///< Of the covariates that follow the strata, in their order.
};

struct IntensityModel {
    std::vector<Covariate> covariates;
    std::vector<Stratum> strata; ///< They tile the window; none stands for the whole.
    /// The points can lie only where this is defined; empty for everywhere. It is constant on the covariates' pixels.
    std::function<double(Point)> support;
    std::vector<const Grid*> supportPixels;
};

/// The test of dropping some covariates.
struct NestedTest {
    double likelihoodRatio = undefined;
    double aic = undefined; ///< Of the model without them.
    double robustWald = undefined;
};

/// A Poisson process whose log-intensity is linear in some covariates.
struct IntensityFit {
    using Outcome = LogLinearModel::Outcome;

    Outcome outcome = Outcome::Converged;
    std::vector<std::size_t> collinear; ///< Covariates, as LogLinearModel lists them.
    std::vector<double> estimates;      ///< The intercept first.
    std::vector<double> standardErrors;
    /// Allowing for the clustering that the covariates leave (Waagepetersen, 2007).
    std::vector<double> robustErrors;
    ClusterModel clusters; ///< Undefined if they leave none.
    double logLikelihood = undefined;
    NestedTest againstConstant;
    std::vector<NestedTest> tests;
    bool isPrecise = true; ///< False if the cells could not be made fine enough.

    double aic() const { return 2 * (static_cast<double>(estimates.size()) - logLikelihood); }
    double intensityAt(std::span<const Covariate> covariates, Point place) const;
};

/// The grid on whose cells every covariate that has pixels is constant, over `bounds`. A `side` cuts it further.
Grid overlayOf(const IntensityModel& model, const Box& bounds, double side = infinity);

/// Maximum likelihood, over the part of the window where all the covariates have data, as they must at every point.
/// The integral is exact for pixels and strata. For other covariates, cells are halved until no estimate moves by 2% of
/// its error. Each of the `drops` lists covariates to test together.
IntensityFit fitIntensityModel(const Window& window, std::span<const Point> points, const IntensityModel& model,
                               const std::vector<std::vector<std::size_t>>& drops = {}, const Progress& progress = {});

/// The same for rasters alone.
IntensityFit fitIntensityModel(const Window& window, std::span<const Point> points, std::span<const Surface> rasters,
                               const Progress& progress = {});

} // namespace semis
