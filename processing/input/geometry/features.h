#pragma once

#include "core/geometry/feature_distance.h"
#include "processing/input/geometry/polygons.h"

namespace semis {

struct LaidFeature {
    qint64 row;
    Shapes shapes;
};

/// Reads a layer of points, lines or polygons, or a table with coordinates, with some of its columns, and lays its
/// features on the plane. Refuses a layer that has none.
std::vector<LaidFeature> readFeatures(InputTable& table, const Plane& plane, const QgsAttributeList& columns = {});

/// The points and lines of a geometry.
std::vector<std::vector<Point>> toPaths(const QgsGeometry& geometry);

/// The shapes of them all, with the polygons merged.
Shapes mergedShapes(std::span<const LaidFeature> features);

/// Refuses a layer without polygons.
QgsGeometry unionOfPolygons(const InputTable& table, std::span<const LaidFeature> features);

/// The polygons that two geometries share, or with `isInside` false, those of the first alone.
QgsGeometry cutBy(const QgsGeometry& geometry, const QgsGeometry& cutter, bool isInside = true);

/// Warns if the features lie so far from some bounds that their CRS is likely wrong.
void warnIfElsewhere(const InputTable& table, std::span<const LaidFeature> features, const Box& bounds);

} // namespace semis
