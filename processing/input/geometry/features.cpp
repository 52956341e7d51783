#include "processing/input/geometry/features.h"

#include "processing/input/geometry/coordinates.h"
#include "processing/support/qgis_compat.h"

#include <qgsgeometrycollection.h>
#include <qgslinestring.h>

namespace semis {
namespace {

Box boundsOfFeatures(std::span<const LaidFeature> features) {
    Box bounds;
    for (const LaidFeature& feature : features) {
        for (const std::vector<Point>& path : feature.shapes.paths) bounds.cover(Box::around(path));
        for (const Polygon& polygon : feature.shapes.polygons) bounds.cover(Box::around(polygon.shell));
    }
    return bounds;
}

QgsGeometry mergedPolygons(std::span<const LaidFeature> features) {
    QVector<QgsGeometry> pieces;
    for (const LaidFeature& feature : features)
        if (!feature.shapes.polygons.empty()) pieces << toGeometry(feature.shapes.polygons);
    return pieces.isEmpty() ? QgsGeometry() : seamlessUnion(pieces, 0);
}

} // namespace

std::vector<std::vector<Point>> toPaths(const QgsGeometry& geometry) {
    std::vector<std::vector<Point>> paths;
    for (auto part = geometry.const_parts_begin(); part != geometry.const_parts_end(); ++part) {
        if ((*part)->isEmpty()) continue;
        if (qgsgeometry_cast<const QgsGeometryCollection*>(*part))
            for (std::vector<Point>& nested : toPaths(QgsGeometry((*part)->clone())))
                paths.push_back(std::move(nested));
        if (const auto* point = qgsgeometry_cast<const QgsPoint*>(*part)) paths.push_back({{point->x(), point->y()}});
        const auto* curve = qgsgeometry_cast<const QgsCurve*>(*part);
        if (!curve) continue;
        const std::unique_ptr<QgsLineString> line(curve->curveToLine());
        std::vector<Point>& path = paths.emplace_back(line->numPoints());
        for (int i = 0; i < line->numPoints(); ++i) path[i] = {line->xAt(i), line->yAt(i)};
    }
    return paths;
}

std::vector<LaidFeature> readFeatures(InputTable& table, const Plane& plane, const QgsAttributeList& columns) {
    Run& run = table.run();
    std::optional<Coordinates> coordinates;
    std::optional<PolygonCleaner> cleaner;
    if (table.hasGeometry())
        cleaner.emplace(table);
    else
        coordinates.emplace(table, false);
    table.read(coordinates ? coordinates->columns() + columns : columns, table.hasGeometry());
    std::vector<LaidFeature> features;
    Omissions shapeless;
    table.forEachRow([&](const Row& row) {
        const QgsGeometry geometry = cleaner ? row.geometry() : QgsGeometry();
        Shapes shapes{toPaths(geometry), {}};
        if (cleaner && !geometry.isEmpty() && geometry.constGet()->dimension() == 2)
            shapes.polygons = toPolygons(cleaner->clean(geometry, row.number));
        for (const Point place : coordinates ? coordinates->read(row) : std::vector<Point>())
            shapes.paths.push_back({place});
        std::erase_if(shapes.paths, [](const std::vector<Point>& path) {
            return std::any_of(path.begin(), path.end(), [](Point vertex) {
                return !(std::abs(vertex.x) + std::abs(vertex.y) < limits::magnitude);
            });
        });
        if (shapes.paths.empty() && shapes.polygons.empty()) return shapeless.add(row);
        features.push_back({row.number, std::move(shapes)});
    });
    shapeless.warn(table, tr("for lack of coordinates"));
    if (cleaner) cleaner->warn();
    if (features.empty()) refuseScarce(tr("The layer “%1” is empty.", table.name()));

    const Box bounds = boundsOfFeatures(features);
    const QgsCoordinateReferenceSystem crs =
        coordinates ? coordinates->crsFor(bounds) : plausibleCrs(run, table.name(), table.crs(), bounds);
    const Reprojection toPlane = ontoPlane(run, table.name(), crs, plane);
    for (std::size_t i = 0; toPlane.moves() && i < features.size(); ++i) {
        Shapes& shapes = features[i].shapes;
        for (std::vector<Point>& path : shapes.paths) toPlane.apply(path);
        if (shapes.polygons.empty()) continue;
        std::vector<Point> images = shapes.polygons[0].shell;
        toPlane.apply(images);
        shapes.polygons = toPolygons(
            reprojected(toGeometry(shapes.polygons), toPlane, std::max(1e-6 * Box::around(images).diagonal(), 1e-4)));
    }
    return features;
}

Shapes mergedShapes(std::span<const LaidFeature> features) {
    Shapes all{{}, toPolygons(mergedPolygons(features))};
    for (const LaidFeature& feature : features)
        all.paths.insert(all.paths.end(), feature.shapes.paths.begin(), feature.shapes.paths.end());
    return all;
}

QgsGeometry unionOfPolygons(const InputTable& table, std::span<const LaidFeature> features) {
    for (const LaidFeature& feature : features)
        if (feature.shapes.polygons.empty())
            refuse(tr("Layer “%1”, row %2, holds a point or a line, where polygons are needed. For an outline, run "
                      "Lines to polygons first.",
                      table.name(), feature.row));
    return mergedPolygons(features);
}

QgsGeometry cutBy(const QgsGeometry& geometry, const QgsGeometry& cutter, bool isInside) {
    if (geometry.isEmpty() || cutter.isEmpty()) return isInside ? QgsGeometry() : geometry;
    const QgsGeometry result = isInside ? geometry.intersection(cutter) : geometry.difference(cutter);
    if (result.isNull() && !result.lastError().isEmpty())
        refuse(tr("Two sets of polygons could not be overlaid (%1). Run Fix geometries on them.", result.lastError()));
    return toGeometry(toPolygons(result));
}

void warnIfElsewhere(const InputTable& table, std::span<const LaidFeature> features, const Box& bounds) {
    if (const Box own = boundsOfFeatures(features); !own.meets(bounds.grown(5 * bounds.diagonal())))
        table.run().caution({Caution::DistantLayer},
                            tr("The layer “%1” covers %2, far from the points, which cover %3. Check their CRSs.",
                               table.name(), shownBox(own), shownBox(bounds)));
}

} // namespace semis
