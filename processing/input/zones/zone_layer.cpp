#include "processing/input/zones/zone_layer.h"

#include "core/zonal/zone_locator.h"
#include "processing/input/geometry/coordinates.h"
#include "processing/input/geometry/polygons.h"

namespace semis {

ZoneLayer::ZoneLayer(const InputTable& table, bool keepsFeatures)
    : table(table), ids(table.run().flag(param::caseSensitive)), keepsFeatures_(keepsFeatures) {}

int ZoneLayer::add(const QVariant& id, const Row* row) {
    const int zone = ids.add(id);
    if (zone == Labels::none || !keepsFeatures_ || !row) return zone;
    if (static_cast<std::size_t>(zone) == features.size()) {
        features.push_back(row->feature());
        return zone;
    }
    ++merged_;
    const QgsGeometry known = features[zone].geometry();
    const QgsGeometry more = row->geometry();
    if (more.type() == compat::polygons && !more.equals(known))
        features[zone].setGeometry(known.isEmpty() ? more : QgsGeometry::collectGeometry({known, more}));
    return zone;
}

void ZoneLayer::warnOfMerges(const QString& field) const {
    ids.warn(table.run(), field);
    if (merged_ == 0) return;
    table.run().infer(
        {table.name(), tr("rows merged"), shown(merged_), tr("they have the “%1” of an earlier row", field), {}});
    table.run().warn(
        tr("Layer “%1”: rows merged into an earlier zone with the same “%2”: %3.", table.name(), field, merged_));
}

std::vector<QgsGeometry> ZoneLayer::cleanShapes(double& slack) const {
    PolygonCleaner cleaner(table);
    std::vector<QgsGeometry> shapes;
    for (const QgsFeature& feature : features) {
        table.run().checkCanceled();
        // A plain geometry is shared with its feature, and not copied.
        const bool isPlain = !cleaner.plainPolygons(feature.geometry()).empty();
        shapes.push_back(isPlain ? feature.geometry() : cleaner.clean(feature.geometry(), std::ssize(shapes) + 1));
    }
    cleaner.warn();
    slack = cleaner.slack();
    return shapes;
}

QgsCoordinateReferenceSystem ZoneLayer::plausibleSystem() const {
    Box bounds;
    for (const QgsFeature& feature : features)
        if (feature.hasGeometry()) bounds.cover(toBox(feature.geometry().boundingBox()));
    return plausibleCrs(table.run(), table.name(), table.crs(), bounds);
}

std::vector<double> ZoneLayer::areas() const {
    if (!hasPolygons(features)) return {};
    const QgsDistanceArea measure = geodesicsOf(plausibleSystem(), table.run().context().transformContext());
    double slack = 0;
    std::vector<double> areas;
    for (const QgsGeometry& shape : cleanShapes(slack)) {
        table.run().checkCanceled();
        areas.push_back(shape.isEmpty()
                            ? 0
                            : measure.measureArea(measure.willUseEllipsoid() && shape.constGet()->nCoordinates() < 64
                                                      ? shape.densifyByCount(8)
                                                      : shape));
    }
    return areas;
}

std::vector<int> ZoneLayer::locate(std::vector<Point> places, const QgsCoordinateReferenceSystem& placesCrs) const {
    Run& run = table.run();
    const QgsCoordinateReferenceSystem crs = plausibleSystem();
    const Reprojection reprojection(run, placesCrs, crs);
    reprojection.tryApply(places);
    double slack = 0;
    const std::vector<QgsGeometry> shapes = cleanShapes(slack);
    Outlines outlines{{}, [&shapes](std::size_t zone) { return toPolygons(shapes[zone]); }};
    for (const QgsGeometry& shape : shapes)
        outlines.boxes.push_back(shape.isEmpty() ? Box() : toBox(shape.boundingBox()));
    if (reprojection.moves()) slack += crs.isGeographic() ? 1e-9 : 1e-4;
    const ZoneAssignment found = run.compute(
        [&](const Progress& progress) {
            return assignToZones(outlines, slack, places, crs.isGeographic() ? 360 : 0, progress);
        },
        0.05);
    const auto outside = static_cast<std::size_t>(std::count(found.zones.begin(), found.zones.end(), Labels::none));
    if (outside == places.size())
        refuseScarce(
            tr("No point lies in a zone of “%1”. The points cover %2; the zones cover %3. Check that they are of "
               "the same place, and their CRSs.",
               table.name(), shownBox(Box::around(places)), shownBox(found.bounds)));
    if (outside > 0)
        run.warn(tr("Left out %1 of the %2 points, which lie outside every zone.", outside, places.size()));
    if (found.inOverlaps > 0)
        run.warn(tr("Zones of “%1” overlap. Points in several zones, each counted in the first: %2.", table.name(),
                    found.inOverlaps));
    return found.zones;
}

} // namespace semis
