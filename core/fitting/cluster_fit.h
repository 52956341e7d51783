#pragma once

#include "core/pattern/pattern.h"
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

/// The usual exponent of the contrast.
inline constexpr double usualExponent = 0.25;

/// A process for each type, fitted to its K up to `reach`, to draw as many points as the type has. There is none for a
/// type that is not `wanted`, has under 10 points, or shows no clustering. Keeps a reference to the window.
class FittedClusters {
public:
    static constexpr std::size_t fewestPoints = 10;

    FittedClusters(const Window& window, const Pattern& pattern, const std::vector<bool>& wanted, ClusterKind kind,
                   double reach, double tolerance, const Progress& progress = {});

    /// The same given model for every type.
    FittedClusters(const Window& window, const Pattern& pattern, const ClusterModel& model);

    const std::vector<ClusterFit>& fits() const { return fits_; }

    /// Uniform for a type without a process.
    std::vector<Point> draw(TypeId type, std::size_t count, Random& random, const Progress& progress,
                            const Retention& retention = {}) const;

private:
    WindowSampler uniform_;
    std::vector<ClusterFit> fits_;
    std::vector<std::shared_ptr<const ClusterProcess>> processes_;
};

} // namespace semis
