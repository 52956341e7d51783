#pragma once

#include "core/pairs/pair_set.h"
#include "core/pattern/pattern.h"
#include "core/space/space.h"

namespace semis {

/// The unordered pairs between the two types of a curve, with their distances.
struct CurvePairs {
    /// A pair weighs `factor` times its entry of `weights`, or `factor` if that is empty.
    using Visit =
        std::function<void(std::span<const double> squaredDistances, std::span<const double> weights, double factor)>;

    std::size_t centers = 0;
    double count = 0; ///< Of ordered pairs, at any distance.
    /// Visits the pairs of some centres within a reach. They weigh 1, or if `weighted`, the product of their weights.
    std::function<void(std::size_t begin, std::size_t end, double squaredReach, bool weighted, const Progress&,
                       const Visit&)>
        forEach;
};

/// Keeps references to all but the curve. `reach` is about the longest that will be asked for.
CurvePairs pairsOf(const Space& space, const Pattern& pattern, const TypeSubsets& subsets, TypePair curve,
                   double reach);

} // namespace semis
