#include "processing/storage/postgres_table.h"

#include "processing/support/qgis_compat.h"
#include "processing/support/text.h"

#include <qgsvectorlayer.h>

namespace semis {
namespace {

/// The first that is not NULL.
QVariant firstValue(const QgsVectorLayer& rows, int column) {
    QgsFeatureIterator features = rows.getFeatures();
    for (QgsFeature feature; features.nextFeature(feature);)
        if (!compat::isNull(feature.attribute(column))) return feature.attribute(column);
    return {};
}

/// As format_type spells it.
QString typeOf(const QgsVectorLayer& rows, int column) {
    const auto type = static_cast<int>(rows.fields().at(column).type());
    if (type == QMetaType::QDateTime && firstValue(rows, column).toDateTime().timeSpec() != Qt::LocalTime)
        return "timestamp with time zone";
    static const QHash<int, QString> types{{QMetaType::Bool, "boolean"},
                                           {QMetaType::Int, "integer"},
                                           {QMetaType::LongLong, "bigint"},
                                           {QMetaType::Double, "double precision"},
                                           {QMetaType::QDate, "date"},
                                           {QMetaType::QTime, "time without time zone"},
                                           {QMetaType::QDateTime, "timestamp without time zone"},
                                           {QMetaType::QByteArray, "bytea"}};
    return types.value(type, "text");
}

QString geometryTypeOf(const QgsVectorLayer& rows) {
    const compat::WkbType type = rows.wkbType();
    const QString name = QgsWkbTypes::displayString(QgsWkbTypes::flatType(type));
    const long srid = rows.crs().postgisSrid();
    if (name == "Unknown") return "geometry";
    return "geometry(" + name + (QgsWkbTypes::hasZ(type) ? "Z" : "") + (QgsWkbTypes::hasM(type) ? "M" : "") +
           (srid > 0 ? ',' + QString::number(srid) : QString()) + ')';
}

/// In COPY's text format.
QByteArray copied(const QVariant& cell) {
    if (compat::isNull(cell)) return R"(\N)";
    if (cell.userType() == QMetaType::QByteArray) return R"(\\x)" + cell.toByteArray().toHex();
    QString text = cell.toString();
    return text.remove(QChar::Null)
        .toUtf8()
        .replace('\\', R"(\\)")
        .replace('\t', R"(\t)")
        .replace('\n', R"(\n)")
        .replace('\r', R"(\r)");
}

/// The name and the type of each column, the key first unless it is one of the fields.
PostgresConnection::Rows columnsFor(const QgsDataSourceUri& uri, const QgsVectorLayer& rows, QString& key) {
    PostgresConnection::Rows columns;
    key = uri.keyColumn().remove('"');
    const bool isGiven = !key.isEmpty();
    if (!isGiven) key = "id";
    for (int copy = 0; !isGiven && rows.fields().indexOf(key) >= 0; ++copy) key = "id_" + QString::number(copy);
    if (rows.fields().indexOf(key) < 0) columns << QStringList{key, "integer"};
    if (rows.isSpatial()) columns << QStringList{uri.geometryColumn(), geometryTypeOf(rows)};
    for (int i = 0; i < rows.fields().count(); ++i) columns << QStringList{rows.fields().at(i).name(), typeOf(rows, i)};
    return columns;
}

/// Drops a table. Returns the statements that give its rights to the next, and the names of what cannot follow.
std::pair<QStringList, QStringList> dropTable(PostgresConnection& server, const QString& table) {
    std::pair<QStringList, QStringList> remains;
    for (const QStringList& row : server.query("SELECT format('GRANT %s ON %s TO %s%s', privilege_type, $1::text, "
                                               "CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END, "
                                               "CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END) "
                                               "FROM pg_class, aclexplode(relacl) WHERE oid = $1::text::regclass",
                                               {table}))
        remains.first << row[0];
    for (const QStringList& row : server.query(
             "SELECT indexrelid::regclass::text FROM pg_index WHERE indrelid = $1::regclass AND NOT indisprimary "
             "UNION SELECT tgname FROM pg_trigger WHERE tgrelid = $1::regclass AND NOT tgisinternal "
             "UNION SELECT polname FROM pg_policy WHERE polrelid = $1::regclass "
             "UNION SELECT conname FROM pg_constraint WHERE conrelid = $1::regclass AND contype IN ('c', 'f')",
             {table}))
        remains.second << row[0];
    // Without its policies, the rights would show rows that were hidden.
    if (server.query("SELECT relrowsecurity FROM pg_class WHERE oid = $1::regclass", {table})[0][0] == "t")
        remains.first << "ALTER TABLE " + table + " ENABLE ROW LEVEL SECURITY";
    server.query("DROP TABLE " + table);
    return remains;
}

QString makeEmptyTable(PostgresConnection& server, const Destination& destination, const QgsVectorLayer& rows) {
    const QgsDataSourceUri uri(destination.uri);
    const QString& table = destination.location.table;
    QString key;
    const PostgresConnection::Rows columns = columnsFor(uri, rows, key);
    const bool exists = !server.query("SELECT to_regclass($1)", {table})[0][0].isEmpty();
    if (exists &&
        columns == server.query("SELECT attname, format_type(atttypid, atttypmod) FROM pg_attribute "
                                "WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum",
                                {table})) {
        server.query("TRUNCATE " + table + " RESTART IDENTITY");
        return {};
    }
    const auto [grants, lost] = exists ? dropTable(server, table) : std::pair<QStringList, QStringList>();
    QStringList declared;
    for (const QStringList& column : columns)
        declared << quotedName(column[0]) + ' ' + column[1] +
                        (column[0] == key && rows.fields().indexOf(key) < 0 ? " GENERATED BY DEFAULT AS IDENTITY" : "");
    server.query("CREATE TABLE " + table + " (" + declared.join(", ") + ", PRIMARY KEY (" + quotedName(key) + "))");
    if (rows.isSpatial())
        server.query("CREATE INDEX ON " + table + " USING gist (" + quotedName(uri.geometryColumn()) + ')');
    for (const QString& grant : grants) server.query(grant);
    if (lost.isEmpty()) return {};
    return tr(
        "“%1” had other columns, so it was made anew. It keeps its grants, but these indexes, constraints, triggers or "
        "policies went with the old table: %2.",
        table, plainList(lost));
}

} // namespace

QString writeToPostgres(PostgresConnection& server, const Destination& destination, QgsVectorLayer& rows) {
    QString warning = destination.appends() ? QString() : makeEmptyTable(server, destination, rows);
    QgsAttributeList filled;
    QStringList names;
    for (int column = 0; column < rows.fields().count(); ++column) {
        // A column that gets nothing, such as the key of a table that is appended to, takes its default.
        if (destination.appends() && !firstValue(rows, column).isValid()) continue;
        filled << column;
        names << quotedName(rows.fields().at(column).name());
    }
    if (rows.isSpatial()) names << quotedName(QgsDataSourceUri(destination.uri).geometryColumn());
    const QByteArray srid = "SRID=" + QByteArray::number(static_cast<qlonglong>(rows.crs().postgisSrid())) + ';';
    QgsFeatureIterator features = rows.getFeatures();
    if (rows.featureCount() == 0) return warning;
    server.copy("COPY " + destination.location.table + " (" + names.join(", ") + ") FROM STDIN", [&] {
        QgsFeature feature;
        if (!features.nextFeature(feature)) return QByteArray();
        QByteArrayList cells;
        for (const int column : filled) cells << copied(feature.attribute(column));
        if (rows.isSpatial()) cells << (feature.hasGeometry() ? srid + feature.geometry().asWkb().toHex() : copied({}));
        return QByteArray(cells.join('\t') + '\n');
    });
    return warning;
}

} // namespace semis
