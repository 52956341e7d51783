#pragma once

#include "processing/storage/destinations.h"
#include "processing/storage/files.h"

#include <optional>

namespace semis {

/// A transaction on a GeoPackage or SQLite file. Nothing in the file changes unless it is committed.
class DatabaseTransaction {
public:
    /// Creates the file if there is none. `title` names it in messages. With a `feedback`, waits for any other writer.
    DatabaseTransaction(const QString& path, QString title, QgsProcessingFeedback* feedback = nullptr);
    ~DatabaseTransaction();
    DatabaseTransaction(const DatabaseTransaction&) = delete;
    DatabaseTransaction& operator=(const DatabaseTransaction&) = delete;

    /// Replaces the destination's table with that of the GeoPackage `staged`, or appends to it.
    void copyTable(const QString& staged, const Destination& destination, const QgsFeedback& feedback);
    /// Makes `qml` the table's default style, unless a user has stored another.
    void storeStyle(const QString& table, const QString& qml);
    void commit();

private:
    void require(bool succeeded) const;
    OGRLayer* createLike(OGRLayer& source, const QString& table);
    OGRLayer* styleTable();

    QString title_;
    bool mayCommit_ = false;
    GDALDatasetUniquePtr file_;
    bool isOpen_ = false;
};

/// The tables and views behind a table or view of a database file; nothing if SQLite cannot tell.
std::optional<QStringList> tablesReadBy(const QString& path, const QString& table);

/// Refuses unless the file can grow by twice `bytes`: SQLite needs room even to roll back.
void requireRoom(const QString& path, qint64 bytes, const QString& scratch);

} // namespace semis
