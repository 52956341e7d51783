#pragma once

#include "core/functions/curve_points.h"
#include "core/pairs/edge_correction.h"

namespace semis {

/// The order is public: it gives the indexes of the FUNCTION parameter.
enum class KForm { LMinusR, K, L, Ratio };

double expressK(KForm form, double k, double radius);

/// Converts one curve of K, or several in a row.
std::vector<double> expressK(KForm form, std::vector<double> k, std::span<const double> radii);

/// The curve of complete spatial randomness.
std::vector<double> kBenchmark(const EdgeCorrection& correction, KForm form);

/// Ripley's K. Like every statistic of a correction, it keeps a reference to it.
Statistic kStatistic(const EdgeCorrection& correction, KForm form);

} // namespace semis
