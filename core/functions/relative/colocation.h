#pragma once

#include "core/inference/simulation_plan.h"
#include "core/pairs/distance_bins.h"
#include "core/pattern/pattern.h"
#include "core/space/space.h"

namespace semis {

/// The co-location quotient Q of a neighbour type B around a reference type A, and its test without a window.
///
/// A point's exposure is ln(1 + the A within r). Q is B's mean exposure over that of C, which is every other point.
/// A simulation slides B, clusters and all, along a tour of C.
struct Colocation {
    /// With fewer points in C, the tours have too few stops for the test to hold its level.
    static constexpr std::size_t fewestOthers = 30;

    const Space& space;
    const Pattern& pattern;
    /// Where the tours find the points: any plane in which neighbours stay close. Without any, nothing is simulated.
    std::span<const Point> layout;
    DistanceBins bins;

    /// Row 0 holds the observed curves, and each further row those of one simulation. The types of a curve differ.
    SimulationTable simulate(std::span<const TypePair> curves, const SimulationPlan& plan,
                             const Progress& progress = {}) const;
};

} // namespace semis
