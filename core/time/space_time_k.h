#pragma once

#include "core/geometry/window.h"
#include "core/time/close_pairs.h"

namespace semis {

/// Diggle and others' K in space and time, with Ripley's edge correction in both.
struct SpaceTimeK {
    std::vector<double> joint;   ///< For each cell.
    std::vector<double> inSpace; ///< For each distance.
    std::vector<double> inTime;  ///< For each delay.
};

/// The period of the study runs from the first event to the last.
SpaceTimeK spaceTimeK(std::span<const Event> events, const Window& window, const SpaceTimeCells& cells,
                      const Progress& progress);

} // namespace semis
