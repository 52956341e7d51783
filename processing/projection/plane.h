#pragma once

#include "core/pattern/point.h"
#include "processing/framework/run.h"
#include "processing/support/units.h"

#include <qgscoordinatetransform.h>
#include <qgsdistancearea.h>

namespace semis {

/// Moves points between two CRSs. It does nothing if they are the same, if either is unknown, or if both are local
/// grids.
class Reprojection {
public:
    Reprojection(const Run& run, const QgsCoordinateReferenceSystem& from, const QgsCoordinateReferenceSystem& to);

    bool moves() const { return moves_; }
    /// The words with which `apply` refuses.
    void blame(const QString& fault) { fault_ = fault; }
    /// Points that have no image get coordinates that are not finite.
    void tryApply(std::span<Point> points) const;
    /// Refuses points that have no image.
    void apply(std::span<Point> points) const;
    Point operator()(Point point) const {
        apply({&point, 1});
        return point;
    }

private:
    const Run& run_;
    QgsCoordinateTransform transform_;
    bool moves_;
    QString fault_;
};

/// Where distances are measured: the data's own CRS if it is true to 1%, or else a local equal-area projection
/// in the same unit, which is the metre for degrees.
struct Plane {
    QgsCoordinateReferenceSystem dataCrs; ///< That of the outputs. Invalid for bare coordinates.
    QgsCoordinateReferenceSystem crs;
    QString unit; ///< Its symbol; empty when unknown.

    /// For data at these places.
    static Plane around(const Run& run, const QgsCoordinateReferenceSystem& dataCrs, std::span<const Point> places);
    /// Says in the log what was chosen for them.
    void describe(Run& run, std::span<const Point> places) const;
    /// Both.
    static Plane choose(Run& run, const QgsCoordinateReferenceSystem& dataCrs, std::span<const Point> places);

    bool isProjected() const { return crs != dataCrs; }
    /// The nearest place that the projection can take back to the globe.
    Point withinGlobe(Point place) const;
    /// The rounding of distances between points within `bounds`.
    double tolerance(const Box& bounds) const;
};

/// Longitudes and latitudes on the datum of `crs`, so that reaching them needs no grid. WGS 84 for its near twins.
QgsCoordinateReferenceSystem degreesOf(const QgsCoordinateReferenceSystem& crs);

/// Whether coordinates can be longitudes and latitudes.
bool fitsGlobe(const Box& bounds);
inline bool isOnGlobe(Point place) { return fitsGlobe({place.x, place.y, place.x, place.y}); }

/// Measures on the WGS 84 ellipsoid, or in the plane if there is no CRS or only a local grid.
QgsDistanceArea geodesicsOf(const QgsCoordinateReferenceSystem& crs, const QgsCoordinateTransformContext& context);

/// The largest relative error of lengths in `crs` at some places; 0 where it cannot be known.
double distortionAt(const QgsCoordinateReferenceSystem& crs, const QgsCoordinateTransformContext& context,
                    std::span<const Point> places);

inline constexpr double tolerableDistortion = 0.01;

/// Whether longitudes and latitudes spread too far for any local projection to stay that true.
bool needsGreatCircles(std::span<const Point> degrees);

QString shownBox(const Box& box);

} // namespace semis
