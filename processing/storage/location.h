#pragma once

#include <QString>

namespace semis {

/// Where data are kept: a file, a table in a file, or a table on a server.
struct Location {
    QString path;
    QString table; ///< Empty for the whole file. On a server, with its schema.
    QString
        server;  ///< The provider, or `throughGdal`; for a destination on PostgreSQL, the database. Empty for a file.
    QString uri; ///< On a server. It may hold a password.

    static constexpr const char* throughGdal = "GDAL";

    /// Of a layer's source, or of a destination. All is empty for a layer in memory or on the web.
    static Location of(const QString& provider, const QString& uri);

    /// Whether writing to one would change the other. What an input reads on a server, only the server knows.
    bool overlaps(const Location& other) const;
};

} // namespace semis
