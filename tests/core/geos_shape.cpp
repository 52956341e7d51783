#include "tests/core/geos_shape.h"

namespace semis {
namespace {

void startGeos() {
    static const bool started = (initGEOS(nullptr, nullptr), true);
    static_cast<void>(started);
}

GEOSGeometry* geosRing(Ring ring, Point shift) {
    ring.push_back(ring.front());
    GEOSCoordSequence* sequence = GEOSCoordSeq_create(ring.size(), 2);
    for (unsigned i = 0; i < ring.size(); ++i)
        GEOSCoordSeq_setXY(sequence, i, ring[i].x + shift.x, ring[i].y + shift.y);
    return GEOSGeom_createLinearRing(sequence);
}

GEOSGeometry* geosPolygons(const shapes::Shape& shape, Point shift) {
    startGeos();
    std::vector<GEOSGeometry*> parts;
    for (const Polygon& polygon : shape) {
        std::vector<GEOSGeometry*> holes(polygon.holes.size());
        for (std::size_t i = 0; i < holes.size(); ++i) holes[i] = geosRing(polygon.holes[i], shift);
        parts.push_back(GEOSGeom_createPolygon(geosRing(polygon.shell, shift), holes.data(), holes.size()));
    }
    return GEOSGeom_createCollection(GEOS_MULTIPOLYGON, parts.data(), parts.size());
}

} // namespace

GeosShape::GeosShape(const shapes::Shape& shape, Point shift) : GeosShape(geosPolygons(shape, shift)) {}

GeosShape::GeosShape(Point point) : GeosShape((startGeos(), GEOSGeom_createPointFromXY(point.x, point.y))) {}

double GeosShape::area() const {
    double area = 0;
    GEOSArea(geometry_.get(), &area);
    return area;
}

double GeosShape::distanceTo(const GeosShape& other) const {
    double distance = 0;
    GEOSDistance(geometry_.get(), other.geometry_.get(), &distance);
    return distance;
}

} // namespace semis
