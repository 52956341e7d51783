#pragma once

#include "core/geometry/window.h"
#include "processing/input/table/input_table.h"
#include "processing/projection/plane.h"

#include <qgsgeometry.h>

namespace semis {

std::vector<Polygon> toPolygons(const QgsGeometry& geometry);
QgsGeometry toGeometry(const std::vector<Polygon>& polygons);
bool hasPolygons(std::span<const QgsFeature> features);
/// Of a table that was read with its geometry.
bool hasPolygons(const InputTable& table);
Box toBox(const QgsRectangle& rectangle);
QgsRectangle toRectangle(const Box& box);

/// Turns a layer's features into valid, flat polygons with straight edges, and tells the user what that took.
class PolygonCleaner {
public:
    explicit PolygonCleaner(const InputTable& table);

    /// Empty if the feature has no area, or is left out.
    QgsGeometry clean(QgsGeometry geometry, qint64 row);
    /// The polygons of a geometry that needs no cleaning at all, which is quick to tell; otherwise none.
    std::vector<Polygon> plainPolygons(const QgsGeometry& geometry) const;
    void warn() const;

    /// How far a straightened curve may lie from the true one.
    double slack() const { return slack_; }

private:
    const InputTable& table_;
    qint64 invalid_ = 0;
    qint64 empty_ = 0;
    double slack_ = 0;
};

/// Reprojects polygons, adding vertices until each edge is within `slack` of its true image.
QgsGeometry reprojected(const QgsGeometry& geometry, const Reprojection& reprojection, double slack);

/// The union, with the cracks closed that rounding, or gaps under `slack`, leave between neighbours.
QgsGeometry seamlessUnion(const QVector<QgsGeometry>& pieces, double slack);

/// Lets the rings that jump across the antimeridian run on past 180 degrees instead.
QgsGeometry withoutLongitudeJumps(const QgsGeometry& geometry);

} // namespace semis
