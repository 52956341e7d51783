#include "processing/input/point_input.h"

#include "core/geometry/circle_reach.h"
#include "processing/input/placement.h"
#include "processing/input/rounding.h"
#include "processing/input/space_input.h"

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
    NumberRuns rows; ///< Of each rank.
};

[[noreturn]] void refuseEmpty(const InputTable& table) {
    refuseScarce(tr("Too few points: the layer “%1” has no usable row. Check its fields, its filter and its selection.",
                    table.name()));
}

/// How many individuals each row stands for; nothing where that is unknown.
std::optional<double> readCount(const Row& row, NumberColumn& counts) {
    const std::optional<double> count = counts.readOr(row, 1);
    if (count && *count != std::floor(*count))
        row.table.refuseCell(row, counts.column(),
                             tr("is not a whole number of individuals. For a size, use a weight."));
    return count;
}

Records readRecords(PointInput& input, NumberColumn& values, NumberColumn& counts, int typeColumn) {
    auto individuals = static_cast<double>(counts.exists() ? 0 : input.table.rowCount());
    if (NumberColumn tally = counts; counts.exists())
        input.table.forEachRow([&](const Row& row) { individuals += readCount(row, tally).value_or(0); });
    checkLimit(individuals, limits::points, tr("points"));
    Records records;
    records.places.reserve(static_cast<std::size_t>(individuals));
    records.marks.reserve(static_cast<std::size_t>(individuals));
    Omissions placeless;
    Omissions valueless;
    Omissions countless;
    input.table.forEachRow([&](const Row& row) {
        const std::vector<Point>& places = input.coordinates.read(row);
        const std::optional<double> value = values.readOr(row, 1);
        const std::optional<double> count = readCount(row, counts);
        auto rank = static_cast<std::uint32_t>(records.rows.size());
        for (std::size_t part = 0; part < places.size(); ++part) records.rows.add(row.number);
        if (places.empty()) return placeless.add(row);
        if (!value) return valueless.add(row);
        if (!count) return countless.add(row);
        const auto copies = static_cast<std::size_t>(*count);
        if (const std::size_t total = records.places.size() + copies * places.size(); total > limits::points)
            checkLimit(static_cast<double>(total), limits::points, tr("points"));
        const TypeId type = typeColumn < 0 || copies == 0 ? 0 : input.types.add(row.value(typeColumn));
        for (const Point place : places) {
            records.places.insert(records.places.end(), copies, place);
            records.marks.insert(records.marks.end(), copies, {*value, type, rank++});
        }
    });
    placeless.warn(input.table, tr("for lack of coordinates"));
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
    QgsCoordinateReferenceSystem crs = input.coordinates.crsFor(bounds);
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

struct SortedPoint {
    Point place;
    Mark mark;

    auto key() const { return std::tie(place.y, place.x, mark.type, mark.value, mark.rank); }
};

/// The points to keep, in their final order. The records are used up.
std::vector<SortedPoint> sortPoints(Records records, const std::vector<bool>& isKept, const Progress& progress) {
    std::vector<SortedPoint> points;
    points.reserve(std::count(isKept.begin(), isKept.end(), true));
    for (std::size_t i = 0; i < isKept.size(); ++i)
        if (isKept[i]) points.push_back({records.places[i], records.marks[i]});
    records = {};
    std::sort(points.begin(), points.end(), [&](const SortedPoint& a, const SortedPoint& b) {
        progress.checkCanceled();
        return a.key() < b.key();
    });
    return points;
}

} // namespace

void declarePoints(Form& form) {
    form.source("INPUT", tr("Points"), compat::anyTable).help(tr("A point layer, or a table with coordinates."));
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
    : table(run, "INPUT"), coordinates(table), types(run.flag("CASE_SENSITIVE")) {
    const int typeColumn = table.fieldOf("TYPE_FIELD");
    if (typeColumn >= 0) typeField = table.fields().at(typeColumn).name();
    NumberColumn values(table, table.fieldOf(valueField.parameter), valueField.sign);
    NumberColumn counts(table, table.fieldOf("COUNT_FIELD"), Sign::NotNegative);
    const WindowOutline outline(run);
    if (rows == Rows::Keep)
        table.readAll();
    else
        table.read(coordinates.columns() << typeColumn << values.column() << counts.column(),
                   coordinates.usesGeometry());
    Records records = readRecords(*this, values, counts, typeColumn);
    if (rows == Rows::Forget) table.forget();
    if (hasTypes()) sortTypes(run, *this, records);
    run.note(tr("Points"), table.name());
    if (values.exists())
        run.note(run.algorithm().parameterDefinition(valueField.parameter)->description(),
                 table.fields().at(values.column()).name());

    if (counts.exists()) run.note(tr("Count field"), table.fieldName(counts.column()));

    Placement placement = placePoints(run, table.name(), records.places,
                                      crsOfPoints(run, *this, outline, boundsWithoutCodes(records.places)), outline);
    warnOfStrays(run, *this, records, placement.strays);
    plane = placement.plane;
    studyWindow = std::move(placement.window);
    applyResolution(run, records.places, plane.unit);

    std::vector<SortedPoint> points = run.compute(
        [&](const Progress& progress) { return sortPoints(std::move(records), placement.isKept, progress); }, 0.01);
    auto sorted = std::make_shared<std::vector<Point>>(points.size());
    pattern = {sorted, std::vector<TypeId>(points.size()), std::vector<double>(values.exists() ? points.size() : 0),
               static_cast<std::size_t>(std::max(types.size(), 1))};
    if (rows == Rows::Keep) ranks.resize(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        (*sorted)[i] = points[i].place;
        pattern.types[i] = points[i].mark.type;
        if (rows == Rows::Keep) ranks[i] = points[i].mark.rank;
        if (values.exists()) pattern.values[i] = points[i].mark.value;
    }
    points = std::vector<SortedPoint>();
    if (run.declares("WINDOW") && !studyWindow) studyWindow = estimateWindow(run, places());
    if (studyWindow) {
        describeWindow(run, window(), plane);
        studyWindow->circleReach = circleReach(window());
        survey.lattice = layLattice(run, std::move(placement.lattice), plane, window().bounds(), pattern.size());
        if (studyWindow->span) survey.pin(pattern, studyWindow->corners);
    }
    tolerance = plane.tolerance(bounds());
    if (run.declares("RESOLUTION")) space = run.compute([&](const Progress&) { return planeSpace(places()); }, 0.01);
    run.note(tr("Number of points"), shown(pattern.size()));
    run.setNumber("POINT_COUNT", static_cast<double>(pattern.size()));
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
