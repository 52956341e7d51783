#pragma once

#include "core/functions/curve_points.h"
#include "core/pairs/edge_correction.h"

namespace semis {

/// The order is public: it gives the indexes of the FUNCTION parameter.
enum class MarkFunction { Kmm, LmmMinusR, Kcor, Correlation, Variogram };

/// Marks are the pattern's values. Kcor needs no correction; the last two need an Epanechnikov kernel.
/// A `batchSize` above 1 needs patterns that differ only by permuting the marks within each type.
Statistic markStatistic(const EdgeCorrection& correction, MarkFunction function, std::size_t batchSize = 1);

/// The curve of independent marks on random points.
std::vector<double> markBenchmark(const EdgeCorrection& correction, MarkFunction function, const CurvePoints& points);

} // namespace semis
