#pragma once

#include <QString>

namespace semis {

/// Where data are kept: a file, a table in a file, or a table on a server.
struct Location {
    QString path;
    QString table;  ///< Empty for the whole file. On a server, with its schema.
    QString server; ///< The provider, host, port and database; empty for a file.

    /// Of a layer's source, or of a destination. All is empty for a layer in memory or on the web.
    static Location of(const QString& provider, const QString& uri);

    /// Whether writing to one would change the other.
    bool overlaps(const Location& other) const;
};

} // namespace semis
