#pragma once

#include "processing/storage/destinations.h"
#include "processing/storage/postgres_connection.h"

class QgsVectorLayer;

namespace semis {

/// Writes `rows` to a resolved destination, within the session's transaction. A table that has the same columns is
/// emptied and filled, and so keeps all that hangs on it. Returns a warning if one had to be made anew.
QString writeToPostgres(PostgresConnection& server, const Destination& destination, QgsVectorLayer& rows);

} // namespace semis
