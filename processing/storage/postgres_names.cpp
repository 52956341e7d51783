#include "processing/storage/postgres_names.h"

#include "processing/storage/postgres_connection.h"
#include "processing/support/text.h"

#include <QRegularExpression>

namespace semis {
namespace {

/// Equal on a replica too. Two servers that match by chance cost only a refusal.
const QString databaseId = "(SELECT oid FROM pg_database WHERE datname = current_database())";

enum class Reads { No, Yes, Unknown };

/// A statement locks all that it reads, through views, partitions and functions too, and the server lists the locks.
Reads readsTable(PostgresConnection& server, const QStringList& sources, const QString& table) {
    server.query("BEGIN READ ONLY");
    for (const QString& source : sources) server.query("EXPLAIN ANALYZE SELECT * FROM " + source);
    const QStringList found =
        server
            .query("SELECT bool_or(" + databaseId +
                       " || '/' || c.oid = $1), bool_or(relkind = 'f') "
                       "FROM pg_locks JOIN pg_class c ON c.oid = relation WHERE pid = pg_backend_pid()",
                   {table})
            .front();
    if (found[0] == "t") return Reads::Yes;
    // A foreign table and a link read through another session.
    return sources.isEmpty() || found[1] == "t" || sources.join(' ').contains("dblink") ? Reads::Unknown : Reads::No;
}

Reads readsThroughGdal(const QString& uri, const QString& table, QgsProcessingFeedback& feedback) {
    static const QRegularExpression layer(R"(^PG:([^|]*)\|layername=([^|(]*)[^|]*(\|geometrytype=\w+)?$)");
    static const QRegularExpression ownOptions(R"(\b(tables|schemas|active_schema)=\S*)");
    const QRegularExpressionMatch parts = layer.match(uri);
    if (!parts.hasMatch()) return Reads::Unknown;
    PostgresConnection server(parts.captured(1).remove(ownOptions), feedback);
    QStringList sources;
    // In whichever schema GDAL takes as its own.
    for (const QStringList& row :
         server.query("SELECT c.oid::regclass FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace "
                      "WHERE relkind IN ('r', 'v', 'm', 'p', 'f') AND lower($1) IN (lower(relname), lower(nspname || "
                      "'.' || relname))",
                      {parts.captured(2)}))
        sources << row[0];
    return readsTable(server, sources, table);
}

Reads reads(const Location& input, const QString& table, QgsProcessingFeedback& feedback) {
    try {
        if (input.server == Location::throughGdal) return readsThroughGdal(input.uri, table, feedback);
        if (!input.server.startsWith("postgres")) return Reads::No;
        const QgsDataSourceUri uri(input.uri);
        PostgresConnection server(uri, feedback);
        const QString source = uri.table().startsWith('(') ? uri.table() + " AS query" : uri.quotedTablename();
        return readsTable(server, {uri.sql().isEmpty() ? source : source + " WHERE " + uri.sql()}, table);
    } catch (const ServerFault&) {
        return Reads::Unknown;
    }
}

} // namespace

void resolveOnPostgres(Destination& destination, const std::vector<Location>& inputs, QgsProcessingFeedback& feedback) {
    QgsDataSourceUri uri(destination.uri);
    PostgresConnection server(uri, feedback);
    // As in QGIS, a bare name is looked for along the search path, but made in its first schema.
    const PostgresConnection::Rows rows = server.query(
        "SELECT nspname, $2::text::name = $2::text, has_schema_privilege(n.oid, 'CREATE'), relkind, " + databaseId +
            " || '/' || c.oid, "
            "concat_ws('/', extract(epoch FROM pg_postmaster_start_time()), current_database()), "
            "EXISTS (SELECT FROM pg_inherits WHERE inhparent = c.oid), has_table_privilege(c.oid, 'INSERT') "
            "FROM pg_namespace n LEFT JOIN pg_class c ON relnamespace = n.oid AND relname = $2::text::name "
            "WHERE CASE WHEN $1 <> '' THEN nspname = $1::text::name WHEN $3 THEN pg_table_is_visible(c.oid) ELSE "
            "nspname = current_schema() END",
        {uri.schema(), uri.table(), destination.appends() ? "t" : "f"});
    enum Column { Schema, NameFits, MayCreate, Kind, Table, Database, HasChildren, MayInsert };
    const auto require = [&](bool holds, const QString& reason) {
        if (!holds) refuseUnwritable(destination.text, reason);
    };
    require(!rows.isEmpty() && !uri.table().isEmpty(), tr("Check the names of the schema and of the table."));
    const QStringList& found = rows.front();
    const bool exists = !found[Table].isEmpty();
    require(found[NameFits] == "t", tr("The server would cut this name short. Choose a shorter one."));
    require(found[exists ? MayInsert : MayCreate] == "t", tr("You do not have the right to write there."));
    require(!exists || destination.appends() || (found[Kind] == "r" && found[HasChildren] == "f"),
            tr("This name is that of a view, or of a table that others are part of. Choose another."));
    for (const Location& input : exists ? inputs : std::vector<Location>()) {
        const Reads answer = reads(input, found[Table], feedback);
        require(answer != Reads::Yes, tr("It is also an input of this run."));
        if (answer == Reads::Unknown) refuseUntraced(destination.text);
    }
    uri.setSchema(found[Schema]);
    destination.uri = uri.uri(false);
    destination.location = {.table = uri.quotedTablename(), .server = found[Database]};
}

} // namespace semis
