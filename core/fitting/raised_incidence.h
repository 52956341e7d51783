#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/inference/verdicts.h"

namespace semis {

/// What one group of sources does to the odds of being a case: each multiplies them by 1 + alpha exp(-(d / range)^2).
struct SourceEffect {
    double alpha = 0;
    double range = undefined; ///< It has no meaning when alpha is 0.
    bool isAtLimit = false;   ///< The likelihood still rose at a bound of alpha or of the range.

    double factorAt(double squaredDistance) const {
        return alpha > 0 ? 1 + alpha * std::exp(-squaredDistance / square(range)) : 1;
    }
};

struct IncidenceFit {
    double rho = undefined; ///< The odds far from every source.
    std::vector<SourceEffect> effects;
    double logLikelihood = undefined;
    double likelihoodRatio = undefined; ///< Against no effect.
};

/// Diggle and Rowlingson's conditional model of cases among controls, around groups of sources.
class RaisedIncidence {
public:
    /// For each group, the squared distances to its sources: those of the first point, then those of the next.
    RaisedIncidence(std::size_t points, std::vector<std::vector<double>> squaredDistances);

    /// Maximum likelihood. Both cases and controls must be there. The group `dropped`, if any, has no effect.
    IncidenceFit fit(std::span<const std::uint8_t> isCase, const Progress& progress = {},
                     std::size_t dropped = -1) const;

    /// Ranks the likelihood ratio of a fit among those of relabellings, which it keeps.
    ScalarTests test(std::span<const std::uint8_t> isCase, const IncidenceFit& observed, const SimulationPlan& plan,
                     const Progress& progress = {}) const;

    /// What the sources multiply each point's odds by.
    std::vector<double> relativeRisks(const IncidenceFit& fit) const;

    /// From each point to the nearest source of a group.
    std::vector<double> nearestDistances(std::size_t group) const;

private:
    class Profile;

    std::size_t points_;
    std::vector<std::vector<double>> squares_;
    std::vector<std::pair<double, double>>
        logRanges_; ///< The bounds for each group; undefined if no distance is above 0.
};

} // namespace semis
