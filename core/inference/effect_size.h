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

/// The departure of the curve whose columns start at `firstColumn`, in amounts, where it stands out most.
///
/// The envelope is too noisy to say where that is, and a mean of rare pairs too noisy to divide by. So the gap is
/// weighed against a power of r that is fitted to the spread of the simulations, and the `benchmark`, if there is one,
/// is the expected value wherever the simulations agree with it.
EffectSize effectOf(const SimulationTable& table, std::size_t firstColumn, std::span<const double> radii,
                    const CurveTest& test, std::span<const double> benchmark, const AmountOf& amountOf);

} // namespace semis
