#include "processing/input/distance_table.h"

#include "core/space/table_space.h"
#include "processing/input/number_column.h"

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
        if (const std::optional<double> distance = numbers.read(row);
            distance && from != Labels::none && to != Labels::none)
            distances.add(from, to, *distance);
    });
    numbers.warnOfCodes();
    return table.schema().hasHeader && !table.fieldName(columns[2]).startsWith("dist", Qt::CaseInsensitive)
               ? table.fieldName(columns[2])
               : QString();
}

void readSquareTable(InputTable& table, int names, PlaceFinder& finder, DistanceTable& distances) {
    table.run().note(tr("Measure of distance"),
                     tr("the square table “%1”, from its rows to its columns", table.name()));
    std::vector<std::pair<int, NumberColumn>> targets;
    QgsAttributeList columns{names};
    for (const int column : table.inheritedFields()) {
        const int place = column > names ? finder.find(headerOf(table, column)) : Labels::none;
        if (place == Labels::none) continue;
        targets.emplace_back(place, NumberColumn(table, column, Sign::NotNegative));
        columns << column;
    }
    table.read(columns, false);
    table.forEachRow([&](const Row& row) {
        const int from = finder.find(row.cell(names));
        for (auto target = targets.begin(); from != Labels::none && target != targets.end(); ++target)
            if (const std::optional<double> distance = target->second.read(row))
                distances.add(from, target->first, *distance);
    });
    for (std::size_t i = 0; i < std::min<std::size_t>(targets.size(), 5); ++i) targets[i].second.warnOfCodes();
}

/// The column that names the rows of a square table; negative if the table is not one.
int squareNames(const InputTable& table, const Labels& places) {
    const int names = table.fields().count() > 1 && table.fieldName(0).compare("fid", Qt::CaseInsensitive) == 0 ? 1 : 0;
    PlaceFinder finder(places);
    int found = 0;
    for (int column = names + 1; column < table.fields().count(); ++column)
        found += finder.find(headerOf(table, column)) == Labels::none ? 0 : 1;
    return found >= std::min(places.size(), 2) ? names : -1;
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
    if (const int names = squareNames(table, places); names >= 0)
        readSquareTable(table, names, finder, distances);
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
    if (summary.pairs < sites * (sites - 1))
        run.warn(tr("Pairs of places without a distance, which are beyond every reach: %1 of %2.",
                    (sites * (sites - 1) - summary.pairs) / 2, sites * (sites - 1) / 2));
    return {summary.space, unit.isEmpty() ? tr("table units") : unit};
}

} // namespace semis
