#pragma once

#include "processing/input/geometry/rounding.h"
#include "processing/input/geometry/window_input.h"

namespace semis {

/// Points laid on the plane of the analysis.
struct Placement {
    Plane plane;
    std::optional<StudyWindow> window;
    Lattice lattice;                 ///< In the coordinates of the data.
    std::vector<bool> isKept;        ///< Inside the window, or without one, anywhere on the plane.
    std::vector<std::size_t> strays; ///< Without a window: the points far from all the others.
};

/// Moves `places` from `crs` to a plane that is chosen for those inside the outline, or without one, for all but the
/// strays. So a failed geocoding or a lost sign changes neither the projection nor the unit.
Placement placePoints(Run& run, const QString& layer, std::vector<Point>& places,
                      const QgsCoordinateReferenceSystem& crs, const WindowOutline& outline, bool findsRounding);

/// Moves them to longitudes and latitudes instead. The unit is the metre, or that of a projected CRS.
Placement placeOnGlobe(Run& run, const QString& layer, std::vector<Point>& places,
                       const QgsCoordinateReferenceSystem& crs);

/// The mean radius of the Earth, in that unit.
double globeRadius(const Plane& plane);

} // namespace semis
