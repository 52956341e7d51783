#pragma once

#include "core/simd/padding.h"

#include <cstdint>
#include <span>

/// The inputs and outputs of these kernels are padded.
namespace semis::simd {

void squareRoots(std::span<const double> values, double* results);

/// exp(factor * value), for products that are not positive.
void exponentials(std::span<const double> values, double factor, double* results);

/// Radii in equal steps: a distance d lies in bin ceil(d / step - offset), unless that is within `doubt` of a tie.
struct EvenSteps {
    double inverseSquaredStep = 0;
    float offset = 0;
    float doubt = 0;
};

/// Finds the bins of a multiple of 16 squared distances, which need no padding. `limits` decide those in doubt.
void evenBins(std::span<const double> squaredDistances, const EvenSteps& steps, std::span<const double> limits,
              std::int32_t* bins);

/// The products of `kernel`, whose length is a multiple of 16, with two lists. Every target adds in the same order.
std::pair<double, double> twoDotProducts(std::span<const double> kernel, const double* first, const double* second);
std::pair<double, double> twoDotProducts(std::span<const float> kernel, const float* first, const float* second);

/// A distance d stands at d * perUnit + first among the nodes, or else at the last.
struct NodeScale {
    double perUnit;
    double first;
    double last;
};

inline constexpr std::size_t mostShared = 256;

/// Each of up to mostShared distances has two `weights`, aligned together. They are added to the four `shares` of the
/// node before it: both for that node, and then both for the next, by nearness.
void shareBetweenNodes(std::span<const double> distances, NodeScale scale, const double* weights, double* shares);

} // namespace semis::simd
