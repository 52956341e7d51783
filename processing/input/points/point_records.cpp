#include "processing/input/points/point_records.h"

namespace semis {
namespace {

/// Sorts before every number, as NaN would not.
constexpr double missingValue = -infinity;

} // namespace

void refuseEmpty(const InputTable& table) {
    refuseScarce(tr("Too few points: the layer “%1” has no usable row. Check its fields, its filter and its selection.",
                    table.name()));
}

std::optional<double> PointColumns::valueOf(const Row& row) {
    if (!times) return keepsMissing ? values.readOr(row, 1).value_or(missingValue) : values.readOr(row, 1);
    const std::optional<Moment> moment = times->read(row);
    return moment ? std::optional(moment->time) : std::nullopt;
}

PointRecords::PointRecords(const InputTable& table, std::optional<Coordinates>& coordinates, PointColumns& columns,
                           Labels& types)
    : placeNames(table.run().flag(param::caseSensitive)) {
    NumberColumn& values = columns.values;
    NumberColumn& counts = columns.counts;
    auto individuals = static_cast<double>(counts.exists() ? 0 : table.rowCount());
    if (NumberColumn tally = counts; counts.exists())
        table.forEachRow([&](const Row& row) { individuals += readIndividuals(row, tally).value_or(0); });
    checkLimit(individuals, limits::points, tr("points"));
    std::vector<Point> named;
    places.reserve(static_cast<std::size_t>(individuals));
    marks.reserve(static_cast<std::size_t>(individuals));
    Omissions placeless;
    Omissions valueless;
    Omissions countless;
    table.forEachRow([&](const Row& row) {
        if (!coordinates) {
            const int place = placeNames.add(row.value(columns.place));
            named.resize(place == Labels::none ? 0 : 1);
            namedPlaces.resize(rows.size() + named.size(), place);
        }
        const std::vector<Point>& own = coordinates ? coordinates->read(row) : named;
        const std::optional<double> value = columns.valueOf(row);
        const std::optional<double> count = readIndividuals(row, counts);
        auto rank = static_cast<std::uint32_t>(rows.size());
        for (std::size_t part = 0; part < own.size(); ++part) rows.add(row.number);
        if (columns.secondValues.exists())
            secondValues.resize(rows.size(), columns.secondValues.read(row).value_or(missingValue));
        if (own.empty() && coordinates && coordinates->wasTotal(row)) return;
        if (own.empty()) return placeless.add(row);
        if (!value) return valueless.add(row);
        if (!count) return countless.add(row);
        const auto copies = static_cast<std::size_t>(*count);
        if (const std::size_t total = places.size() + copies * own.size(); total > limits::points)
            checkLimit(static_cast<double>(total), limits::points, tr("points"));
        const TypeId type = columns.type < 0 || copies == 0 ? 0 : types.add(row.value(columns.type));
        for (const Point place : own) {
            places.insert(places.end(), copies, place);
            marks.insert(marks.end(), copies, {*value, type, rank++});
        }
    });
    placeless.warn(table, coordinates ? tr("for lack of coordinates")
                                      : tr("for lack of a value in “%1”", table.fieldName(columns.place)));
    columns.secondValues.warnOfCodes();
    for (const auto& [column, omissions] : {std::tie(values, valueless), std::tie(counts, countless)}) {
        if (column.exists()) omissions.warn(table, tr("for lack of a value in “%1”", table.fieldName(column.column())));
        column.warnOfCodes();
    }
    if (places.empty()) refuseEmpty(table);
}

void PointRecords::sortTypes(const InputTable& table, const QString& field, Labels& types) {
    Run& run = table.run();
    if (types.size() == 0)
        refuse(tr("The field “%1” of the layer “%2” is empty. Choose another TYPE_FIELD.", field, table.name()));
    const std::vector<int> ranks = types.sort();
    std::size_t untyped = 0;
    for (Mark& mark : marks) {
        untyped += mark.type == Labels::none ? 1 : 0;
        mark.type = mark.type == Labels::none ? backgroundType : ranks[mark.type];
    }
    types.warn(run, field);
    if (untyped > 0)
        run.warn(tr("Points with an empty type in “%1”: %2. They count as background, and have no curve of their own.",
                    field, untyped));
}

std::vector<PointRecords::Sorted> PointRecords::takeSorted(const std::vector<bool>& isKept, const Progress& progress) {
    std::vector<Sorted> points;
    points.reserve(std::count(isKept.begin(), isKept.end(), true));
    for (std::size_t i = 0; i < isKept.size(); ++i)
        if (isKept[i]) points.push_back({places[i], marks[i]});
    places = std::vector<Point>();
    marks = std::vector<Mark>();
    const auto tieOf = [&](const Mark& mark) {
        return std::pair(secondValues.empty() ? 0 : secondValues[mark.rank], mark.rank);
    };
    std::sort(points.begin(), points.end(), [&](const Sorted& a, const Sorted& b) {
        progress.checkCanceled();
        if (!namedPlaces.empty() && namedPlaces[a.mark.rank] != namedPlaces[b.mark.rank])
            return namedPlaces[a.mark.rank] < namedPlaces[b.mark.rank];
        const auto order = a.key() <=> b.key();
        return std::is_neq(order) ? std::is_lt(order) : tieOf(a.mark) < tieOf(b.mark);
    });
    return points;
}

} // namespace semis
