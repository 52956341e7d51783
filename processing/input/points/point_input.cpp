#include "processing/input/points/point_input.h"

#include "core/geometry/circle_reach.h"
#include "core/network/network_space.h"
#include "processing/input/geometry/placement.h"
#include "processing/input/geometry/rounding.h"
#include "processing/input/travel/distance_table.h"
#include "processing/input/travel/network_input.h"

namespace semis {
namespace {

struct Mark {
    double value;
    TypeId type;
    std::uint32_t rank;
};

/// The points as read, side by side.
struct Records {
    std::vector<Point> places;
    std::vector<Mark> marks;
    NumberRuns rows;                  ///< Of each rank.
    std::vector<double> secondValues; ///< The same.
    Labels placeNames;
};

[[noreturn]] void refuseEmpty(const InputTable& table) {
    refuseScarce(tr("Too few points: the layer “%1” has no usable row. Check its fields, its filter and its selection.",
                    table.name()));
}

/// Sorts before every number, as NaN would not.
constexpr double missingValue = -infinity;

struct PointColumns {
    NumberColumn values;
    NumberColumn secondValues;
    NumberColumn counts;
    int type;
    int place;
    bool keepsMissing;
};

/// A place that is only named stands at its label's index.
std::vector<Point> namedPlace(const Row& row, int column, Labels& names) {
    const int label = names.add(row.value(column));
    return std::vector<Point>(label == Labels::none ? 0 : 1, {static_cast<double>(label), 0});
}

Records readRecords(PointInput& input, PointColumns& columns) {
    NumberColumn& values = columns.values;
    NumberColumn& counts = columns.counts;
    auto individuals = static_cast<double>(counts.exists() ? 0 : input.table.rowCount());
    if (NumberColumn tally = counts; counts.exists())
        input.table.forEachRow([&](const Row& row) { individuals += readIndividuals(row, tally).value_or(0); });
    checkLimit(individuals, limits::points, tr("points"));
    Records records;
    records.placeNames = Labels(input.table.run().flag("CASE_SENSITIVE"));
    std::vector<Point> named;
    records.places.reserve(static_cast<std::size_t>(individuals));
    records.marks.reserve(static_cast<std::size_t>(individuals));
    Omissions placeless;
    Omissions valueless;
    Omissions countless;
    input.table.forEachRow([&](const Row& row) {
        if (!input.coordinates) named = namedPlace(row, columns.place, records.placeNames);
        const std::vector<Point>& places = input.coordinates ? input.coordinates->read(row) : named;
        const std::optional<double> value =
            columns.keepsMissing ? values.readOr(row, 1).value_or(missingValue) : values.readOr(row, 1);
        const std::optional<double> count = readIndividuals(row, counts);
        auto rank = static_cast<std::uint32_t>(records.rows.size());
        for (std::size_t part = 0; part < places.size(); ++part) records.rows.add(row.number);
        if (columns.secondValues.exists())
            records.secondValues.resize(records.rows.size(), columns.secondValues.read(row).value_or(missingValue));
        if (places.empty()) return placeless.add(row);
        if (!value) return valueless.add(row);
        if (!count) return countless.add(row);
        const auto copies = static_cast<std::size_t>(*count);
        if (const std::size_t total = records.places.size() + copies * places.size(); total > limits::points)
            checkLimit(static_cast<double>(total), limits::points, tr("points"));
        const TypeId type = columns.type < 0 || copies == 0 ? 0 : input.types.add(row.value(columns.type));
        for (const Point place : places) {
            records.places.insert(records.places.end(), copies, place);
            records.marks.insert(records.marks.end(), copies, {*value, type, rank++});
        }
    });
    placeless.warn(input.table, input.coordinates
                                    ? tr("for lack of coordinates")
                                    : tr("for lack of a value in “%1”", input.table.fieldName(columns.place)));
    columns.secondValues.warnOfCodes();
    for (const auto& [column, omissions] : {std::tie(values, valueless), std::tie(counts, countless)}) {
        if (column.exists())
            omissions.warn(input.table, tr("for lack of a value in “%1”", input.table.fieldName(column.column())));
        column.warnOfCodes();
    }
    if (records.places.empty()) refuseEmpty(input.table);
    return records;
}

void sortTypes(Run& run, PointInput& input, Records& records) {
    if (input.types.size() == 0)
        refuse(tr("The field “%1” of the layer “%2” is empty. Choose another TYPE_FIELD.", input.typeField,
                  input.table.name()));
    const std::vector<int> ranks = input.types.sort();
    std::size_t untyped = 0;
    for (Mark& mark : records.marks) {
        untyped += mark.type == Labels::none ? 1 : 0;
        mark.type = mark.type == Labels::none ? backgroundType : ranks[mark.type];
    }
    input.types.warn(run, input.typeField);
    if (untyped > 0)
        run.warn(tr("Points with an empty type in “%1”: %2. They count as background, and have no curve of their own.",
                    input.typeField, untyped));
}

QgsCoordinateReferenceSystem crsOfPoints(Run& run, const PointInput& input, const WindowOutline& outline,
                                         const Box& bounds) {
    QgsCoordinateReferenceSystem crs = input.coordinates->crsFor(bounds);
    // A small plot's coordinates can pass for degrees, while its outline shows that they are not.
    if (crs.isValid()) return crs.isGeographic() && outline.isMislabelled() ? QgsCoordinateReferenceSystem() : crs;
    crs = plausibleCrs(run, input.table.name(), outline.crs(), bounds);
    if (crs.isValid())
        run.warn(
            tr("The points have no CRS, and were taken to be in that of the window, %1. Set INPUT_CRS if they are not.",
               crs.userFriendlyIdentifier()));
    return crs;
}

void warnOfStrays(Run& run, const PointInput& input, const Records& records, std::span<const std::size_t> strays) {
    QStringList rows;
    for (const std::size_t stray : strays) rows << shown(records.rows.at(records.marks[stray].rank));
    rows.removeDuplicates();
    if (!rows.isEmpty())
        run.warn(tr("Layer “%1”: rows that lie very far from all the others: %2. If they are failed geocodings or lost "
                    "signs, correct them, or give a window that leaves them out.",
                    input.table.name(), plainList(rows)));
}

Placement placeRecords(Run& run, const PointInput& input, const WindowOutline& outline, Records& records) {
    if (input.metric == Metric::Table) {
        const std::vector<int> ranks = records.placeNames.sort();
        for (Point& place : records.places) place.x = ranks[static_cast<std::size_t>(place.x)];
        records.placeNames.warn(run, run.text("PLACE_FIELD"));
        return {{}, {}, {}, std::vector(records.places.size(), true), {}};
    }
    const QgsCoordinateReferenceSystem crs = crsOfPoints(run, input, outline, boundsWithoutCodes(records.places));
    if (input.metric == Metric::GreatCircle) return placeOnGlobe(run, input.table.name(), records.places, crs);
    Placement placement = placePoints(run, input.table.name(), records.places, crs, outline);
    warnOfStrays(run, input, records, placement.strays);
    return placement;
}

struct SortedPoint {
    Point place;
    Mark mark;

    auto key() const { return std::tie(place.y, place.x, mark.type, mark.value); }
};

/// The points to keep, in their final order. The places and the marks are used up.
std::vector<SortedPoint> sortPoints(Records& records, const std::vector<bool>& isKept, const Progress& progress) {
    std::vector<SortedPoint> points;
    points.reserve(std::count(isKept.begin(), isKept.end(), true));
    for (std::size_t i = 0; i < isKept.size(); ++i)
        if (isKept[i]) points.push_back({records.places[i], records.marks[i]});
    records.places = std::vector<Point>();
    records.marks = std::vector<Mark>();
    const auto tieOf = [&](const Mark& mark) {
        return std::pair(records.secondValues.empty() ? 0 : records.secondValues[mark.rank], mark.rank);
    };
    std::sort(points.begin(), points.end(), [&](const SortedPoint& a, const SortedPoint& b) {
        progress.checkCanceled();
        const auto order = a.key() <=> b.key();
        return std::is_neq(order) ? std::is_lt(order) : tieOf(a.mark) < tieOf(b.mark);
    });
    return points;
}

} // namespace

void declarePoints(Form& form, const QString& label, const QString& help) {
    form.source("INPUT", label, compat::anyTable).help(help);
    declareCoordinates(form);
    form.field("COUNT_FIELD", tr("Count field"))
        .optional()
        .advanced()
        .since(Release::Second)
        .help(tr("For rows that stand for several individuals at one place: how many."));
    declareRounding(form);
    form.result("POINT_COUNT", tr("Number of points"));
}

void declareWeights(Form& form) {
    form.field("WEIGHT_FIELD", tr("Weight field"))
        .optional()
        .help(tr("The size of one individual, such as its basal area or its number of employees."));
}

PointInput::PointInput(Run& run, const ValueField& valueField, Rows rows)
    : table(run, "INPUT"), metric(readMetric(run)), types(run.flag("CASE_SENSITIVE")) {
    if (metric != Metric::Table) coordinates.emplace(table);
    PointColumns columns{{table, table.fieldOf(valueField.parameter), valueField.sign},
                         {table, table.fieldOf(valueField.secondParameter), valueField.sign},
                         {table, table.fieldOf("COUNT_FIELD"), Sign::NotNegative},
                         table.fieldOf("TYPE_FIELD"),
                         table.fieldOf("PLACE_FIELD"),
                         valueField.keepsMissing};
    if (columns.type >= 0) typeField = table.fieldName(columns.type);
    const WindowOutline outline(run);

    if (rows == Rows::Keep)
        table.readAll();
    else
        table.read((coordinates ? coordinates->columns() : QgsAttributeList())
                       << columns.type << columns.place << columns.values.column() << columns.secondValues.column()
                       << columns.counts.column(),
                   coordinates && coordinates->usesGeometry());
    Records records = readRecords(*this, columns);
    if (rows == Rows::Forget) table.forget();
    if (hasTypes()) sortTypes(run, *this, records);
    run.note(tr("Points"), table.name());
    for (const QString& parameter : {valueField.parameter, valueField.secondParameter, QString("COUNT_FIELD")})
        if (run.has(parameter))
            run.note(run.algorithm().parameterDefinition(parameter)->description(),
                     table.fieldName(table.fieldOf(parameter)));

    Placement placement = placeRecords(run, *this, outline, records);
    if (metric == Metric::Network) network = readNetwork(run, records.places, placement);
    plane = placement.plane;
    studyWindow = std::move(placement.window);
    applyResolution(run, records.places, plane.unit);

    std::vector<SortedPoint> points =
        run.compute([&](const Progress& progress) { return sortPoints(records, placement.isKept, progress); }, 0.01);
    auto sorted = std::make_shared<std::vector<Point>>(points.size());
    pattern = {sorted, std::vector<TypeId>(points.size()),
               std::vector<double>(columns.values.exists() ? points.size() : 0),
               static_cast<std::size_t>(std::max(types.size(), 1))};
    if (rows == Rows::Keep) ranks.resize(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        (*sorted)[i] = points[i].place;
        pattern.types[i] = points[i].mark.type;
        if (rows == Rows::Keep) ranks[i] = points[i].mark.rank;
        if (columns.values.exists()) pattern.values[i] = points[i].mark.value;
        if (columns.secondValues.exists()) secondValues.push_back(records.secondValues[points[i].mark.rank]);
    }
    points = std::vector<SortedPoint>();

    if (metric == Metric::Plane && run.declares("WINDOW")) finishWindow(run, placement.lattice);
    // A step on one axis alone comes from parallel streets, and not from rounding.
    if (network && placement.lattice.step.x > 0 && placement.lattice.step.y > 0)
        recording.lattice = layLattice(run, placement.lattice, plane, Box::around(network->nodes()), pattern.size());
    tolerance = plane.tolerance(bounds());
    if (metric != Metric::Plane || run.declares("METRIC")) buildSpace(run, records.placeNames);
    run.note(tr("Number of points"), shown(pattern.size()));
    run.setNumber("POINT_COUNT", static_cast<double>(pattern.size()));
}

void PointInput::finishWindow(Run& run, Lattice lattice) {
    if (!studyWindow) studyWindow = estimateWindow(run, places());
    if (run.has("WINDOW_SURVEYED") && run.choiceIndex("WINDOW_SURVEYED") == 1)
        studyWindow = cutToHull(run, *studyWindow, places());
    describeWindow(run, window(), plane);
    studyWindow->circleReach = circleReach(window());
    recording.lattice = layLattice(run, std::move(lattice), plane, window().bounds(), pattern.size());
    if (studyWindow->span) recording.pin(pattern, studyWindow->corners);
}

void PointInput::buildSpace(Run& run, const Labels& placeNames) {
    if (metric == Metric::Table) {
        std::vector<std::uint32_t> placeOfPoints;
        for (const Point place : places()) placeOfPoints.push_back(static_cast<std::uint32_t>(place.x));
        const TabledSpace tabled = readDistanceTable(run, placeNames, placeOfPoints);
        std::tie(space, plane.unit, tolerance) = std::tuple(tabled.space, tabled.unit, 0.0);
    } else if (metric == Metric::GreatCircle) {
        space = run.compute([&, radius = globeRadius(plane)](const Progress&) { return sphereSpace(places(), radius); },
                            0.01);
        tolerance = 4 * tieTolerance(space->diameter());
    } else if (metric == Metric::Network) {
        space = run.compute([&](const Progress& progress) { return networkSpace(network, places(), progress); }, 0.01);
        // A path adds up the rounding of many lengths.
        tolerance = 64 * plane.tolerance(Box::around(network->nodes())) * network->cost() / network->length();
        if (run.has("COST_FIELD")) plane.unit = run.text("COST_FIELD");
    } else {
        space = run.compute([&](const Progress&) { return planeSpace(places()); }, 0.01);
        return;
    }
    usualDistance = run.compute([&](const Progress&) { return space->usualDistance(); }, 0.01);
}

QString PointInput::typeName(TypeId type) const {
    if (type == otherTypes) return allOthers;
    return hasTypes() ? types.name(type) : QString();
}

SidePoints readSidePoints(Run& run, const QString& parameter, const Plane& plane, const QString& weightParameter) {
    InputTable table(run, parameter);
    Coordinates coordinates(table, false);
    NumberColumn weights(table, table.fieldOf(weightParameter), Sign::NotNegative);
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
    Reprojection(run, crs.isValid() ? crs : plane.dataCrs, plane.crs).apply(points.places);
    return points;
}

} // namespace semis
