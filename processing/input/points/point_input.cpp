#include "processing/input/points/point_input.h"

#include "core/geometry/circle_reach.h"
#include "core/network/network_space.h"
#include "core/support/columns.h"
#include "processing/input/geometry/placement.h"
#include "processing/input/geometry/rounding.h"
#include "processing/input/points/point_records.h"
#include "processing/input/points/replicates.h"
#include "processing/input/travel/distance_table.h"
#include "processing/input/travel/network_input.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

/// The layers whose CRS points without one take.
struct Surroundings {
    explicit Surroundings(Run& run) : outline(run) {
        if (run.has(param::network)) lines.emplace(run, param::network);
    }

    WindowOutline outline;
    std::optional<InputTable> lines;
};

QgsCoordinateReferenceSystem crsOfPoints(Run& run, const PointInput& input, const Surroundings& around,
                                         const Box& bounds) {
    QgsCoordinateReferenceSystem crs = input.coordinates->crsFor(bounds);
    // A small plot's coordinates can pass for degrees, while its outline shows that they are not.
    if (crs.isValid() && !(crs.isGeographic() && around.outline.isMislabelled())) return crs;
    const bool followsLines = around.lines && !around.outline.crs().isValid();
    crs = crs.isValid() ? QgsCoordinateReferenceSystem()
                        : plausibleCrs(run, input.table.name(),
                                       followsLines ? around.lines->crs() : around.outline.crs(), bounds);
    const QString other = followsLines ? tr("the network") : tr("the window");
    recordCrs(run, input.table.name(), crs, crs.isValid() ? tr("it has none, and %1 has this one", other) : QString(),
              param::inputCrs);
    if (crs.isValid())
        run.warn(tr("The points have no CRS, and were taken to be in that of %1, %2. Set INPUT_CRS if they are not.",
                    other, crs.userFriendlyIdentifier()));
    return crs;
}

void warnOfStrays(Run& run, const PointInput& input, const PointRecords& records, std::span<const std::size_t> strays) {
    QStringList rows;
    for (const std::size_t stray : strays) rows << shown(records.rows.at(records.marks[stray].rank));
    rows.removeDuplicates();
    if (!rows.isEmpty())
        run.warn(tr("Layer “%1”: rows that lie very far from all the others: %2. If they are failed geocodings or lost "
                    "signs, correct them, or give a window that leaves them out.",
                    input.table.name(), plainList(rows)));
}

Placement placeRecords(Run& run, const PointInput& input, Setting setting, const Surroundings& around,
                       PointRecords& records) {
    if (input.metric == Metric::Table) {
        const std::vector<int> ranks = records.placeNames.sort();
        for (int& place : records.namedPlaces) place = ranks[place];
        records.placeNames.warn(run, run.text(param::placeField));
        return {.isKept = std::vector(records.places.size(), true)};
    }
    const QgsCoordinateReferenceSystem crs = crsOfPoints(run, input, around, boundsWithoutCodes(records.places));
    if (input.metric == Metric::GreatCircle) return placeOnGlobe(run, input.table.name(), records.places, crs);
    Placement placement =
        placePoints(run, input.table.name(), records.places, crs, around.outline, setting == Setting::Window);
    warnOfStrays(run, input, records, placement.strays);
    return placement;
}

} // namespace

void declarePoints(Form& form, const QString& label, const QString& help) {
    form.source(param::input, label, compat::anyTable).help(help);
    declareCoordinates(form);
    form.field(param::countField, tr("Count field"))
        .optional()
        .advanced()
        .since(Release::Second)
        .help(tr("For rows that stand for several individuals at one place: how many."));
    declareRounding(form);
    form.result("POINT_COUNT", tr("Number of points"));
}

void declareWeights(Form& form) {
    form.field(param::weightField, tr("Weight field"))
        .optional()
        .help(tr("The size of one individual, such as its basal area or its number of employees."));
}

PointInput::PointInput(Run& run, Setting setting, const NumberFields& fields, Rows rows)
    : sharedTable(std::make_shared<InputTable>(run, param::input)), metric(readMetric(run)),
      types(run.flag(param::caseSensitive)), source_(std::make_shared<Source>()) {
    source_->setting = setting;
    if (metric != Metric::Table) coordinates.emplace(table);
    PointColumns columns{.values = {table, table.fieldOf(fields.first), fields.sign},
                         .secondValues = {table, table.fieldOf(fields.second), fields.sign},
                         .counts = {table, table.fieldOf(param::countField), Sign::NotNegative},
                         .type = table.fieldOf(param::typeField),
                         .place = table.fieldOf(param::placeField),
                         .keepsMissing = fields.keepsMissing};
    if (columns.type >= 0) typeField = table.fieldName(columns.type);
    Surroundings around(run);
    const int replicateColumn = table.fieldOf(param::replicateField);
    const QgsAttributeList suspects = coordinates ? likelyReplicateFields(table) : QgsAttributeList();

    if (rows == Rows::Keep)
        table.readAll();
    else
        table.read((coordinates ? coordinates->columns() : QgsAttributeList())
                       << columns.type << columns.place << columns.values.column() << columns.secondValues.column()
                       << columns.counts.column() << replicateColumn << suspects,
                   coordinates && coordinates->usesGeometry());
    if (fields.isTime) timeScale = columns.times.emplace(table, columns.values.column()).scale();
    PointRecords records(table, coordinates, columns, types);
    Replicates replicates = replicateColumn >= 0 ? Replicates(table, replicateColumn, records) : Replicates();
    cautionOfStacks(table, suspects, records);
    if (rows == Rows::Forget) table.forget();
    if (hasTypes()) records.sortTypes(table, typeField, types);
    run.note(topic::points(), table.name());
    for (const FieldParameter parameter : {fields.first, fields.second, param::countField})
        if (run.has(parameter))
            run.note(run.algorithm().parameterDefinition(parameter)->description(),
                     table.fieldName(table.fieldOf(parameter)));

    Placement placement = placeRecords(run, *this, setting, around, records);
    const TravelNetwork travel = around.lines ? readNetwork(*around.lines, records.places, placement) : TravelNetwork();
    network = travel.lines;
    plane = placement.plane;
    studyWindow = std::move(placement.window);
    if (replicateColumn >= 0) replicates.place(run, around.outline, plane, records, placement.isKept);
    applyResolution(run, records.places, plane.unit);

    takePoints(run, records, placement.isKept, fields, rows, replicates);
    carry(param::weightField);

    source_->lattice = std::move(placement.lattice);
    source_->placeNames = std::move(records.placeNames);
    source_->travelUnit = travel.unit;
    source_->windows = std::move(replicates.windows);
    replicateNames = replicates.labels.names();
    if (replicateNames.isEmpty()) complete(run);
    run.note(topic::numberPoints(), shown(pattern.size()));
    run.setNumber("POINT_COUNT", static_cast<double>(pattern.size()));
}

PointInput::PointInput(Run& run, const PointInput& whole, int replicate)
    : sharedTable(whole.sharedTable), metric(whole.metric), coordinates(whole.coordinates), typeField(whole.typeField),
      types(whole.types), plane(whole.plane), network(whole.network), source_(whole.source_) {
    const auto own = [&](const auto& values) {
        std::decay_t<decltype(values)> some;
        for (std::size_t i = 0; !values.empty() && i < source_->members[replicate].size(); ++i)
            some.push_back(values[source_->members[replicate][i]]);
        return some;
    };
    pattern = {std::make_shared<const std::vector<Point>>(own(whole.places())), own(whole.pattern.types),
               own(whole.pattern.values), whole.pattern.typeCount};
    namedPlaces = own(whole.namedPlaces);
    for (const auto& [field, values] : whole.numbers) numbers[field] = own(values);
    if (pattern.size() < 2)
        refuseScarce(tr("Too few points: the layer “%1” has %2 to analyse, and at least %3 are needed.", table.name(),
                        pattern.size(), 2));
    studyWindow = source_->windows.empty() ? whole.studyWindow : source_->windows[replicate];
    complete(run);
}

void PointInput::complete(Run& run) {
    if (metric == Metric::Plane && source_->setting == Setting::Window) finishWindow(run);
    // Parallel streets, and not rounding, give a step on one axis alone, or a wider one to some of the points.
    if (Lattice lattice = source_->lattice; network && lattice.step.x > 0 && lattice.step.y > 0) {
        lattice.coarseStep = 0;
        recording.lattice =
            layLattice(run, table.name(), lattice, plane, Box::around(network->nodes()), pattern.size());
    }
    tolerance = plane.tolerance(bounds());
    if (metric != Metric::Plane || source_->setting == Setting::Space) buildSpace(run);
}

void PointInput::takePoints(Run& run, PointRecords& records, const std::vector<bool>& isKept,
                            const NumberFields& fields, Rows rows, const Replicates& replicates) {
    source_->members.resize(replicates.labels.size());
    std::vector<PointRecords::Sorted> points =
        run.compute([&](const Progress& progress) { return records.takeSorted(isKept, progress); }, 0.01);
    auto sorted = std::make_shared<std::vector<Point>>(points.size());
    pattern = {sorted, std::vector<TypeId>(points.size()), {}, static_cast<std::size_t>(std::max(types.size(), 1))};
    ranks.resize(rows == Rows::Keep ? points.size() : 0);
    namedPlaces.resize(coordinates ? 0 : points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        (*sorted)[i] = points[i].place;
        pattern.types[i] = points[i].mark.type;
        if (rows == Rows::Keep) ranks[i] = points[i].mark.rank;
        if (!source_->members.empty())
            source_->members[replicates.byRank[points[i].mark.rank]].push_back(static_cast<std::uint32_t>(i));
        if (!coordinates) namedPlaces[i] = records.namedPlaces[points[i].mark.rank];
    }
    using Sorted = PointRecords::Sorted;

    if (run.has(fields.first))
        numbers[fields.first] = columnOf(points, [](const Sorted& point) { return point.mark.value; });
    if (run.has(fields.second))
        numbers[fields.second] =
            columnOf(points, [&](const Sorted& point) { return records.secondValues[point.mark.rank]; });
}

void PointInput::carry(FieldParameter field) {
    if (const auto column = numbers.extract(field)) pattern.values = std::move(column.mapped());
}

void PointInput::finishWindow(Run& run) {
    if (!studyWindow) {
        studyWindow = estimateWindow(run, places());
        run.infer({table.name(), tr("window"), run.choiceLabel(param::windowEstimate), tr("none was given"),
                   "WINDOW, EXTENT"});
    }
    if (run.has(param::windowSurveyed) && run.choiceIndex(param::windowSurveyed) == 1)
        studyWindow = cutToHull(run, *studyWindow, places());
    describeWindow(run, window(), plane);
    studyWindow->circleReach = circleReach(window());
    recording.lattice = layLattice(run, table.name(), source_->lattice, plane, window().bounds(), pattern.size());
    if (studyWindow->span) recording.pin(pattern, studyWindow->corners);
}

void PointInput::buildSpace(Run& run) {
    if (metric == Metric::Table) {
        const TabledSpace tabled = readDistanceTable(run, source_->placeNames, namedPlaces);
        std::tie(space, plane.unit, tolerance) = std::tuple(tabled.space, tabled.unit, 0.0);
    } else if (metric == Metric::GreatCircle) {
        space = run.compute([&, radius = globeRadius(plane)](const Progress&) { return sphereSpace(places(), radius); },
                            0.01);
        tolerance = 4 * tieTolerance(space->diameter());
    } else if (metric == Metric::Network) {
        space = run.compute([&](const Progress& progress) { return networkSpace(network, places(), progress); }, 0.01);
        // A path adds up the rounding of many lengths.
        tolerance = 64 * plane.tolerance(Box::around(network->nodes())) * network->cost() / network->length();
        plane.unit = source_->travelUnit;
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

} // namespace semis
