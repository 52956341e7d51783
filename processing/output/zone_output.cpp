#include "processing/output/zone_output.h"

namespace semis {

LayerShape shapeLike(const InputTable& table) {
    // Formats that allow one type of geometry need the multiple one when single and multiple polygons are mixed.
    const bool isPoint = QgsWkbTypes::geometryType(table.wkbType()) == compat::points;
    return {isPoint ? table.wkbType() : QgsWkbTypes::multiType(table.wkbType()), table.crs(), table.fields(),
            table.inheritedFields()};
}

void writeZones(Run& run, const QString& output, const QString& title, const ZoneLayer& zones, const QString& columns,
                const std::function<QVariantList(std::size_t)>& cells, const QString& shadedField,
                std::span<const double> shades) {
    LayerShape shape = zones.features.empty() ? LayerShape() : shapeLike(zones.table);
    if (zones.hasPolygons() && QgsWkbTypes::geometryType(shape.wkbType) != compat::polygons)
        shape.wkbType = compat::multiPolygon;
    TableWriter writer(run, output, columnsNamed("zone$ " + columns), zones.ids.size(), shape);
    for (int zone = 0; writer.isWanted() && zone < zones.ids.size(); ++zone)
        writer.add(QVariantList{zones.ids.name(zone)} + cells(zone),
                   zones.features.empty() ? QgsFeature() : zones.features[zone]);
    writer.finish(title, sequentialStyle(QgsWkbTypes::geometryType(shape.wkbType), shadedField, shades));
}

} // namespace semis
