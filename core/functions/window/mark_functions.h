#pragma once

#include "core/functions/curve_points.h"
#include "core/pairs/edge_correction.h"

namespace semis {

/// The order is public: it gives the indexes of the FUNCTION parameter.
enum class MarkFunction { Kmm, LmmMinusR, Kcor, Correlation, Variogram };

/// Two marks for each point. The pattern's values are then indexes into these, so that both move together.
struct MarkPairs {
    std::vector<double> ofCenters;
    std::vector<double> ofNeighbors;
};

/// Marks are the pattern's values, unless there are `pairs`, to which it keeps a reference. Kcor needs no correction;
/// the last two need an Epanechnikov kernel. A `batchSize` above 1 needs patterns that differ only by permuting the
/// marks within each type.
Statistic markStatistic(const EdgeCorrection& correction, MarkFunction function, std::size_t batchSize = 1,
                        const MarkPairs* pairs = nullptr);

/// The curve of independent marks on random points.
std::vector<double> markBenchmark(const EdgeCorrection& correction, MarkFunction function, const CurvePoints& points,
                                  const MarkPairs* pairs = nullptr);

} // namespace semis
