#pragma once

#include <qgsdatasourceuri.h>
#include <qgsprocessingfeedback.h>

#include <functional>
#include <memory>

struct pg_conn;

namespace semis {

/// What a server, or the way to it, answered in place of a result.
struct ServerFault {
    QString message;
};

/// A session with PostgreSQL that a cancel interrupts, as those of QGIS and GDAL are not. Its calls throw ServerFault
/// or Canceled. Ending it undoes what was not committed.
class PostgresConnection {
public:
    using Rows = QList<QStringList>;

    PostgresConnection(const QgsDataSourceUri& address, QgsProcessingFeedback& feedback);
    /// By a connection string of libpq's.
    PostgresConnection(const QString& address, QgsProcessingFeedback& feedback);

    /// One statement, with `values` for $1, $2 and so on.
    Rows query(const QString& statement, const QStringList& values = {});
    /// A COPY FROM STDIN, whose lines come from `nextLine` until it gives an empty one.
    void copy(const QString& statement, const std::function<QByteArray()>& nextLine);
    /// Cannot be cancelled.
    void commit();

private:
    bool connect(const QString& address);
    void require(bool succeeded) const;
    void awaitAnswer();
    Rows answer();

    QgsProcessingFeedback& feedback_;
    std::shared_ptr<pg_conn> session_;
};

} // namespace semis
