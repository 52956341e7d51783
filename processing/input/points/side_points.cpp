#include "processing/input/points/side_points.h"

#include "processing/input/points/point_records.h"

namespace semis {

SidePoints readSidePoints(Run& run, LayerParameter parameter, const Plane& plane,
                          std::optional<FieldParameter> weightParameter) {
    InputTable table(run, parameter);
    Coordinates coordinates(table, false);
    NumberColumn weights(table, weightParameter ? table.fieldOf(*weightParameter) : -1, Sign::NotNegative);
    SidePoints points;
    Omissions incomplete;
    table.read(coordinates.columns() << weights.column(), coordinates.usesGeometry());
    table.forEachRow([&](const Row& row) {
        const std::vector<Point>& places = coordinates.read(row);
        const std::optional<double> weight = weights.readOr(row, 1);
        if (places.empty() || !weight) return incomplete.add(row);
        points.places.insert(points.places.end(), places.begin(), places.end());
        points.weights.resize(points.places.size(), *weight);
        points.rows.resize(points.places.size(), row.number);
    });
    incomplete.warn(table, tr("for lack of coordinates or of a weight"));
    weights.warnOfCodes();
    if (points.places.empty()) refuseEmpty(table);
    const QgsCoordinateReferenceSystem crs = coordinates.crsFor(Box::around(points.places));
    ontoPlane(run, table.name(), crs, plane).apply(points.places);
    return points;
}

} // namespace semis
