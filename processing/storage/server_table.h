#pragma once

#include "processing/storage/destinations.h"

class QgsVectorLayer;

namespace semis {

/// A table on its way to a database server. PostgreSQL gets it under a temporary name, and swaps the two in one
/// transaction; other servers get it only when it is committed.
class ServerTable {
public:
    /// `rows` outlives this.
    ServerTable(Destination destination, QgsVectorLayer& rows, const QgsCoordinateTransformContext& context);
    ~ServerTable();
    ServerTable(const ServerTable&) = delete;
    ServerTable& operator=(const ServerTable&) = delete;

    void upload();
    void commit();

private:
    void exportTo(const QString& uri);
    QString qualified(const QString& table) const;
    /// The server's complaint, if any.
    QString execute(const QString& statements) const;

    Destination destination_;
    QgsVectorLayer& rows_;
    QgsCoordinateTransformContext context_;
    QString temporary_;
};

} // namespace semis
