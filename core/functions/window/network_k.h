#pragma once

#include "core/functions/window/k_function.h"
#include "core/network/network.h"

namespace semis {

/// Ang, Baddeley and Nair's K along a network, which is r for points that are uniform along its lines. With costs, each
/// place at a distance counts by its speed, so that this still holds. Patterns have about so many `points`. Keeps a
/// reference to the network.
Statistic networkKStatistic(const Network& network, DistanceBins bins, std::size_t points, KForm form);

/// On a line K is already a length, so it is its own L.
double expressNetworkK(KForm form, double k, double radius);

} // namespace semis
