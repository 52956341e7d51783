#include "processing/input/geometry/coordinates.h"

#include "processing/projection/plane.h"

#include <qgsgeometry.h>

#include <QRegularExpression>

namespace semis {
namespace {

AxisColumns inOrder(const InputTable& table, AxisColumns pair, bool followsParameters) {
    pair.evidence = table.schema().hasHeader ? tr("their names say so") : tr("they are the first numbers");
    const auto& systems = table.run().sources().systems;
    const auto given = systems.find(param::inputCrs);
    if (table.schema().hasHeader || !followsParameters || given == systems.end() || !given->second.isGeographic())
        return pair;
    const AxisOrder order = orderOfDegrees(table, pair);
    if (order.isLatitudeFirst) std::swap(pair.x, pair.y);
    if (!order.evidence.isEmpty())
        pair.evidence = order.evidence;
    else
        table.run().warn(tr("Nothing in “%1” tells the longitude from the latitude, and the first was taken for the "
                            "longitude. If the latitude comes first, set X_FIELD and Y_FIELD.",
                            table.name()));
    return pair;
}

AxisColumns chooseAxes(const InputTable& table, bool followsParameters) {
    const Run& run = table.run();
    AxisColumns given{.evidence = asGiven()};
    if (followsParameters && run.has(param::xField)) given.x = {table.fieldOf(param::xField)};
    if (followsParameters && run.has(param::yField)) given.y = {table.fieldOf(param::yField)};
    if (!given.x.isEmpty() && given.x == given.y)
        if (AxisColumns paired = findPairedColumn(table); paired.x == given.x) return paired;
    if (!given.x.isEmpty() && !given.y.isEmpty()) return given;
    const bool isOpen = given.x.isEmpty() && given.y.isEmpty();
    if (isOpen && table.schema().xColumn >= 0 && table.schema().yColumn >= 0)
        return {{table.schema().xColumn}, {table.schema().yColumn}, tr("set on the layer")};
    if (isOpen && table.hasGeometry() && !(table.guessesGeometry() && table.schema().hasHeader)) return {};
    const std::vector<AxisColumns> found = findAxisColumns(table);
    if (found.size() == 1 && isOpen) return inOrder(table, found[0], followsParameters);
    if (found.size() == 1)
        return {given.x.isEmpty() ? found[0].x : given.x, given.y.isEmpty() ? found[0].y : given.y, asGiven()};
    if (isOpen && table.hasGeometry()) return {};
    if (found.empty())
        if (AxisColumns paired = findPairedColumn(table); !paired.x.isEmpty()) return paired;
    QStringList names;
    for (const AxisColumns& pair : found) names << table.fieldName(pair.x[0]) << table.fieldName(pair.y[0]);
    if (!found.empty())
        refuse(tr("The layer “%1” has several pairs of coordinates: %2. Set X_FIELD and Y_FIELD to one of them.",
                  table.name(), quotedList(names)));
    refuse(tr("The layer “%1” has no points, and no pair of fields named like x and y. Set X_FIELD and Y_FIELD "
              "to two of %2.",
              table.name(), quotedList(table.fields().names(), 40)));
}

} // namespace

void declareCoordinates(Form& form) {
    const QString help = tr("For a table without geometry. Fields with usual names (x and y, lon and lat, easting and "
                            "northing) are found unaided.");
    form.field(param::xField, tr("X field")).optional().advanced().help(help);
    form.field(param::yField, tr("Y field")).optional().advanced().help(help);
    form.crs(param::inputCrs, tr("CRS of an input that has none")).optional().advanced();
    declareMissingValues(form);
    form.addGroup(Release::Third, [&] {
        form.text(param::separator, tr("Separator of a text file"))
            .help(tr("One character, or the word tab or space. Leave it empty to find it from the file."));
        form.text(param::encoding, tr("Encoding of a text file or a shapefile"))
            .help(tr("Such as UTF-8 or windows-1250. Leave it empty to find it from the file."));
    });
}

Coordinates::Coordinates(const InputTable& table, bool followsParameters)
    : table_(table), followsParameters_(followsParameters), axes_(chooseAxes(table, followsParameters)),
      x_(table, axes_.x.value(0, -1)), y_(table, axes_.y.value(0, -1)) {
    if (usesGeometry()) return;
    if (axes_.isLatitudeFirst) {
        hasAngles_ = true;
        table.run().infer({.layer = table.name(),
                           .subject = tr("coordinates"),
                           .finding = *axes_.isLatitudeFirst
                                          ? tr("latitude and then longitude, in “%1”", table.fieldName(x_.column()))
                                          : tr("longitude and then latitude, in “%1”", table.fieldName(x_.column())),
                           .evidence = axes_.evidence});
        return;
    }
    if (x_.column() == y_.column()) refuse(tr("X_FIELD and Y_FIELD name the same field. Give one for each axis."));
    const QString choice = tr("Layer “%1”: coordinates are read from “%2” and “%3”.", table.name(),
                              table.fieldName(x_.column()), table.fieldName(y_.column()));
    if (!table.schema().hasHeader) table.run().warn(choice);
    table.run().infer({table.name(), tr("coordinates"),
                       tr("“%1” and “%2”", table.fieldName(x_.column()), table.fieldName(y_.column())), axes_.evidence,
                       followsParameters ? "X_FIELD, Y_FIELD" : ""});
    if (!namesLongitude(table.fieldName(x_.column())) || !namesLatitude(table.fieldName(y_.column()))) return;
    eastWest_ = hemisphereColumn(table, x_.column(), "EWO");
    northSouth_ = hemisphereColumn(table, y_.column(), "NS");
    // One such column alone may be a yes or no, or an aspect.
    if (eastWest_ < 0 || northSouth_ < 0) {
        eastWest_ = northSouth_ = -1;
        return;
    }
    table.run().infer({.layer = table.name(),
                       .subject = tr("hemispheres"),
                       .finding = tr("“%1” and “%2”", table.fieldName(eastWest_), table.fieldName(northSouth_)),
                       .evidence = tr("they stand beside the degrees, and hold only E, W, N and S")});
}

std::optional<double> Coordinates::readAxis(const Row& row, NumberColumn& numbers, const QgsAttributeList& copies,
                                            Angle::Axis axis) {
    const StoredCell cell = row.cell(numbers.column());
    for (int copy = 1; copy < copies.size(); ++copy)
        if (trimmed(row.cell(copies[copy]).bytes) != trimmed(cell.bytes))
            table_.refuseCell(row, copies[copy],
                              tr("differs from “%1”, in another column named like it. Rename the one that "
                                 "does not hold the coordinates.",
                                 row.text(numbers.column())));
    const std::optional<Angle> angle = cell.kind == StoredCell::Kind::Text ? parseAngle(cell.bytes) : std::nullopt;
    if (!angle) return numbers.read(row);
    if (angle->axis != Angle::Axis::Unknown && angle->axis != axis)
        table_.refuseCell(row, numbers.column(),
                          tr("is on the other axis. Give the longitude as X_FIELD, and the latitude as Y_FIELD."));
    // "3 5" reads as an angle too, which only a mark of degrees, a hemisphere or the field's name bears out.
    static const QRegularExpression degreeMark("[°º˚:]|d.*m");
    const bool isMarked = angle->axis != Angle::Axis::Unknown || row.text(numbers.column()).contains(degreeMark);
    if (!isMarked && !namesLongitude(table_.fieldName(x_.column()))) return numbers.read(row);
    hasAngles_ = true;
    return angle->degrees;
}

std::optional<Point> Coordinates::readFields(const Row& row) {
    if (axes_.isLatitudeFirst) {
        const std::optional<Point> pair = pairIn(row.text(x_.column()));
        if (!pair && row.text(x_.column()).contains(QRegularExpression("[1-9]")))
            table_.refuseCell(row, x_.column(), tr("is not a pair of coordinates. Correct it, or empty it."));
        return pair && *axes_.isLatitudeFirst ? Point{pair->y, pair->x} : pair;
    }
    const std::optional<double> x = readAxis(row, x_, axes_.x, Angle::Axis::Longitude);
    const std::optional<double> y = readAxis(row, y_, axes_.y, Angle::Axis::Latitude);
    if (!x || !y) return std::nullopt;
    if (eastWest_ < 0) return Point{*x, *y};
    const auto inHemisphere = [&](double degrees, int column) {
        return QStringList{"W", "O", "S"}.contains(row.text(column).trimmed().toUpper()) ? -std::abs(degrees) : degrees;
    };
    return Point{inHemisphere(*x, eastWest_), inHemisphere(*y, northSouth_)};
}

bool Coordinates::isTotal(const Row& row, Point place) {
    constexpr qint64 fewestRows = 5;
    constexpr qint64 lastRows = 3;
    if (row.number == 1) above_ = {};
    if (above_.count >= fewestRows && row.number > table_.rowCount() - lastRows) {
        const auto isNear = [&](Point value) { return squaredDistance(place, value) <= 1e-6 * dot(value, value); };
        const Point mean = above_.sum * (1 / static_cast<double>(above_.count));
        if ((isNear(above_.sum) && above_.bounds.squaredDistanceTo(place) > 0) ||
            (above_.totalRow > 0 && isNear(mean))) {
            above_.totalRow = row.number;
            table_.run().infer({.layer = table_.name(),
                                .subject = tr("rows left out"),
                                .finding = tr("row %1", row.number),
                                .evidence = tr("its coordinates are the total or the mean of the others")});
            table_.run().warn(tr("Layer “%1”: row %2 was left out, because it is a total or a mean of the others.",
                                 table_.name(), row.number));
            return true;
        }
    }
    ++above_.count;
    above_.sum = above_.sum + place;
    above_.bounds.include(place);
    return false;
}

const std::vector<Point>& Coordinates::read(const Row& row) {
    points_.clear();
    const auto add = [this](Point point) {
        if (std::abs(point.x) < limits::magnitude && std::abs(point.y) < limits::magnitude) points_.push_back(point);
    };
    if (!usesGeometry()) {
        if (const std::optional<Point> place = readFields(row); place && !isTotal(row, *place)) add(*place);
        return points_;
    }
    if (const std::optional<Point> place = row.place()) {
        add(*place);
        return points_;
    }
    const QgsGeometry geometry = row.geometry();
    if (geometry.isNull() || geometry.isEmpty()) return points_;
    for (auto part = geometry.const_parts_begin(); part != geometry.const_parts_end(); ++part) {
        const auto* point = qgsgeometry_cast<const QgsPoint*>(*part);
        if (!point)
            refuse(
                tr("Layer “%1”, row %2, holds a line or a polygon, where points are needed. Run Centroids on it first.",
                   table_.name(), row.number));
        add({point->x(), point->y()});
    }
    return points_;
}

QgsCoordinateReferenceSystem Coordinates::crsFor(const Box& bounds) const {
    Run& run = table_.run();
    const bool isDeclared = usesGeometry() || x_.column() == table_.schema().xColumn;
    QgsCoordinateReferenceSystem crs = isDeclared ? table_.crs() : QgsCoordinateReferenceSystem();
    const auto given = followsParameters_ ? run.sources().systems[param::inputCrs] : QgsCoordinateReferenceSystem();
    // Coordinates beyond the globe show that the layer's own CRS is only its format's default.
    if (given.isValid() && (!crs.isValid() || (crs.isGeographic() && !fitsGlobe(bounds)))) crs = given;
    if (given.isValid() && crs != given)
        run.warn(tr("INPUT_CRS was ignored: the layer “%1” has its own CRS.", table_.name()));
    if (!crs.isValid() && !usesGeometry()) {
        const QString x = table_.fieldName(x_.column());
        const QString y = table_.fieldName(y_.column());
        const bool namesDegrees = hasAngles_ || (namesLongitude(x) && namesLatitude(y));
        if (!(namesLongitude(x) && namesLatitude(y)) && namesLatitude(x) && namesLongitude(y))
            refuse(tr("X_FIELD names a latitude. Give the longitude as X_FIELD, and the latitude as Y_FIELD."));
        crs = namesDegrees ? QgsCoordinateReferenceSystem("EPSG:4326") : table_.crs();
        if (crs.isValid() && (!crs.isGeographic() || fitsGlobe(bounds)))
            run.warn(tr("Layer “%1”: the coordinate fields were taken to be in %2. Set INPUT_CRS if they are not.",
                        table_.name(), crs.userFriendlyIdentifier()));
    }
    QString evidence = isDeclared || crs == table_.crs() ? tr("the layer has it")
                                                         : tr("the coordinates are named or written as degrees");
    if (crs == given) evidence = asGiven();
    crs = plausibleCrs(run, table_.name(), crs, bounds);
    if (crs.isValid())
        recordCrs(run, table_.name(), crs, evidence, followsParameters_ ? QString(param::inputCrs) : QString());
    return crs;
}

QgsCoordinateReferenceSystem plausibleCrs(Run& run, const QString& layer, const QgsCoordinateReferenceSystem& crs,
                                          const Box& bounds) {
    if (!crs.isValid() || !crs.isGeographic() || fitsGlobe(bounds)) return crs;
    run.warn(
        tr("Layer “%1” claims longitude and latitude, but has coordinates beyond 180 or 90. They were taken as planar.",
           layer));
    return {};
}

void recordCrs(Run& run, const QString& layer, const QgsCoordinateReferenceSystem& crs, const QString& evidence,
               const QString& parameter) {
    run.infer(
        {layer, tr("CRS"), crs.isValid() ? crs.userFriendlyIdentifier() : tr("none, so a plane"), evidence, parameter});
}

Reprojection ontoPlane(Run& run, const QString& layer, const QgsCoordinateReferenceSystem& crs, const Plane& plane) {
    const QgsCoordinateReferenceSystem& taken = crs.isValid() ? crs : plane.dataCrs;
    if (!crs.isValid() && taken.isValid()) recordCrs(run, layer, taken, tr("it has none, and that is the points'"), {});
    Reprojection reprojection(run, taken, plane.crs);
    reprojection.blame(
        crs.isValid()
            ? tr("Some coordinates of “%1” cannot be transformed from %2. Check that this is its CRS.", layer,
                 taken.userFriendlyIdentifier())
            : tr("The layer “%1” has no CRS, and its coordinates do not fit that of the points, %2. Give it its CRS.",
                 layer, taken.userFriendlyIdentifier()));
    return reprojection;
}

Box boundsWithoutCodes(std::span<const Point> places) {
    const Box all = Box::around(places);
    if (fitsGlobe(all)) return all;

    Box onGlobe;
    std::size_t count = 0;
    for (const Point place : places) {
        if (!isOnGlobe(place)) continue;
        onGlobe.include(place);
        ++count;
    }
    // The points of a plot would run on across the edge of the globe without a gap.
    const auto adjoins = [&](Point place) {
        return !isOnGlobe(place) && onGlobe.squaredDistanceTo(place) < square(onGlobe.diagonal() / 2);
    };
    return count >= 5 && 2 * count > places.size() && std::none_of(places.begin(), places.end(), adjoins) ? onGlobe
                                                                                                          : all;
}

} // namespace semis
