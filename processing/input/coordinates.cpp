#include "processing/input/coordinates.h"

#include "processing/input/labels.h"
#include "processing/input/plane.h"

#include <qgsgeometry.h>

#include <QRegularExpression>

namespace semis {
namespace {

struct AxisNames {
    const char* x;
    const char* y;
};

constexpr std::array<AxisNames, 14> usualNames{{{"x", "y"},
                                                {"easting", "northing"},
                                                {"east", "north"},
                                                {"xcoord", "ycoord"},
                                                {"coordx", "coordy"},
                                                {"pointx", "pointy"},
                                                {"utmx", "utmy"},
                                                {"gx", "gy"},
                                                {"xm", "ym"},
                                                {"longitude", "latitude"},
                                                {"lon", "lat"},
                                                {"long", "lat"},
                                                {"lng", "lat"},
                                                {"decimallongitude", "decimallatitude"}}};

QString bareName(const QString& name) {
    return tidyLabel(name).toLower().remove(QRegularExpression(R"(\(.*\)|\[.*\]|[ _.-])"));
}

int axisColumn(const InputTable& table, bool followsParameters, const QString& parameter,
               const char* AxisNames::*axis) {
    const Run& run = table.run();
    if (followsParameters && run.has(parameter)) return table.fieldOf(parameter);
    if (table.hasGeometry() && !(followsParameters && (run.has("X_FIELD") || run.has("Y_FIELD")))) return -1;
    QStringList names;
    for (const QString& name : table.fields().names()) names << bareName(name);
    for (const AxisNames& usual : usualNames) {
        if (!names.contains(usual.x) || !names.contains(usual.y)) continue;
        if (names.count(usual.*axis) > 1) break;
        return names.indexOf(usual.*axis);
    }
    refuse(tr("The layer “%1” has no points, and no single pair of fields named like x and y. Set X_FIELD and Y_FIELD "
              "to two of %2.",
              table.name(), quotedList(table.fields().names(), 40)));
}

} // namespace

void declareCoordinates(Form& form) {
    const QString help = tr("For a table without geometry. Fields with usual names (x and y, lon and lat, easting and "
                            "northing) are found unaided.");
    form.field("X_FIELD", tr("X field")).optional().advanced().help(help);
    form.field("Y_FIELD", tr("Y field")).optional().advanced().help(help);
    form.crs("INPUT_CRS", tr("CRS of an input that has none")).optional().advanced();
}

Coordinates::Coordinates(const InputTable& table, bool followsParameters)
    : table_(table), followsParameters_(followsParameters),
      x_(table, axisColumn(table, followsParameters, "X_FIELD", &AxisNames::x)),
      y_(table, axisColumn(table, followsParameters, "Y_FIELD", &AxisNames::y)) {
    if (usesGeometry()) return;
    if (x_.column() == y_.column()) refuse(tr("X_FIELD and Y_FIELD name the same field. Give one for each axis."));
    table.run().info(tr("Layer “%1”: coordinates are read from “%2” and “%3”.", table.name(),
                        table.fields().at(x_.column()).name(), table.fields().at(y_.column()).name()));
}

const std::vector<Point>& Coordinates::read(const Row& row) {
    points_.clear();
    if (!usesGeometry()) {
        const std::optional<double> x = x_.read(row);
        const std::optional<double> y = y_.read(row);
        if (x && y) points_.push_back({*x, *y});
        return points_;
    }
    const QgsGeometry geometry = row.feature.geometry();
    if (geometry.isNull() || geometry.isEmpty()) return points_;
    for (auto part = geometry.const_parts_begin(); part != geometry.const_parts_end(); ++part) {
        const auto* point = qgsgeometry_cast<const QgsPoint*>(*part);
        if (!point)
            refuse(
                tr("Layer “%1”, row %2, holds a line or a polygon, where points are needed. Run Centroids on it first.",
                   table_.name(), row.number));
        if (std::abs(point->x()) < limits::magnitude && std::abs(point->y()) < limits::magnitude)
            points_.push_back({point->x(), point->y()});
    }
    return points_;
}

QgsCoordinateReferenceSystem Coordinates::crsFor(const Box& bounds) const {
    Run& run = table_.run();
    QgsCoordinateReferenceSystem crs = usesGeometry() ? table_.crs() : QgsCoordinateReferenceSystem();
    const auto given = followsParameters_ ? run.sources().systems["INPUT_CRS"] : QgsCoordinateReferenceSystem();
    // Coordinates beyond the globe show that the layer's own CRS is only its format's default.
    if (given.isValid() && (!crs.isValid() || (crs.isGeographic() && !fitsGlobe(bounds)))) crs = given;
    if (given.isValid() && crs != given)
        run.warn(tr("INPUT_CRS was ignored: the layer “%1” has its own CRS.", table_.name()));
    if (!crs.isValid() && !usesGeometry()) {
        const QString x = bareName(table_.fields().at(x_.column()).name());
        const QString y = bareName(table_.fields().at(y_.column()).name());
        const QRegularExpression longitude("lon|lng");
        const bool namesDegrees = x.contains(longitude) && y.contains("lat");
        if (!namesDegrees && x.contains("lat") && y.contains(longitude))
            refuse(tr("X_FIELD names a latitude. Give the longitude as X_FIELD, and the latitude as Y_FIELD."));
        crs = namesDegrees ? QgsCoordinateReferenceSystem("EPSG:4326") : table_.crs();
        if (crs.isValid() && (!crs.isGeographic() || fitsGlobe(bounds)))
            run.warn(tr("Layer “%1”: the coordinate fields were taken to be in %2. Set INPUT_CRS if they are not.",
                        table_.name(), crs.userFriendlyIdentifier()));
    }
    return plausibleCrs(run, table_.name(), crs, bounds);
}

QgsCoordinateReferenceSystem plausibleCrs(Run& run, const QString& layer, const QgsCoordinateReferenceSystem& crs,
                                          const Box& bounds) {
    if (!crs.isValid() || !crs.isGeographic() || fitsGlobe(bounds)) return crs;
    run.warn(
        tr("Layer “%1” claims longitude and latitude, but has coordinates beyond 180 or 90. They were taken as planar.",
           layer));
    return {};
}

} // namespace semis
