#include "processing/storage/location.h"

#include "processing/storage/files.h"

#include <qgsdatasourceuri.h>
#include <qgsproviderregistry.h>

#include <QFileInfo>
#include <QRegularExpression>

namespace semis {
namespace {

/// The archive that holds a virtual path, or else the path.
QString onDisk(const QString& path) {
    static const QRegularExpression archive(R"(^/vsi(?:zip|gzip|tar)/\{?(.*?\.(?:zip|gz|tar|tgz))(?:[/}].*)?$)",
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = archive.match(path);
    return match.hasMatch() ? match.captured(1) : path;
}

} // namespace

Location Location::of(const QString& provider, const QString& uri) {
    static const QRegularExpression connection("^(PG|postgresql|MSSQL|OCI|HANA|ODBC|MySQL):",
                                               QRegularExpression::CaseInsensitiveOption);
    if (QStringList{"postgres", "postgresraster", "mssql", "oracle", "hana"}.contains(provider))
        return {.table = QgsDataSourceUri(uri).quotedTablename(), .server = provider, .uri = uri};
    if (uri.contains(connection)) return {.server = throughGdal, .uri = uri};
    if (provider == "spatialite") {
        const QgsDataSourceUri parts(uri);
        return {parts.database(), parts.table()};
    }
    const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(provider, uri);
    Location location{parts.value("vsiPrefix").toString() + parts.value("path").toString() +
                          parts.value("vsiSuffix").toString(),
                      parts.value("layerName").toString()};
    // A query may read any table of its file.
    if (parts.value("subset").toString().contains("select ", Qt::CaseInsensitive)) return {location.path};
    if (provider == "ogr" && location.table.isEmpty() && isDatabaseFile(location.path))
        location.table = layersIn(location.path).value(parts.value("layerId").toInt());
    return location;
}

bool Location::overlaps(const Location& other) const {
    const bool isSameTable = table.compare(other.table, Qt::CaseInsensitive) == 0;
    if (!server.isEmpty() || !other.server.isEmpty()) return server == other.server && isSameTable;
    if (path.isEmpty() || other.path.isEmpty()) return false;
    if (isSameFile(onDisk(path), onDisk(other.path)))
        return !isDatabaseFile(path) || table.isEmpty() || other.table.isEmpty() || isSameTable;
    // Some formats are folders.
    if (QFileInfo(other.path).isDir() && !other.table.isEmpty() &&
        isSameFile(path, other.path + '/' + other.table + '.' + suffixOf(path)))
        return true;
    const auto family = [](const QString& file) { return QStringList{file} + partsOf(file) + annexesOf(file); };
    const QStringList theirs = family(other.path);
    for (const QString& mine : QStringList{path} + partsOf(path))
        if (std::any_of(theirs.begin(), theirs.end(), [&](const QString& file) { return isSameFile(mine, file); }))
            return true;
    return false;
}

} // namespace semis
