#pragma once

#include "processing/storage/destinations.h"
#include "processing/storage/postgres_connection.h"

class QgsVectorLayer;

namespace semis {

/// Completes a destination on a server. Refuses one that cannot be written, or that an input may read.
void resolveOnServer(Destination& destination, const std::vector<Location>& inputs, QgsProcessingFeedback& feedback);

/// What names the layer once it is written. It holds no password: QGIS remembers that until it quits.
QString layerOnServer(const Destination& destination, bool hasGeometry);

/// The tables of a run on their way to database servers. PostgreSQL gets all those of a database in one transaction;
/// other servers get each only when it is committed.
class ServerTables {
public:
    explicit ServerTables(QgsProcessingFeedback& feedback) : feedback_(feedback) {}

    /// `destination` and `rows` outlive this. Returns a warning, if there is one.
    QString upload(const Destination& destination, QgsVectorLayer& rows);
    void commit(const QgsCoordinateTransformContext& context);

private:
    struct Session {
        QString title;
        PostgresConnection connection;
    };

    QgsProcessingFeedback& feedback_;
    std::map<QString, Session> sessions_;
    std::vector<std::pair<const Destination*, QgsVectorLayer*>> elsewhere_;
};

} // namespace semis
