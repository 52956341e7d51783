#pragma once

#include "tests/core/shapes.h"

#include <geos_c.h>

namespace semis {

/// A geometry of GEOS, as an independent judge.
class GeosShape {
public:
    explicit GeosShape(const shapes::Shape& shape, Point shift = {});
    explicit GeosShape(Point point);

    bool isValid() const { return GEOSisValid(geometry_.get()) == 1; }
    double area() const;
    double distanceTo(const GeosShape& other) const;
    GeosShape boundary() const { return GeosShape(GEOSBoundary(geometry_.get())); }
    GeosShape buffer(double radius) const { return GeosShape(GEOSBuffer(geometry_.get(), radius, 512)); }
    GeosShape intersection(const GeosShape& other) const {
        return GeosShape(GEOSIntersection(geometry_.get(), other.geometry_.get()));
    }

private:
    explicit GeosShape(GEOSGeometry* geometry) : geometry_(geometry, GEOSGeom_destroy) {}

    std::shared_ptr<GEOSGeometry> geometry_;
};

} // namespace semis
