#include "processing/input/point_input.h"

namespace semis {
namespace {

struct Record {
    double value;
    TypeId type;
    std::uint32_t rank;
};

/// The points as read, side by side.
struct Records {
    std::vector<Point> places;
    std::vector<Record> marks;
};

[[noreturn]] void refuseEmpty(const InputTable& table) {
    refuse(tr("Too few points: the layer “%1” has no usable row. Check its fields, its filter and its selection.",
              table.name()));
}

Records readRecords(PointInput& input, NumberColumn& values, int typeColumn) {
    Records records;
    Omissions placeless;
    Omissions valueless;
    std::uint32_t rank = 0;
    input.table.forEachRow(input.coordinates.columns() << typeColumn << values.column(),
                           input.coordinates.usesGeometry(), [&](const Row& row) {
                               const std::vector<Point>& places = input.coordinates.read(row);
                               const std::optional<double> value = values.readOr(row, 1);
                               const std::uint32_t first =
                                   std::exchange(rank, rank + static_cast<std::uint32_t>(places.size()));
                               if (places.empty()) return placeless.add(row);
                               if (!value) return valueless.add(row);
                               if (rank > limits::points) checkLimit(rank, limits::points, tr("points"));
                               const TypeId type =
                                   typeColumn < 0 ? 0 : input.types.add(row.feature.attribute(typeColumn));
                               records.places.insert(records.places.end(), places.begin(), places.end());
                               for (std::uint32_t i = first; i < rank; ++i) records.marks.push_back({*value, type, i});
                           });
    placeless.warn(input.table, tr("for lack of coordinates"));
    if (values.exists())
        valueless.warn(input.table, tr("for lack of a value in “%1”", input.table.fields().at(values.column()).name()));
    if (records.places.empty()) refuseEmpty(input.table);
    return records;
}

void sortTypes(Run& run, PointInput& input, Records& records) {
    if (input.types.size() == 0)
        refuse(tr("The field “%1” of the layer “%2” is empty. Choose another TYPE_FIELD.", input.typeField,
                  input.table.name()));
    const std::vector<int> ranks = input.types.sort();
    std::size_t untyped = 0;
    for (Record& mark : records.marks) {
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

/// The points to keep, in their final order.
std::vector<std::uint32_t> selectPoints(Run& run, const PointInput& input, const Records& records) {
    std::vector<std::uint32_t> kept = run.compute(
        [&](const Progress& progress) {
            std::vector<std::uint32_t> inside;
            for (std::uint32_t i = 0; i < records.places.size(); ++i) {
                progress.checkCanceled();
                if (!input.studyWindow || input.window().contains(records.places[i])) inside.push_back(i);
            }
            const auto key = [&](std::uint32_t i) {
                return std::tie(records.places[i].y, records.places[i].x, records.marks[i].type, records.marks[i].value,
                                records.marks[i].rank);
            };
            std::sort(inside.begin(), inside.end(), [&](std::uint32_t a, std::uint32_t b) {
                progress.checkCanceled();
                return key(a) < key(b);
            });
            return inside;
        },
        0.01);
    if (kept.empty())
        refuse(tr("No point of “%1” lies in the window. The points cover %2; the window covers %3. Check that they are "
                  "of the same place, and their CRSs.",
                  input.table.name(), shownBox(Box::around(records.places)), shownBox(input.window().bounds())));
    if (kept.size() < records.places.size())
        run.warn(tr("Left out %1 of the %2 points, which lie outside the window.", records.places.size() - kept.size(),
                    records.places.size()));
    return kept;
}

} // namespace

void declarePoints(Form& form) {
    form.source("INPUT", tr("Points"), compat::anyTable).help(tr("A point layer, or a table with coordinates."));
    declareCoordinates(form);
    form.result("POINT_COUNT", tr("Number of points"));
}

void declareWeights(Form& form) {
    form.field("WEIGHT_FIELD", tr("Weight field"))
        .optional()
        .help(tr("The size of one individual, such as its basal area or its number of employees."));
}

PointInput::PointInput(Run& run, const ValueField& valueField)
    : table(run, "INPUT"), coordinates(table), types(run.flag("CASE_SENSITIVE")) {
    const int typeColumn = table.fieldOf("TYPE_FIELD");
    if (typeColumn >= 0) typeField = table.fields().at(typeColumn).name();
    NumberColumn values(table, table.fieldOf(valueField.parameter), valueField.sign);
    const WindowOutline outline(run);
    Records records = readRecords(*this, values, typeColumn);
    if (hasTypes()) sortTypes(run, *this, records);
    run.note(tr("Points"), table.name());
    if (values.exists())
        run.note(run.algorithm().parameterDefinition(valueField.parameter)->description(),
                 table.fields().at(values.column()).name());

    plane = Plane::choose(run, crsOfPoints(run, *this, outline, Box::around(records.places)), records.places);
    Reprojection(run, plane.dataCrs, plane.crs).apply(records.places);
    if (run.declares("WINDOW")) {
        studyWindow = outline.exists() ? outline.in(plane) : estimateWindow(run, records.places);
        describeWindow(run, window(), plane);
    }

    const std::vector<std::uint32_t> kept = selectPoints(run, *this, records);
    auto sorted = std::make_shared<std::vector<Point>>(kept.size());
    pattern = {sorted, std::vector<TypeId>(kept.size()), std::vector<double>(values.exists() ? kept.size() : 0),
               static_cast<std::size_t>(std::max(types.size(), 1))};
    ranks.resize(kept.size());
    for (std::size_t i = 0; i < kept.size(); ++i) {
        const Record& mark = records.marks[kept[i]];
        (*sorted)[i] = records.places[kept[i]];
        pattern.types[i] = mark.type;
        ranks[i] = mark.rank;
        if (values.exists()) pattern.values[i] = mark.value;
    }
    tolerance = plane.tolerance(bounds());
    run.note(tr("Number of points"), shown(pattern.size()));
    run.setNumber("POINT_COUNT", static_cast<double>(pattern.size()));
}

QString PointInput::typeName(TypeId type) const {
    if (type == otherTypes) return allOthers;
    return hasTypes() ? types.name(type) : QString();
}

SidePoints readSidePoints(Run& run, const QString& parameter, const Plane& plane, const QString& weightParameter) {
    const InputTable table(run, parameter);
    Coordinates coordinates(table, false);
    NumberColumn weights(table, table.fieldOf(weightParameter), Sign::NotNegative);
    SidePoints points;
    Omissions incomplete;
    table.forEachRow(coordinates.columns() << weights.column(), coordinates.usesGeometry(), [&](const Row& row) {
        const std::vector<Point>& places = coordinates.read(row);
        const std::optional<double> weight = weights.readOr(row, 1);
        if (places.empty() || !weight) return incomplete.add(row);
        points.places.insert(points.places.end(), places.begin(), places.end());
        points.weights.resize(points.places.size(), *weight);
        points.rows.resize(points.places.size(), row.number);
    });
    incomplete.warn(table, tr("for lack of coordinates or of a weight"));
    if (points.places.empty()) refuseEmpty(table);
    const QgsCoordinateReferenceSystem crs = coordinates.crsFor(Box::around(points.places));
    Reprojection(run, crs.isValid() ? crs : plane.dataCrs, plane.crs).apply(points.places);
    return points;
}

} // namespace semis
