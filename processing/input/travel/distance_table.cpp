#include "processing/input/travel/distance_table.h"

#include "core/space/table_space.h"
#include "processing/input/table/number_column.h"
#include "processing/input/travel/pair_columns.h"
#include "processing/input/travel/place_finder.h"
#include "processing/support/topics.h"

#include <QRegularExpression>

namespace semis {
namespace {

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

NumberColumn distancesIn(const InputTable& table, int column) {
    NumberColumn numbers(table, column, Sign::NotNegative);
    numbers.allowDurations();
    return numbers;
}

/// Returns the unit of the distances, if the table tells it.
QString readLongTable(InputTable& table, const Labels& places, PlaceFinder& finder, DistanceTable& distances) {
    const PairColumns columns = findPairColumns(table, places);
    const QString name = table.fieldName(columns.distance);
    table.run().note(topic::measureDistance(),
                     tr("“%1” in the table “%2”, from “%3” to “%4”", name, table.name(),
                        table.fieldName(columns.origin), table.fieldName(columns.destination)));
    NumberColumn numbers = distancesIn(table, columns.distance);
    table.read({columns.origin, columns.destination, columns.distance}, false);
    table.forEachRow([&](const Row& row) {
        const int from = finder.find(row.cell(columns.origin));
        const int to = finder.find(row.cell(columns.destination));
        if (const std::optional<double> distance = readDistance(row, numbers);
            distance && from != Labels::none && to != Labels::none)
            distances.add(from, to, *distance);
    });
    numbers.warnOfCodes();
    if (numbers.hasDurations()) return "min";
    return table.schema().hasHeader && !name.startsWith("dist", Qt::CaseInsensitive) ? name : QString();
}

/// The columns that may be those of places: all but a leading fid.
QgsAttributeList matrixColumns(const InputTable& table) {
    QgsAttributeList columns = table.inheritedFields();
    if (columns.size() > 1 && table.fieldName(columns[0]).compare("fid", Qt::CaseInsensitive) == 0)
        columns.removeFirst();
    return columns;
}

/// Where the places of a square table are.
struct MatrixLayout {
    std::vector<std::pair<int, int>> targets; ///< Columns, and their places.
    std::vector<int> origins;                 ///< The place of each row.
};

bool namesPlacesInHeader(const InputTable& table, const Labels& places) {
    PlaceFinder finder(places);
    int found = 0;
    for (const int column : matrixColumns(table))
        found += finder.findColumn(headerOf(table, column)) == Labels::none ? 0 : 1;
    return found >= std::min(places.size(), 2);
}

/// With no header, or with names that R or a spreadsheet made up.
bool isUnnamedMatrix(const InputTable& table) {
    static const QRegularExpression madeUp(R"(^(X|V|field_|Field)\d+$)");
    const QgsAttributeList columns = matrixColumns(table);
    return columns.size() > 3 && std::all_of(columns.begin() + 1, columns.end(),
                                             [&](int column) { return table.fieldName(column).contains(madeUp); });
}

/// The first or the last column, if it names the rows; negative if neither does.
int rowNames(const InputTable& table, const QgsAttributeList& columns, const Labels& places, std::size_t targets) {
    for (const int column : {columns.first(), columns.last()}) {
        PlaceFinder finder(places);
        if (finder.findColumn(headerOf(table, column)) != Labels::none) continue;
        table.forEachRow([&](const Row& row) { finder.find(row.cell(column)); });
        const std::size_t named = std::count(finder.isListed.begin(), finder.isListed.end(), true);
        if (2 * named > std::min<std::size_t>(targets, table.rowCount())) return column;
    }
    return -1;
}

MatrixLayout readNamedMatrix(InputTable& table, const Labels& places, PlaceFinder& finder) {
    const QgsAttributeList columns = matrixColumns(table);
    MatrixLayout layout;
    QgsAttributeList needed{columns.first(), columns.last()};
    for (const int column : columns) {
        const int place = finder.findColumn(headerOf(table, column));
        if (place == Labels::none) continue;
        layout.targets.emplace_back(column, place);
        needed << column;
    }
    table.read(needed, false);
    const int names = rowNames(table, columns, places, layout.targets.size());
    if (names < 0 && table.rowCount() != columns.size())
        refuse(
            tr("The rows of the square table “%1” name no places. Put their names in the first column.", table.name()));
    if (names < 0)
        table.run().warn(
            tr("The rows of “%1” have no names, and were taken in the order of its columns.", table.name()));
    table.forEachRow([&](const Row& row) {
        layout.origins.push_back(names >= 0
                                     ? finder.find(row.cell(names))
                                     : finder.findColumn(headerOf(table, columns[static_cast<int>(row.number - 1)])));
    });
    // X1, X2... may count the columns, whatever numbers the rows bear.
    const bool countsColumns = names >= 0 && isUnnamedMatrix(table) && headerOf(table, columns[1]).endsWith('1') &&
                               headerOf(table, columns.last()).mid(1).toInt() == columns.size() - 1;
    if (countsColumns && table.rowCount() == columns.size() - 1 &&
        layout.origins[0] != finder.findColumn(headerOf(table, columns[1])))
        refuse(tr("The columns of “%1” are numbered from 1, and its rows are not. Name each column after its place.",
                  table.name()));
    return layout;
}

/// Its shape tells whether the first column or the first row names the places, which come in one order both ways.
MatrixLayout readUnnamedMatrix(InputTable& table, const Labels& places, PlaceFinder& finder) {
    const QgsAttributeList columns = matrixColumns(table);
    table.read(columns, false);
    const qint64 rows = table.rowCount();
    const auto cell = [&](qint64 row, int column) { return Row{table, row + 1}.value(columns[column]); };
    const bool isSquare = rows == columns.size();
    bool hasOwnZeros = isSquare;
    bool repeatsNames = isSquare;
    for (int i = 1; isSquare && i < columns.size(); ++i) {
        hasOwnZeros = hasOwnZeros && parseNumber(cellText(cell(i, i)).toStdString()).value == 0;
        repeatsNames = repeatsNames && cell(0, i) == cell(i, 0) && finder.find(cell(0, i)) != Labels::none &&
                       cellText(cell(0, i)).toInt() == i;
    }
    const bool hasRowNames = rows == columns.size() - 1 || repeatsNames;
    const bool hasTopNames = rows == columns.size() + 1 || repeatsNames;
    const int first = PlaceFinder(places).find(0) == Labels::none ? 1 : 0;
    if (!hasRowNames && !hasTopNames && (!hasOwnZeros || PlaceFinder(places).find(first) == Labels::none))
        refuse(tr("The table “%1” has no names for its columns. If it is square, put the names of its places in the "
                  "first column; otherwise set ORIGIN_FIELD, DESTINATION_FIELD and DISTANCE_FIELD.",
                  table.name()));
    MatrixLayout layout{.origins = std::vector(hasTopNames ? 1 : 0, Labels::none)};
    for (int column = hasRowNames ? 1 : 0; column < columns.size(); ++column) {
        const QVariant name = hasTopNames   ? cell(0, column)
                              : hasRowNames ? cell(column - 1, 0)
                                            : QVariant(column + first);
        layout.origins.push_back(finder.find(name));
        if (layout.origins.back() != Labels::none) layout.targets.emplace_back(columns[column], layout.origins.back());
    }
    table.run().warn(
        hasRowNames || hasTopNames
            ? tr("The rows and the columns of “%1” were taken to list the places in the same order.", table.name())
            : tr("The table “%1” names no places, so they were numbered from %2, in the order of its rows.",
                 table.name(), first));
    return layout;
}

/// Returns the unit of the distances, if the table tells it.
QString readMatrix(const InputTable& table, const MatrixLayout& layout, DistanceTable& distances) {
    table.run().note(topic::measureDistance(), tr("the square table “%1”, from its rows to its columns", table.name()));
    table.run().infer({table.name(), tr("distances"), tr("a matrix, from its rows to its columns"),
                       tr("it has a column for each place"), param::distanceField});
    std::vector<NumberColumn> numbers;
    for (const auto& [column, place] : layout.targets) numbers.push_back(distancesIn(table, column));
    table.forEachRow([&](const Row& row) {
        const int from = layout.origins[row.number - 1];
        for (std::size_t i = 0; from != Labels::none && i < numbers.size(); ++i)
            if (const std::optional<double> distance = readDistance(row, numbers[i]))
                distances.add(from, layout.targets[i].second, *distance);
    });
    for (std::size_t i = 0; i < std::min<std::size_t>(numbers.size(), 5); ++i) numbers[i].warnOfCodes();
    return std::any_of(numbers.begin(), numbers.end(), std::mem_fn(&NumberColumn::hasDurations)) ? "min" : "";
}

QString readPairs(InputTable& table, const Labels& places, PlaceFinder& finder, DistanceTable& distances) {
    const bool mayBeMatrix = !namesPairColumns(table.run());
    if (mayBeMatrix && namesPlacesInHeader(table, places))
        return readMatrix(table, readNamedMatrix(table, places, finder), distances);
    if (mayBeMatrix && isUnnamedMatrix(table))
        return readMatrix(table, readUnnamedMatrix(table, places, finder), distances);
    return readLongTable(table, places, finder, distances);
}

void recordGaps(Run& run, const QString& table, const DistanceTable::Summary& summary) {
    if (summary.fillers > 0)
        run.warn(tr("One half of “%1” is filled with zeros, which were taken for the distances of the other half: %2.",
                    table, summary.fillers));
    if (summary.zeros > 0)
        run.warn(tr("Distances of 0 between two different places in “%1”, which were used: %2. If 0 stands for an "
                    "unknown distance, list it in MISSING_VALUES.",
                    table, summary.zeros));
    if (summary.oneWay == 0) return;
    run.infer({.layer = table,
               .subject = tr("pairs given one way"),
               .finding = summary.isDirected ? tr("%1, closed the other way", summary.oneWay)
                                             : tr("%1, the same both ways", summary.oneWay),
               .evidence =
                   summary.isDirected ? tr("many others are given both ways") : tr("few or none are given both ways")});
    if (summary.isDirected)
        run.warn(tr("The table “%1” gives pairs both ways, so those that it gives one way only are out of reach in the "
                    "other direction: %2.",
                    table, summary.oneWay));
}

} // namespace

void declareDistanceTable(Form& form) {
    form.addGroup(Release::Second, [&] {
        form.source(param::distanceTable, tr("Table of distances between places"), compat::anyTable)
            .help(tr("Rows of origin, destination and distance, or a square matrix. Pairs that are given one way only "
                     "hold both ways, and a missing one is out of reach."));
        form.field(param::placeField, tr("Place field"))
            .help(tr("Each point's place in that table. The points then need no coordinates."));
    });
    form.addGroup(Release::Third, [&] {
        const QString help = tr("Leave it empty if the names of the columns make it plain.");
        form.field(param::originField, tr("Origin field of that table"), param::distanceTable).help(help);
        form.field(param::destinationField, tr("Destination field of that table"), param::distanceTable).help(help);
        form.field(param::distanceField, tr("Distance field of that table"), param::distanceTable).help(help);
    });
}

TabledSpace readDistanceTable(Run& run, const Labels& places, std::span<const std::uint32_t> placeOfPoints) {
    InputTable table(run, param::distanceTable);
    PlaceFinder finder(places);
    DistanceTable distances(places.size());
    const QString unit = readPairs(table, places, finder, distances);
    table.forget();
    QStringList missing;
    for (int place = 0; place < places.size(); ++place)
        if (!finder.isListed[place]) missing << places.name(place);
    if (missing.size() == places.size())
        refuse(tr("The table “%1” names none of the places of “%2”, such as %3. Check PLACE_FIELD.", table.name(),
                  run.text(param::placeField), quotedList(missing, 3)));
    if (!missing.isEmpty())
        run.warn(tr("Places that the table “%1” does not name, whose points are out of reach of all others: %2 (%3).",
                    table.name(), missing.size(), quotedList(missing)));

    const DistanceTable::Summary summary = run.compute(
        [&](const Progress& progress) { return std::move(distances).intoSpace(placeOfPoints, progress); }, 0.02);
    if (summary.conflicts > 0)
        run.warn(tr("Pairs of places with several distances, of which the shortest was kept: %1.", summary.conflicts));
    recordGaps(run, table.name(), summary);
    const std::size_t sites = summary.space->siteCount();
    run.note(tr("Places"), shown(sites));
    if (summary.pairs == 0 && sites > 1)
        refuse(tr("The table “%1” gives no distance between two places of “%2”. Check its columns.", table.name(),
                  run.text(param::placeField)));
    if (const std::size_t joined = (summary.pairs + (summary.isDirected ? summary.oneWay : 0)) / 2;
        joined < sites * (sites - 1) / 2)
        run.warn(tr("Pairs of places without a distance, which are beyond every reach: %1 of %2.",
                    sites * (sites - 1) / 2 - joined, sites * (sites - 1) / 2));
    return {summary.space, unit.isEmpty() ? tr("table units") : unit};
}

} // namespace semis
