#pragma once

#include "core/simulation/strauss.h"

namespace semis {

/// A step interaction, fitted by maximum pseudolikelihood with the border correction.
struct InteractionFit {
    enum class Outcome {
        Converged,
        TooFewPoints, ///< Under 10 lie as far from the boundary as the last radius.
        NoMaximum
    };

    Outcome outcome = Outcome::Converged;
    double activity = undefined;
    StraussModel model;
    double logPseudolikelihood = undefined;
};

/// The integral is exact along rows, which are no farther apart than the first radius over this.
inline constexpr double rowsPerRadius = 40;

InteractionFit fitInteraction(const Window& window, std::span<const Point> points, const std::vector<double>& radii,
                              double tolerance, const Progress& progress = {});

/// The same with one step, at the best of 20 radii up to 2 / sqrt(n / A).
InteractionFit fitInteractionRadius(const Window& window, std::span<const Point> points, double tolerance,
                                    const Progress& progress = {});

} // namespace semis
