#pragma once

#include "processing/input/points/point_input.h"
#include "processing/output/report.h"

namespace semis {

/// Adds a map of the points and the window, in the plane of the analysis. Large patterns are thinned.
void addPatternMap(Report& report, const PointInput& input, std::span<const TypePair> curves = {});

} // namespace semis
