#pragma once

#include "core/support/random.h"

#include <span>
#include <vector>

namespace semis {

/// The rates of cases in zones, allowing for the noise of small populations.
struct ZoneRates {
    /// Every population is above 0.
    ZoneRates(std::span<const double> cases, std::span<const double> populations);

    /// Whether some zones expect so few cases that their scores are skewed, and so unlike those of the others.
    bool hasRareCases() const;
    /// A zone's score, were its risk drawn on its own and its cases by Poisson's law.
    double drawScore(std::size_t zone, Random& random) const;

    std::vector<double> raw;
    std::vector<double> smoothed; ///< Marshall's: drawn towards the overall rate, the more so in a small zone.
    std::vector<double> scores;   ///< Assunção and Reis's: under one risk, they vary alike in every zone.

private:
    double varianceOf(std::size_t zone) const { return riskVariance_ + overall_ / populations_[zone]; }

    std::vector<double> populations_;
    double overall_;
    double riskVariance_ = 0;
};

} // namespace semis
