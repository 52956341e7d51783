#pragma once

#include "core/intensity/surface.h"
#include "processing/projection/plane.h"

namespace semis {

/// The first band of a raster over the window's bounds, in the plane. It keeps its own pixels if it is in the
/// plane's CRS, and is otherwise resampled on finer ones. Refuses a raster with no data in the window.
Surface readCovariate(Run& run, const RasterSource& source, const Plane& plane, const Window& window);

/// The same for a raster that will be cut into classes, or that `holdsClasses` and so is never averaged.
Surface readClassPixels(Run& run, const RasterSource& source, const Plane& plane, const Window& window,
                        bool holdsClasses);

/// The same for the raster of `parameter`, whose values must not be negative, nor all 0.
Surface readIntensity(Run& run, const QString& parameter, const Plane& plane, const Window& window);

/// The same, over the window's bounds and a margin around them.
Surface readThinning(Run& run, const QString& parameter, const Plane& plane, const Window& window, double margin);

/// Refuses places where the raster has no data.
std::vector<double> valuesAt(const Surface& surface, const QString& rasterName, std::span<const Point> places);

} // namespace semis
