#pragma once

#include "processing/figure/figure.h"
#include "processing/results/curve_set.h"

namespace semis {

/// The verdict of every pair of types as a cell, with the types at the centre as rows. Nothing unless the curves are
/// all the pairs of three types or more, one way round or both.
std::optional<Panel> pairMatrix(std::span<const Curve> curves, std::span<const CurveTest> tests);

/// The index of the curve whose cell holds `place`.
std::optional<std::size_t> curveInMatrix(const Panel& matrix, std::span<const Curve> curves, Point place);

} // namespace semis
