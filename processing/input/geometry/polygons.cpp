#include "processing/input/geometry/polygons.h"

#include "core/geometry/plain_polygons.h"

#include <qgslinestring.h>
#include <qgsmultipolygon.h>
#include <qgspolygon.h>

namespace semis {
namespace {

/// No edge is meant to run this many degrees of longitude, except from one side of the map to the other.
bool jumpsAntimeridian(double gap) { return std::abs(gap) >= 270 && std::abs(gap) < 360; }

Ring toRing(const QgsCurve& curve) {
    Ring ring(curve.numPoints());
    if (const auto* line = qgsgeometry_cast<const QgsLineString*>(&curve))
        std::transform(line->xData(), line->xData() + ring.size(), line->yData(), ring.begin(), [](double x, double y) {
            return Point{x, y};
        });
    else
        for (int i = 0; i < curve.numPoints(); ++i) ring[i] = {curve.xAt(i), curve.yAt(i)};
    return ring;
}

QgsLineString* toLine(const Ring& ring) {
    QVector<double> x;
    QVector<double> y;
    x.reserve(static_cast<int>(ring.size()));
    y.reserve(static_cast<int>(ring.size()));
    for (const Point point : ring) {
        x << point.x;
        y << point.y;
    }
    auto* line = new QgsLineString(x, y);
    line->close();
    return line;
}

template <class Change> QgsGeometry withRingsChanged(const QgsGeometry& geometry, const Change& change) {
    std::vector<Polygon> polygons = toPolygons(geometry);
    for (Polygon& polygon : polygons) {
        change(polygon.shell);
        std::for_each(polygon.holes.begin(), polygon.holes.end(), change);
    }
    return toGeometry(polygons);
}

QgsGeometry madeValid(const QgsGeometry& geometry) {
    return geometry.isGeosValid() ? geometry : toGeometry(toPolygons(geometry.makeValid()));
}

/// Some programs list all the holes under one shell. Each that lies outside its own goes to the smallest that holds it.
QgsGeometry withHolesRehomed(const QgsGeometry& geometry) {
    std::vector<Polygon> polygons = toPolygons(geometry);
    std::vector<Window> shells;
    shells.reserve(polygons.size());
    for (const Polygon& polygon : polygons) shells.emplace_back(std::vector<Polygon>{{polygon.shell, {}}});
    for (std::size_t own = 0; own < polygons.size(); ++own) {
        for (Ring& hole : std::exchange(polygons[own].holes, {})) {
            const auto holds = [&](std::size_t shell) {
                return std::all_of(hole.begin(), hole.end(),
                                   [&](Point vertex) { return shells[shell].contains(vertex); });
            };
            std::size_t home = own;
            for (std::size_t other = holds(own) ? shells.size() : 0; other < shells.size(); ++other)
                if (holds(other) && (home == own || shells[other].area() < shells[home].area())) home = other;
            polygons[home].holes.push_back(std::move(hole));
        }
    }
    return toGeometry(polygons);
}

/// Appends the image of an edge, without its start.
void appendImage(Point from, Point to, const Reprojection& reprojection, double slack, int depth, Ring& image) {
    constexpr int deepest = 16;
    const Point middle = (from + to) * 0.5;
    const Point end = reprojection(to);
    if (depth < deepest && squaredDistance(reprojection(middle), (image.back() + end) * 0.5) > square(slack)) {
        appendImage(from, middle, reprojection, slack, depth + 1, image);
        appendImage(middle, to, reprojection, slack, depth + 1, image);
    } else {
        image.push_back(end);
    }
}

} // namespace

std::vector<Polygon> toPolygons(const QgsGeometry& geometry) {
    std::vector<Polygon> polygons;
    for (auto part = geometry.const_parts_begin(); part != geometry.const_parts_end(); ++part) {
        if (qgsgeometry_cast<const QgsGeometryCollection*>(*part)) {
            const std::vector<Polygon> nested = toPolygons(QgsGeometry((*part)->clone()));
            polygons.insert(polygons.end(), nested.begin(), nested.end());
        }
        const auto* surface = qgsgeometry_cast<const QgsCurvePolygon*>(*part);
        if (!surface || !surface->exteriorRing() || surface->exteriorRing()->numPoints() < 4) continue;
        polygons.push_back({toRing(*surface->exteriorRing()), {}});
        for (int i = 0; i < surface->numInteriorRings(); ++i)
            if (surface->interiorRing(i)->numPoints() >= 4)
                polygons.back().holes.push_back(toRing(*surface->interiorRing(i)));
    }
    return polygons;
}

QgsGeometry toGeometry(const std::vector<Polygon>& polygons) {
    auto parts = std::make_unique<QgsMultiPolygon>();
    for (const Polygon& polygon : polygons) {
        auto* part = new QgsPolygon(toLine(polygon.shell));
        for (const Ring& hole : polygon.holes) part->addInteriorRing(toLine(hole));
        parts->addGeometry(part);
    }
    return QgsGeometry(std::move(parts));
}

bool hasPolygons(std::span<const QgsFeature> features) {
    return std::any_of(features.begin(), features.end(),
                       [](const QgsFeature& feature) { return feature.geometry().type() == compat::polygons; });
}

bool hasPolygons(const InputTable& table) {
    for (qint64 number = 1; number <= table.rowCount(); ++number)
        if (const Row row{table, number}; !row.place() && row.geometry().type() == compat::polygons) return true;
    return false;
}

Box toBox(const QgsRectangle& rectangle) {
    return {rectangle.xMinimum(), rectangle.yMinimum(), rectangle.xMaximum(), rectangle.yMaximum()};
}

QgsRectangle toRectangle(const Box& box) { return QgsRectangle(box.xMin, box.yMin, box.xMax, box.yMax); }

PolygonCleaner::PolygonCleaner(const InputTable& table) : table_(table) {
    if (!table.hasGeometry()) refuse(tr("The layer “%1” has no geometry, where polygons are needed.", table.name()));
}

std::vector<Polygon> PolygonCleaner::plainPolygons(const QgsGeometry& geometry) const {
    if (geometry.isEmpty() || geometry.constGet()->hasCurvedSegments()) return {};
    std::vector<Polygon> polygons = toPolygons(geometry);
    const bool mayWrap = table_.crs().isGeographic() && boundsOf(polygons).width() >= 270;
    if (mayWrap || !arePlainlyValid(polygons)) polygons.clear();
    return polygons;
}

QgsGeometry PolygonCleaner::clean(QgsGeometry geometry, qint64 row) {
    if (const std::vector<Polygon> plain = plainPolygons(geometry); !plain.empty()) return toGeometry(plain);
    if (!geometry.isEmpty() && geometry.constGet()->dimension() < 2)
        refuse(tr("Layer “%1”, row %2, holds a point or a line, where polygons are needed. For an outline, run Lines "
                  "to polygons first.",
                  table_.name(), row));
    if (!geometry.isEmpty() && geometry.constGet()->hasCurvedSegments()) {
        constexpr double angle = pi / 3600;
        slack_ = std::max(slack_, square(angle) * toBox(geometry.boundingBox()).diagonal());
        geometry = QgsGeometry(geometry.constGet()->segmentize(angle));
    }
    geometry = toGeometry(toPolygons(geometry));
    const bool wraps = table_.crs().isGeographic() && toBox(geometry.boundingBox()).largestCoordinate() <= 180 &&
                       geometry.boundingBox().width() >= 270;
    if (wraps) {
        // Only a projection shows whether a ring around a pole is valid.
        const QgsGeometry unwrapped = withoutLongitudeJumps(geometry);
        if (!unwrapped.isGeosValid() || unwrapped.area() == 0) return unwrapped;
        geometry = unwrapped;
    }
    if (!geometry.isEmpty() && !geometry.isGeosValid()) {
        if (table_.invalidShapes() == InvalidShapes::Refuse)
            refuse(tr("Layer “%1”, row %2, has an invalid geometry, and Processing is set to stop on those. Run Fix "
                      "geometries, "
                      "or set its invalid features filtering to “Do not filter”, and Semis will repair it.",
                      table_.name(), row));
        ++invalid_;
        if (table_.invalidShapes() == InvalidShapes::LeaveOut) return {};
        // Part by part: repairing overlapping parts together would cut out their overlap.
        QVector<QgsGeometry> parts;
        for (const QgsGeometry& part : withHolesRehomed(geometry).asGeometryCollection()) parts << madeValid(part);
        geometry = QgsGeometry::unaryUnion(parts);
    }
    if (geometry.isEmpty()) ++empty_;
    return geometry;
}

void PolygonCleaner::warn() const {
    if (invalid_ > 0 && table_.invalidShapes() == InvalidShapes::LeaveOut)
        table_.run().warn(
            tr("Layer “%1”: invalid polygons left out, as Processing is set to do: %2.", table_.name(), invalid_));
    else if (invalid_ > 0)
        table_.run().warn(
            tr("Layer “%1”: invalid polygons repaired: %2. Check them with Check validity.", table_.name(), invalid_));
    if (empty_ > 0)
        table_.run().warn(
            tr("Layer “%1”: features with an empty geometry, which hold no point: %2.", table_.name(), empty_));
}

QgsGeometry withoutLongitudeJumps(const QgsGeometry& geometry) {
    return withRingsChanged(geometry, [](Ring& ring) {
        const Ring original = ring;
        double turns = 0;
        for (std::size_t i = 1; i < ring.size(); ++i) {
            if (const double gap = original[i].x - original[i - 1].x; jumpsAntimeridian(gap))
                turns -= std::copysign(360, gap);
            ring[i].x += turns;
        }
        if (turns != 0) {
            const double pole = std::copysign(90, ring[0].y);
            ring.insert(ring.end(), {{ring.back().x, pole}, {ring[0].x, pole}, ring[0]});
        } else if (Box::around(ring).xMin < -180) {
            for (Point& point : ring) point.x += 360;
        }
    });
}

QgsGeometry reprojected(const QgsGeometry& geometry, const Reprojection& reprojection, double slack) {
    if (!reprojection.moves()) return geometry;
    return madeValid(withRingsChanged(geometry, [&](Ring& ring) {
        Ring image{reprojection(ring.front())};
        for (std::size_t i = 1; i < ring.size(); ++i) appendImage(ring[i - 1], ring[i], reprojection, slack, 0, image);
        ring = std::move(image);
    }));
}

QgsGeometry seamlessUnion(const QVector<QgsGeometry>& pieces, double slack) {
    QgsGeometry whole = pieces.size() == 1 ? pieces[0] : QgsGeometry::unaryUnion(pieces);
    if (whole.isEmpty() || (pieces.size() == 1 && slack == 0 && whole.constGet()->partCount() == 1)) return whole;
    const double gap = std::max(slack, 1024 * tieTolerance(toBox(whole.boundingBox()).largestCoordinate()));
    const auto offset = [](const QgsGeometry& geometry, double distance) {
        return geometry.buffer(distance, 1, Qgis::EndCapStyle::Flat, Qgis::JoinStyle::Miter, 1000);
    };
    QgsGeometry closed = offset(offset(whole, gap), -gap);
    const double perimeter = whole.constGet()->perimeter();
    const bool hadCracks = !closed.isEmpty() && closed.constGet()->perimeter() < perimeter * (1 - 1e-4) &&
                           std::abs(closed.area() - whole.area()) <= gap * perimeter;
    return hadCracks ? closed : whole;
}

} // namespace semis
