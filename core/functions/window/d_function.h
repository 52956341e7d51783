#pragma once

#include "core/functions/curve_points.h"
#include "core/pairs/edge_correction.h"

namespace semis {

/// The order is public: it gives the indexes of the FUNCTION parameter.
enum class DForm { D, Intertype, Standardized };

/// Diggle and Chetwynd's D, with the reference type as the cases and the neighbour type as the controls.
/// It serves only `curves`, and relabellings of `observed` among their cases and controls.
Statistic dStatistic(const EdgeCorrection& correction, DForm form, const Pattern& observed,
                     std::span<const TypePair> curves, const Progress& progress);

/// D's standard deviation under random labelling. Exact for the corrections that weigh pairs; for those that
/// weigh centres, estimated from 999 relabellings that are the same in every run.
std::vector<double> dDeviations(const EdgeCorrection& correction, const CurvePoints& points, const Progress& progress);

} // namespace semis
