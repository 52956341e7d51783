#include "processing/analysis/zones/zone_output.h"

#include "processing/input/geometry/polygons.h"

namespace semis {

LayerShape shapeLike(const InputTable& table, bool holdsPolygons) {
    LayerShape shape{table.wkbType(), table.crs(), table.fields(), table.inheritedFields()};
    // Formats that allow one type of geometry need the multiple one when single and multiple polygons are mixed.
    if (QgsWkbTypes::geometryType(shape.wkbType) == compat::polygons)
        shape.wkbType = QgsWkbTypes::multiType(shape.wkbType);
    else if (holdsPolygons)
        shape.wkbType = compat::multiPolygon;
    return shape;
}

void writeZones(Run& run, const QString& output, const QString& title, const ZoneLayer& zones, const Columns& columns,
                const std::function<QVariantList(std::size_t)>& cells, const QString& shadedField,
                std::span<const double> shades, std::optional<double> benchmark) {
    const LayerShape shape =
        zones.features.empty() ? LayerShape() : shapeLike(zones.table, hasPolygons(zones.features));
    TableWriter writer(run, output, Columns{Column::text("zone")} + columns, zones.ids.size(), shape);
    for (int zone = 0; writer.isWanted() && zone < zones.ids.size(); ++zone)
        writer.add(QVariantList{zones.ids.name(zone)} + cells(zone),
                   zones.features.empty() ? QgsFeature() : zones.features[zone]);
    const compat::GeometryType geometry = QgsWkbTypes::geometryType(shape.wkbType);
    writer.finish(title, benchmark ? divergingStyle(geometry, shadedField, shades, *benchmark, {}, "×")
                                   : sequentialStyle(geometry, shadedField, shades));
}

} // namespace semis
