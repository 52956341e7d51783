#pragma once

#include "core/simulation/strauss.h"

namespace semis {

inline constexpr std::size_t mostPerfectEvents = 10'000'000;

/// An exact draw, by Kendall and Møller's coupling from the past. No factor may exceed 1. Nothing if the two bounds
/// have not met within mostPerfectEvents.
std::optional<std::vector<Point>> drawPerfectStrauss(const Window& window, const StraussModel& model, double activity,
                                                     Random& random, const Progress& progress = {});

} // namespace semis
