#include "processing/input/travel/distance_table.h"

#include "core/space/table_space.h"
#include "processing/input/table/number_column.h"

#include <QRegularExpression>

#include <unordered_map>

namespace semis {
namespace {

/// Finds the places that a table names, each spelling once.
class PlaceFinder {
public:
    explicit PlaceFinder(const Labels& places) : isListed(places.size()), places_(places) {}

    int find(const QVariant& name) {
        int place = places_.find(name);
        // A text file does not tell the number 3 from the code 3.
        bool isNumber = false;
        const double number = name.toString().toDouble(&isNumber);
        if (place == Labels::none && isNumber && !name.toString().startsWith('0')) place = places_.find(number);
        if (place != Labels::none) isListed[place] = true;
        return place;
    }

    int find(const StoredCell& cell) {
        const auto [known, isNew] = byBytes_.try_emplace(cell.bytes);
        if (isNew) known->second = find(cell.value());
        return known->second;
    }

    std::vector<bool> isListed;

private:
    const Labels& places_;
    std::unordered_map<std::string_view, int> byBytes_;
};

QString headerOf(const InputTable& table, int column) {
    return table.schema().header.value(column, table.fieldName(column));
}

/// Routing tools write an infinity between places that no path joins.
std::optional<double> readDistance(const Row& row, NumberColumn& numbers) {
    const StoredCell cell = row.cell(numbers.column());
    static constexpr std::array<std::string_view, 5> endless{"inf", "Inf", "INF", "Infinity", "∞"};
    if (cell.isNumber() ? cell.number() == infinity
                        : std::find(endless.begin(), endless.end(), cell.bytes) != endless.end())
        return std::nullopt;
    return numbers.read(row);
}

/// The origin, the destination and the distance.
QgsAttributeList longColumns(const InputTable& table) {
    QgsAttributeList columns = table.inheritedFields();
    for (const int key : columns.size() > 3 ? table.schema().keys : QgsAttributeList()) columns.removeAll(key);
    QgsAttributeList named;
    for (const char* words : {"^(input|origin|from|source|start|depart|départ)", "^(target|dest|to(_|$|id)|end|arriv)",
                              "dist|cost|minut|time|dur|length|temps|coût|km"}) {
        const QRegularExpression pattern(QString::fromUtf8(words), QRegularExpression::CaseInsensitiveOption);
        QgsAttributeList matches;
        std::copy_if(columns.begin(), columns.end(), std::back_inserter(matches), [&](int column) {
            return !named.contains(column) && pattern.match(table.fieldName(column)).hasMatch();
        });
        if (matches.size() == 1) named << matches;
    }
    if (named.size() < 3 && columns.size() != 3)
        refuse(tr("The table “%1” needs three columns, for the origin, the destination and the distance, or else a "
                  "column named after each place. It has %2.",
                  table.name(), quotedList(table.fields().names())));
    return named.size() == 3 ? named : columns;
}

/// Returns the name of the distances.
QString readLongTable(InputTable& table, PlaceFinder& finder, DistanceTable& distances) {
    const QgsAttributeList columns = longColumns(table);
    table.run().note(tr("Measure of distance"),
                     tr("“%1” in the table “%2”, from “%3” to “%4”", table.fieldName(columns[2]), table.name(),
                        table.fieldName(columns[0]), table.fieldName(columns[1])));
    NumberColumn numbers(table, columns[2], Sign::NotNegative);
    table.read(columns, false);
    table.forEachRow([&](const Row& row) {
        const int from = finder.find(row.cell(columns[0]));
        const int to = finder.find(row.cell(columns[1]));
        if (const std::optional<double> distance = readDistance(row, numbers);
            distance && from != Labels::none && to != Labels::none)
            distances.add(from, to, *distance);
    });
    numbers.warnOfCodes();
    return table.schema().hasHeader && !table.fieldName(columns[2]).startsWith("dist", Qt::CaseInsensitive)
               ? table.fieldName(columns[2])
               : QString();
}

/// The columns that may be those of places: all but a leading fid.
QgsAttributeList matrixColumns(const InputTable& table) {
    QgsAttributeList columns = table.inheritedFields();
    if (columns.size() > 1 && table.fieldName(columns[0]).compare("fid", Qt::CaseInsensitive) == 0)
        columns.removeFirst();
    return columns;
}

bool isSquare(const InputTable& table, const Labels& places) {
    PlaceFinder finder(places);
    int found = 0;
    for (const int column : matrixColumns(table)) found += finder.find(headerOf(table, column)) == Labels::none ? 0 : 1;
    return found >= std::min(places.size(), 2);
}

/// The first or the last column, if it names the rows; negative if neither does.
int rowNames(InputTable& table, const QgsAttributeList& columns, const Labels& places, std::size_t targets) {
    for (const int column : {columns.first(), columns.last()}) {
        PlaceFinder finder(places);
        if (finder.find(headerOf(table, column)) != Labels::none) continue;
        table.forEachRow([&](const Row& row) { finder.find(row.cell(column)); });
        const std::size_t named = std::count(finder.isListed.begin(), finder.isListed.end(), true);
        if (2 * named > std::min<std::size_t>(targets, table.rowCount())) return column;
    }
    return -1;
}

void readSquareTable(InputTable& table, const Labels& places, PlaceFinder& finder, DistanceTable& distances) {
    table.run().note(tr("Measure of distance"),
                     tr("the square table “%1”, from its rows to its columns", table.name()));
    const QgsAttributeList columns = matrixColumns(table);
    std::vector<std::pair<int, NumberColumn>> targets;
    QgsAttributeList needed{columns.first(), columns.last()};
    for (const int column : columns) {
        const int place = finder.find(headerOf(table, column));
        if (place == Labels::none) continue;
        targets.emplace_back(place, NumberColumn(table, column, Sign::NotNegative));
        if (column != needed[0] && column != needed[1]) needed << column;
    }
    table.read(needed, false);
    const int names = rowNames(table, columns, places, targets.size());
    if (names < 0 && table.rowCount() != columns.size())
        refuse(
            tr("The rows of the square table “%1” name no places. Put their names in the first column.", table.name()));
    if (names < 0)
        table.run().warn(
            tr("The rows of “%1” have no names, and were taken in the order of its columns.", table.name()));
    table.forEachRow([&](const Row& row) {
        const int from = names >= 0 ? finder.find(row.cell(names))
                                    : finder.find(headerOf(table, columns[static_cast<int>(row.number - 1)]));
        for (auto target = targets.begin(); from != Labels::none && target != targets.end(); ++target)
            if (const std::optional<double> distance = readDistance(row, target->second))
                distances.add(from, target->first, *distance);
    });
    for (std::size_t i = 0; i < std::min<std::size_t>(targets.size(), 5); ++i) targets[i].second.warnOfCodes();
}

} // namespace

void declareDistanceTable(Form& form) {
    form.addGroup(Release::Second, [&] {
        form.source("DISTANCE_TABLE", tr("Table of distances between places"), compat::anyTable)
            .help(tr("Rows of origin, destination and distance, or a square matrix. A pair given one way holds both "
                     "ways, and a missing one is out of reach."));
        form.field("PLACE_FIELD", tr("Place field"))
            .help(tr("Each point's place in that table. The points then need no coordinates."));
    });
}

TabledSpace readDistanceTable(Run& run, const Labels& places, std::span<const std::uint32_t> placeOfPoints) {
    InputTable table(run, "DISTANCE_TABLE");
    PlaceFinder finder(places);
    DistanceTable distances(places.size());
    QString unit;
    if (isSquare(table, places))
        readSquareTable(table, places, finder, distances);
    else
        unit = readLongTable(table, finder, distances);
    table.forget();
    QStringList missing;
    for (int place = 0; place < places.size(); ++place)
        if (!finder.isListed[place]) missing << places.name(place);
    if (missing.size() == places.size())
        refuse(tr("The table “%1” names none of the places of “%2”, such as %3. Check PLACE_FIELD.", table.name(),
                  run.text("PLACE_FIELD"), quotedList(missing, 3)));
    if (!missing.isEmpty())
        run.warn(tr("Places that the table “%1” does not name, whose points are out of reach of all others: %2 (%3).",
                    table.name(), missing.size(), quotedList(missing)));

    const DistanceTable::Summary summary = run.compute(
        [&](const Progress& progress) { return std::move(distances).intoSpace(placeOfPoints, progress); }, 0.02);
    if (summary.conflicts > 0)
        run.warn(tr("Pairs of places with several distances, of which the shortest was kept: %1.", summary.conflicts));
    const std::size_t sites = summary.space->siteCount();
    run.note(tr("Places"), shown(sites));
    if (summary.pairs == 0 && sites > 1)
        refuse(tr("The table “%1” gives no distance between two places of “%2”. Check its columns.", table.name(),
                  run.text("PLACE_FIELD")));
    if (summary.pairs < sites * (sites - 1))
        run.warn(tr("Pairs of places without a distance, which are beyond every reach: %1 of %2.",
                    (sites * (sites - 1) - summary.pairs) / 2, sites * (sites - 1) / 2));
    return {summary.space, unit.isEmpty() ? tr("table units") : unit};
}

} // namespace semis
