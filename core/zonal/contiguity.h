#pragma once

#include "core/zonal/neighborhoods.h"
#include "core/zonal/outlines.h"

namespace semis {

enum class Contiguity { Queen, Rook };

/// Queens share a point, and rooks a stretch of boundary, to within `slack`. Zones that overlap are both.
/// The links that are already `known`, if any, are kept without a test.
Neighborhoods contiguousZones(const Outlines& outlines, Contiguity rule, double slack, const Progress& progress,
                              Neighborhoods known = {});

} // namespace semis
