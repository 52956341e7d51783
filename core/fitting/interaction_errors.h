#pragma once

#include "core/fitting/interaction_fit.h"
#include "core/inference/p_values.h"
#include "core/inference/simulation_plan.h"

namespace semis {

struct ParameterSpread {
    double deviation = undefined;
    Spread bounds;
};

/// The spread of the activity and then of each factor, over fits to simulations of a fitted model. Their number of
/// points varies, unless a factor is above 1: it is then `count`.
std::vector<ParameterSpread> refitSimulations(const Window& window, const InteractionFit& fit, std::size_t count,
                                              std::uint64_t stream, const SimulationPlan& plan,
                                              const Progress& progress = {});

} // namespace semis
