#pragma once

#include "core/functions/type_ratio.h"
#include "core/inference/null_models.h"
#include "core/inference/verdicts.h"
#include "core/pairs/edge_correction.h"

namespace semis {

/// A value for each point of each curve's reference type, with its two-sided p-value given that point.
struct LocalValues {
    std::vector<std::uint32_t> points;
    std::vector<double> values;
    std::vector<Judgement> judgements; ///< All the points of all the curves are one family.
};

/// Local K at the correction's one radius. The neighbours come from `placing`, or if that is null from
/// random labelling.
LocalValues localK(const EdgeCorrection& correction, const Pattern& pattern, std::span<const TypePair> curves,
                   const NullModel* placing, const SimulationPlan& plan, const Progress& progress);

enum class Shuffle { TypesAndWeights, Types, OtherPoints };

/// Local M within the last of the bins. A plan that settles gets the exact law instead, where there is one.
LocalValues localM(const Pattern& pattern, std::span<const TypePair> curves, bool caseControl, const DistanceBins& bins,
                   Shuffle shuffle, const SimulationPlan& plan, const Progress& progress);

} // namespace semis
