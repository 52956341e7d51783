#pragma once

#include "core/intensity/surface.h"
#include "processing/projection/plane.h"

namespace semis {

/// Writes a surface on a regular grid of the plane as a styled raster in the data's CRS, if `output` was asked for.
void writeRaster(Run& run, const QString& output, const QString& title, const Surface& surface, const Plane& plane);

} // namespace semis
