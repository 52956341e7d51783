#pragma once

#include "core/space/space.h"
#include "core/zonal/outlines.h"
#include "processing/input/geometry/coordinates.h"
#include "processing/projection/plane.h"

namespace semis {

/// The polygons or points of INPUT that have a place and a value.
struct ValuedZones {
    struct FirstShell {
        Box box;
        std::size_t vertices;
    };

    struct Fields {
        FieldParameter value;
        FieldParameter size; ///< If it is given, both hold amounts.
        bool skipsEmptyZones;
    };

    /// Without `fields`, every row that has a place, with the value 1.
    ValuedZones(Run& run, const std::optional<Fields>& fields);

    Row rowOf(std::size_t zone) const { return {table, static_cast<qint64>(rows[zone] + 1)}; }
    /// That of the centres, by METRIC.
    std::shared_ptr<const StraightSpace> makeSpace() const;

    InputTable table;
    std::vector<std::size_t> rows; ///< That of each zone, from 0.
    std::vector<double> values;    ///< A field of two labels gives 0 and 1.
    std::vector<double> sizes;
    std::vector<Point> centers;          ///< In the plane, or in degrees for great circles.
    Outlines outlines;                   ///< Empty for points.
    std::vector<FirstShell> firstShells; ///< Of each outline.
    Plane plane;
    Plane outlinePlane; ///< Where gaps between outlines are measured: `plane`, unless that is the globe.
    double tolerance = 0;
};

/// Refuses zones that have several rows each, where those would count as neighbours.
void checkStacks(const ValuedZones& zones);

/// Cases that were shared among zones may be fractions, but so are rates, which must not be divided again.
void checkCases(Run& run, std::span<const double> cases, const QString& field);

} // namespace semis
