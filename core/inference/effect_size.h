#pragma once

#include "core/inference/curve_significance.h"

namespace semis {

/// A curve's departure at one distance.
struct EffectSize {
    double radius = undefined;
    double observed = undefined;
    double expected = undefined;
};

/// Turns a function's value at a radius into what it counts, such as L into K. Null for one that counts nothing.
using AmountOf = std::function<double(double value, double radius)>;

/// A curve's departure at every distance, in amounts.
///
/// The envelope is too noisy to say where it stands out most, and a mean of rare pairs too noisy to divide by. So the
/// gap is weighed against a power of r that is fitted to the spread of the simulations, and the `benchmark`, if there
/// is one, is the expected value wherever the simulations agree with it.
class EffectProfile {
public:
    EffectProfile() = default;
    /// Of the curve whose columns start at `firstColumn`.
    EffectProfile(const SimulationTable& table, std::size_t firstColumn, std::span<const double> radii,
                  const CurveTest& test, std::span<const double> benchmark, const AmountOf& amountOf);

    /// Where it stands out most, on a side that the final test claims.
    EffectSize strongest(const CurveTest& test) const;

private:
    /// The root of a count varies about as much whatever its size.
    double steadied(double amount) const { return isCount_ ? std::sqrt(std::max(amount, 0.0)) : amount; }

    std::vector<EffectSize> effects_;
    bool isCount_ = false;
    double power_ = 0;
};

} // namespace semis
