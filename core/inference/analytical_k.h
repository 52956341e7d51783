#pragma once

#include "core/geometry/window.h"
#include "core/support/progress.h"

#include <optional>

namespace semis {

struct KTestResult {
    std::vector<double> expected;
    std::vector<double> deviations; ///< Standard deviations.
    double t2 = undefined;
    double pValue = undefined;
};

/// The chi-square test of uncorrected K against uniform points, given their number, in any window.
class AnalyticalKTest {
public:
    /// Integrates over the window once, finely enough for patterns of up to `mostPoints` points.
    AnalyticalKTest(const Window& window, std::vector<double> radii, double mostPoints, const Progress& progress = {});

    /// e(r).
    const std::vector<double>& pairProbabilities() const { return probabilities_; }
    /// E h(U, r) h(U, r'), row by row.
    const std::vector<double>& discCovariance() const { return discCovariance_; }

    /// For the K of `centers` points, around which `neighbors` other points are counted, or else themselves.
    /// Nothing if the covariance is singular.
    std::optional<KTestResult> test(std::span<const double> k, double centers,
                                    std::optional<double> neighbors = {}) const;

    /// For the pairs of a Poisson pattern over A times the square of its known `intensity`.
    std::optional<KTestResult> testKnown(std::span<const double> k, double intensity) const;

private:
    /// The covariance is `ofPairs` e(min(r, r')) + `ofProducts` e(r) e(r') + `ofDiscs` E h(U, r) h(U, r').
    std::optional<KTestResult> testWith(std::span<const double> k, double ofPairs, double ofProducts,
                                        double ofDiscs) const;

    double area_;
    std::vector<double> probabilities_;
    std::vector<double> discCovariance_;
};

} // namespace semis
