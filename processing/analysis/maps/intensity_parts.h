#pragma once

#include "core/intensity/surface.h"
#include "processing/input/points/point_input.h"

namespace semis {

/// PARTS, THRESHOLDS, MIN_AREA and OUTPUT_PARTS.
void declareParts(Form& form);

/// Cuts the window by the density of some points, and writes each part with its test of K, if they were asked for.
void writeHomogeneousParts(Run& run, const PointInput& input, const Subset& points, const Surface& density,
                           double bandwidth);

} // namespace semis
