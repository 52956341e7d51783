#pragma once

#include "core/functions/type_ratio.h"
#include "core/inference/null_models.h"
#include "core/inference/simulation_plan.h"
#include "core/pairs/edge_correction.h"

namespace semis {

/// A value for each point of a curve's reference type, with its two-sided p-value given that point.
struct LocalValues {
    std::vector<std::uint32_t> points;
    std::vector<double> values;
    std::vector<double> pValues;
};

/// Local K at the correction's one radius. The neighbours come from `placing`, or if that is null from
/// random labelling.
LocalValues localK(const EdgeCorrection& correction, const Pattern& pattern, TypePair curve, const NullModel* placing,
                   const SimulationPlan& plan, const Progress& progress);

/// In the order of the relative null models.
enum class Shuffle { TypesAndWeights, Types, OtherPoints };

/// Local M within the last of the bins.
LocalValues localM(const Pattern& pattern, TypeRatio rule, const DistanceBins& bins, Shuffle shuffle,
                   const SimulationPlan& plan, const Progress& progress);

} // namespace semis
