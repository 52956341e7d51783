#pragma once

#include "core/inference/null_models.h"
#include "core/inference/verdicts.h"
#include "core/intensity/class_map.h"

namespace semis {

/// One type's points in one class.
struct HabitatCell {
    double observed = 0;
    double expected = undefined;
    Spread simulated;
    Judgement judgement; ///< Two-sided, among all the types and classes.
};

struct TypeHabitats {
    double count = 0; ///< On ground that has a class.
    double chiSquare = undefined;
    Judgement judgement; ///< One-sided, among the types.
    std::vector<HabitatCell> cells;
    std::vector<double> nullChiSquares;
};

/// Tests the counts of some types in the classes against patterns from `drawer`, which gets those counts' totals. If
/// some of its points fall on unclassed ground, the counts of the others are scaled up to that total. A type for
/// which it draws nothing is not tested.
std::vector<TypeHabitats> testHabitats(const ClassMap& classes, const Pattern& pattern, std::span<const TypePair> types,
                                       const ProcessDrawer& drawer, const SimulationPlan& plan,
                                       const Progress& progress = {});

} // namespace semis
