#include "processing/input/zones/valued_zones.h"

#include "core/support/columns.h"
#include "processing/input/geometry/placement.h"
#include "processing/input/geometry/polygons.h"
#include "processing/input/table/labels.h"
#include "processing/input/travel/space_input.h"
#include "processing/support/topics.h"

#include <numeric>

namespace semis {
namespace {

/// The labels of a field that has exactly two, such as yes and no, unless they are numbers.
std::optional<Labels> twoLabelsOf(const ValuedZones& zones, int column) {
    Labels labels;
    for (qint64 number = 1; number <= zones.table.rowCount(); ++number) {
        const QVariant cell = Row{zones.table, number}.value(column);
        const NumberText::Kind kind = parseNumber(cellText(cell).toStdString()).kind;
        if (kind == NumberText::Kind::Invalid) labels.add(cell);
        if (kind == NumberText::Kind::Number || labels.size() > 2) return std::nullopt;
    }
    if (labels.size() != 2) return std::nullopt;
    labels.sort();
    zones.table.run().note(tr("Values"), tr("0 for “%1”, and 1 for “%2”", labels.name(0), labels.name(1)));
    return labels;
}

std::optional<double> codeOf(const Labels& labels, const QVariant& cell) {
    const int code = labels.find(cell);
    return code == Labels::none ? std::nullopt : std::optional<double>(code);
}

QgsCoordinateReferenceSystem crsOfOutlines(const InputTable& table, std::span<const Point> places) {
    Box bounds = Box::around(places);
    // The centroid of a zone that crosses the antimeridian may lie just past it.
    if (bounds.xMax < 190 && bounds.largestCoordinate() == bounds.xMax && bounds.xMax > 180 &&
        std::abs(bounds.xMin) > 90)
        bounds.xMax = 180;
    QgsCoordinateReferenceSystem crs = plausibleCrs(table.run(), table.name(), table.crs(), bounds);
    recordCrs(table.run(), table.name(), crs, crs.isValid() ? tr("the layer has it") : QString(), {});
    return crs;
}

/// The valid polygons of a row.
struct ZoneShape {
    ZoneShape() = default;
    ZoneShape(PolygonCleaner& cleaner, const Row& row) {
        const QgsGeometry geometry = row.geometry();
        polygons = cleaner.plainPolygons(geometry);
        isPlain = !polygons.empty();
        if (!isPlain) polygons = toPolygons(cleaner.clean(geometry, row.number));
    }

    /// The cells of a grid have centroids that tie but for rounding, which sets their order in seeded simulations. So
    /// simple shapes keep the rounding of GEOS, which is slow on detailed ones.
    Point centroid() const {
        constexpr std::size_t fewVertices = 32;
        if (isPlain && polygons[0].shell.size() > fewVertices) return centroidOf(polygons);
        return toBox(toGeometry(polygons).centroid().boundingBox()).center();
    }

    std::vector<Polygon> polygons;
    bool isPlain = false;
};

/// The pieces of each zone, which may lie on both sides of the antimeridian: its polygons' centroids, or its points.
class ZonePieces {
public:
    void add(const QgsGeometry& shape, std::span<const Point> points) {
        for (const QgsGeometry& part : shape.isEmpty() ? QVector<QgsGeometry>() : shape.asGeometryCollection()) {
            places_.push_back(toBox(part.centroid().boundingBox()).center());
            weights_.push_back(part.area());
        }
        if (shape.isEmpty()) places_.insert(places_.end(), points.begin(), points.end());
        weights_.resize(places_.size(), 1);
        starts_.push_back(places_.size());
    }

    /// Gives the zones their centres and their plane for great circles.
    void placeZones(ValuedZones& zones, const QgsCoordinateReferenceSystem& crs) {
        const Placement placement = placeOnGlobe(zones.table.run(), zones.table.name(), places_, crs);
        zones.plane = placement.plane;
        const bool hasSquareDegrees = !zones.outlines.empty() && zones.plane.dataCrs.isGeographic();
        for (std::size_t zone = 0; zone < zones.centers.size(); ++zone) {
            const std::size_t first = starts_[zone];
            const std::size_t count = starts_[zone + 1] - first;
            for (std::size_t i = first; i < first + count; ++i) {
                if (!placement.isKept[i])
                    refuse(tr("Row %1 of the layer “%2” has no place on the globe. Check its CRS.",
                              zones.rows[zone] + 1, zones.table.name()));
                if (hasSquareDegrees) weights_[i] *= std::cos(places_[i].y * (pi / 180));
            }
            zones.centers[zone] =
                meanOnSphere(std::span(places_).subspan(first, count), std::span(weights_).subspan(first, count));
        }
        zones.tolerance = 16 * tieTolerance(pi * globeRadius(zones.plane));
    }

private:
    std::vector<Point> places_;
    std::vector<double> weights_;
    std::vector<std::size_t> starts_{0};
};

} // namespace

ValuedZones::ValuedZones(Run& run, const std::optional<Fields>& fields) : table(run, param::input) {
    const int column = fields ? table.field(run.text(fields->value), fields->value) : -1;
    const bool skipsEmptyZones = fields && fields->skipsEmptyZones;
    table.readAll();

    std::optional<PolygonCleaner> cleaner;
    std::optional<Coordinates> coordinates;
    if (hasPolygons(table)) cleaner.emplace(table);
    if (!cleaner || run.has(param::xField) || run.has(param::yField)) coordinates.emplace(table);
    NumberColumn amounts(table, fields ? table.fieldOf(fields->size) : -1, Sign::NotNegative);
    NumberColumn numbers(table, column, amounts.exists() ? Sign::NotNegative : Sign::Any);
    const std::optional<Labels> labels = amounts.exists() || !fields ? std::nullopt : twoLabelsOf(*this, column);
    Omissions incomplete;
    std::optional<ZonePieces> pieces;
    if (wantsGreatCircles(run)) pieces.emplace();
    // Only the outlines that had to be cleaned, or parsed from text, are kept: the others are still in the table.
    const auto cleaned = std::make_shared<std::map<std::size_t, std::vector<Polygon>>>();
    for (std::size_t i = 0; i < static_cast<std::size_t>(table.rowCount()); ++i) {
        run.checkCanceled();
        const Row row{table, static_cast<qint64>(i + 1)};
        const std::optional<double> value = labels ? codeOf(*labels, row.value(column)) : numbers.readOr(row, 1);
        const ZoneShape shape = cleaner ? ZoneShape(*cleaner, row) : ZoneShape();
        std::vector<Point> places = coordinates ? coordinates->read(row) : std::vector<Point>();
        if (cleaner && shape.polygons.empty()) places.clear();
        if (!coordinates && !shape.polygons.empty()) places = {shape.centroid()};
        const std::optional<double> size = amounts.readOr(row, 1);
        if (size == 0 && value > 0) table.refuseCell(row, amounts.column(), tr("is 0 in a zone that has cases."));
        if (!value || !size || places.empty() || (size == 0 && skipsEmptyZones)) {
            incomplete.add(row);
            continue;
        }
        rows.push_back(i);
        values.push_back(*value);
        sizes.push_back(*size);
        centers.push_back(std::accumulate(places.begin(), places.end(), Point()) *
                          (1 / static_cast<double>(places.size())));
        if (pieces) pieces->add(coordinates ? QgsGeometry() : toGeometry(shape.polygons), places);
        if (!cleaner) continue;
        outlines.boxes.push_back(boundsOf(shape.polygons));
        firstShells.push_back({Box::around(shape.polygons[0].shell), shape.polygons[0].shell.size()});
        if (!shape.isPlain || table.schema().shapeColumn >= 0) (*cleaned)[i] = shape.polygons;
    }
    outlines.of = [this, cleaned](std::size_t zone) {
        const auto found = cleaned->find(rows[zone]);
        return found != cleaned->end() ? found->second : toPolygons(rowOf(zone).geometry());
    };
    if (cleaner) cleaner->warn();
    numbers.warnOfCodes();
    amounts.warnOfCodes();
    incomplete.warn(table, skipsEmptyZones && amounts.exists()
                               ? tr("for lack of a place, of a value or of a population")
                               : tr("for lack of a place or of a value"));
    if (values.size() < 4)
        refuseScarce(tr("Too few zones: the layer “%1” has %2 with a value, and at least 4 are needed.", table.name(),
                        values.size()));
    if (fields && !amounts.exists()) requireVariation(values, run.text(fields->value));
    if (fields)
        run.note(topic::data(),
                 tr("“%1” in %2 zones of %3", table.fields().at(column).name(), values.size(), table.name()));
    const QgsCoordinateReferenceSystem crs =
        coordinates ? coordinates->crsFor(Box::around(centers)) : crsOfOutlines(table, centers);
    if (coordinates && !crs.isValid()) recordCrs(run, table.name(), crs, {}, param::inputCrs);
    outlinePlane = Plane::around(run, crs, centers);
    if (coordinates && cleaner) {
        std::vector<Point> corners;
        corners.reserve(outlines.size());
        for (const FirstShell& shell : firstShells) corners.push_back(shell.box.center());
        outlinePlane = Plane::around(run, crsOfOutlines(table, corners), corners);
    }
    if (pieces) {
        pieces->placeZones(*this, crs);
        return;
    }
    plane = Plane::choose(run, crs, centers);
    Reprojection(run, plane.dataCrs, plane.crs).apply(centers);
    // Centroids round more than stored coordinates do.
    tolerance = 16 * plane.tolerance(Box::around(centers));
}

std::shared_ptr<const StraightSpace> ValuedZones::makeSpace() const {
    Run& run = table.run();
    const double radius = wantsGreatCircles(run) ? globeRadius(plane) : 0;
    return run.compute([&](const Progress&) { return radius > 0 ? sphereSpace(centers, radius) : planeSpace(centers); },
                       0.01);
}

void checkStacks(const ValuedZones& zones) {
    std::map<std::tuple<double, double, std::size_t>, std::size_t> rowsAt;
    for (std::size_t i = 0; i < zones.centers.size(); ++i)
        ++rowsAt[{zones.centers[i].x, zones.centers[i].y, zones.outlines.empty() ? 0 : zones.firstShells[i].vertices}];
    std::map<std::size_t, std::size_t> placesWith;
    std::size_t even = 0;
    for (const auto& [place, rows] : rowsAt)
        if (rows > 1) even = std::max(even, ++placesWith[rows]);
    const std::size_t repeats = zones.centers.size() - rowsAt.size();
    if (repeats == 0 || zones.table.run().flag(param::trustDuplicates)) return;
    // Flats and stems share a point in uneven numbers; years and strata repeat every one alike.
    if (zones.outlines.empty() ? 10 * even > 8 * rowsAt.size() : 10 * repeats > rowsAt.size())
        refuse(tr("The layer “%1” has %2 rows for %3 places, as if each had several rows, for years or strata. They "
                  "would be their own neighbours. Filter the layer to one row for each, or run Aggregate first.",
                  zones.table.name(), zones.centers.size(), rowsAt.size()));
    if (zones.outlines.empty() && repeats > rowsAt.size())
        zones.table.run().caution(
            {Caution::DoubleEntries},
            tr("The layer “%1” has %2 rows for only %3 places. If a place has several rows, for dates or strata, it is "
               "its own neighbour: run Aggregate first. If the rows are separate individuals, set TRUST_DUPLICATES.",
               zones.table.name(), zones.centers.size(), rowsAt.size()));
    if (!zones.outlines.empty())
        zones.table.run().warn(
            tr("Layer “%1”: zones that repeat the outline of another, and so are its neighbours: %2.",
               zones.table.name(), repeats));
}

void checkCases(Run& run, std::span<const double> cases, const QString& field) {
    if (std::all_of(cases.begin(), cases.end(), [](double count) { return count == std::floor(count); })) return;
    if (*std::max_element(cases.begin(), cases.end()) < 1)
        refuse(
            tr("Every value of “%1” is under 1, so it holds rates. With a POPULATION_FIELD, give the numbers of cases.",
               field));
    run.warn(tr("The cases in “%1” are not whole numbers. They must be numbers of people, and not rates.", field));
}

} // namespace semis
