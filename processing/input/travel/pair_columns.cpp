#include "processing/input/travel/pair_columns.h"

#include "core/text/number_text.h"
#include "processing/input/travel/place_finder.h"

#include <QRegularExpression>

namespace semis {
namespace {

struct PairRole {
    FieldParameter parameter;
    const char* names;
    const char* preferred; ///< Among several that have such names.
};

constexpr std::array<PairRole, 3> pairRoles{
    {{param::originField, "^(input|origin|from|source|start|depart|départ|src|o_|in_fid)", "id$|code$"},
     {param::destinationField, "^(target|dest|to(_|$|id| )|end|arriv|dst|d_|near_fid)(?!.*rank)", "id$|code$"},
     {param::distanceField,
      "dist(?!ri)|cost|minut|time(?!stamp|zone)|dur|length|temps|coût|km|met(re|er)s|miles|seconds|hours",
      "^total|^agg"}}};

/// Those that pass, unless none does.
QgsAttributeList narrowed(const QgsAttributeList& columns, const std::function<bool(int)>& passes) {
    QgsAttributeList kept;
    std::copy_if(columns.begin(), columns.end(), std::back_inserter(kept), passes);
    return kept.isEmpty() ? columns : kept;
}

bool namesPlaces(const InputTable& table, int column, const Labels& places) {
    PlaceFinder finder(places);
    return std::any_of(table.sample().begin(), table.sample().end(), [&](const SampledRecord& row) {
        return finder.find(QString::fromStdString(row.cells[column])) != Labels::none;
    });
}

bool holdsDistances(const InputTable& table, int column) {
    return table.looksNumeric(column) ||
           std::any_of(table.sample().begin(), table.sample().end(),
                       [&](const SampledRecord& row) { return parseDuration(row.cells[column]); });
}

QgsAttributeList candidatesFor(const InputTable& table, const PairRole& role, QgsAttributeList columns,
                               const Labels& places) {
    const auto named = [&](const char* words) {
        return
            [&table, pattern = QRegularExpression(QString::fromUtf8(words), QRegularExpression::CaseInsensitiveOption)](
                int column) { return table.fieldName(column).contains(pattern); };
    };
    columns.erase(std::remove_if(columns.begin(), columns.end(), std::not_fn(named(role.names))), columns.end());
    columns = narrowed(columns, [&](int column) {
        return &role == &pairRoles.back() ? holdsDistances(table, column) : namesPlaces(table, column, places);
    });
    return narrowed(columns, named(role.preferred));
}

} // namespace

bool namesPairColumns(const Run& run) {
    return std::any_of(pairRoles.begin(), pairRoles.end(),
                       [&](const PairRole& role) { return run.has(role.parameter); });
}

PairColumns findPairColumns(const InputTable& table, const Labels& places) {
    Run& run = table.run();
    QgsAttributeList free = table.inheritedFields();
    for (const int key : free.size() > 3 ? table.schema().keys : QgsAttributeList()) free.removeAll(key);
    const bool hasThree = free.size() == 3;
    std::array<int, 3> found{};
    std::array<QString, 3> evidence;
    for (std::size_t i = 0; i < found.size(); ++i) {
        found[i] = table.fieldOf(pairRoles[i].parameter);
        evidence[i] = asGiven();
        free.removeAll(found[i]);
    }
    for (std::size_t i = 0; i < found.size(); ++i) {
        const QgsAttributeList candidates =
            found[i] < 0 ? candidatesFor(table, pairRoles[i], free, places) : QgsAttributeList();
        if (candidates.size() != 1) continue;
        found[i] = candidates[0];
        evidence[i] = tr("its name says so");
        free.removeAll(found[i]);
    }
    // Columns of other names that hold places take the roles that are left, if they are as many.
    QgsAttributeList others;
    std::copy_if(free.begin(), free.end(), std::back_inserter(others),
                 [&](int column) { return !hasThree && namesPlaces(table, column, places); });
    if (found[2] >= 0 && others.size() == std::count(found.begin(), found.end(), -1)) {
        for (std::size_t i = 0; i < 2; ++i) {
            if (found[i] >= 0) continue;
            found[i] = others.takeFirst();
            evidence[i] = tr("it is the next column that names places");
        }
    }
    const std::array subjects{tr("origins"), tr("destinations"), tr("distances")};
    for (std::size_t i = 0; i < found.size(); ++i) {
        if (found[i] < 0 && (!hasThree || free.isEmpty()))
            refuse(tr("The columns of “%1” do not tell which holds the %2. Set %3 to one of %4. ORIGIN_FIELD, "
                      "DESTINATION_FIELD and DISTANCE_FIELD name all three; a square table needs a column named after "
                      "each place.",
                      table.name(), subjects[i], pairRoles[i].parameter, quotedList(table.fields().names(), 40)));
        if (found[i] < 0) {
            found[i] = free.takeFirst();
            evidence[i] = tr("three columns are taken in the order origin, destination, distance");
        }
        run.infer({table.name(), subjects[i], table.fieldName(found[i]), evidence[i], pairRoles[i].parameter});
    }
    if (found[0] == found[1] || found[0] == found[2] || found[1] == found[2])
        refuse(tr("ORIGIN_FIELD, DESTINATION_FIELD and DISTANCE_FIELD must name three different fields."));
    return {found[0], found[1], found[2]};
}

} // namespace semis
