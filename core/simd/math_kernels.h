#pragma once

#include "core/simd/padding.h"

#include <span>

/// The inputs and outputs of these kernels are padded.
namespace semis::simd {

void squareRoots(std::span<const double> values, double* results);

/// exp(factor * value), for products that are not positive.
void exponentials(std::span<const double> values, double factor, double* results);

} // namespace semis::simd
