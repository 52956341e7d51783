#include "processing/storage/postgres_connection.h"

#include "processing/storage/secrets.h"
#include "processing/support/refusal.h"

#include <libpq-fe.h>
#include <qgscredentials.h>

#include <QElapsedTimer>
#include <QThread>

#include <array>

namespace semis {

PostgresConnection::PostgresConnection(const QString& address, QgsProcessingFeedback& feedback) : feedback_(feedback) {
    require(connect(address));
}

PostgresConnection::PostgresConnection(const QgsDataSourceUri& address, QgsProcessingFeedback& feedback)
    : feedback_(feedback) {
    if (!connect(address.connectionInfo(true))) {
        // QGIS keeps a password that was typed, or asks for it.
        const QString realm = address.connectionInfo(false);
        QString user = address.username();
        QString password;
        require(PQconnectionNeedsPassword(session_.get()) != 0 &&
                QgsCredentials::instance()->get(realm, user, password));
        QgsDataSourceUri answered = address;
        answered.setUsername(user);
        answered.setPassword(password);
        require(connect(answered.connectionInfo(true)));
        QgsCredentials::instance()->put(realm, user, password);
    }
    if (address.hasParam("session_role")) query("SET ROLE " + quotedName(address.param("session_role")));
}

bool PostgresConnection::connect(const QString& address) {
    const QByteArray text = address.toUtf8();
    // What comes after `dbname` overrules the address, and what comes before yields to it.
    const std::array<const char*, 5> names{"connect_timeout", "application_name", "dbname", "client_encoding", nullptr};
    const std::array<const char*, 5> values{"30", "Semis", text.constData(), "UTF8", nullptr};
    session_.reset(PQconnectdbParams(names.data(), values.data(), 1), PQfinish);
    PQsetNoticeProcessor(
        session_.get(), [](void*, const char*) {}, nullptr);
    return PQstatus(session_.get()) == CONNECTION_OK;
}

void PostgresConnection::require(bool succeeded) const {
    if (!succeeded)
        throw ServerFault{
            withoutSecrets(QString::fromUtf8(PQerrorMessage(session_.get())).section("HINT:", 0, 0).simplified())};
}

void PostgresConnection::awaitAnswer() {
    QElapsedTimer timer;
    timer.start();
    for (bool hasTold = false; PQconsumeInput(session_.get()) != 0 && PQisBusy(session_.get()) != 0;) {
        if (feedback_.isCanceled()) {
            std::array<char, 256> ignored{};
            const std::shared_ptr<PGcancel> request(PQgetCancel(session_.get()), PQfreeCancel);
            PQcancel(request.get(), ignored.data(), ignored.size());
            throw Canceled();
        }
        if (timer.hasExpired(3000) && !std::exchange(hasTold, true))
            feedback_.pushInfo(tr("Waiting for the database. Another session may hold a lock on the table."));
        QThread::msleep(timer.hasExpired(50) ? 20 : 1);
    }
}

PostgresConnection::Rows PostgresConnection::answer() {
    Rows rows;
    for (;;) {
        awaitAnswer();
        const std::shared_ptr<PGresult> result(PQgetResult(session_.get()), PQclear);
        if (!result || PQresultStatus(result.get()) == PGRES_COPY_IN) return rows;
        require(PQresultStatus(result.get()) == PGRES_COMMAND_OK || PQresultStatus(result.get()) == PGRES_TUPLES_OK);
        for (int row = 0; row < PQntuples(result.get()); ++row) {
            rows << QStringList();
            for (int column = 0; column < PQnfields(result.get()); ++column)
                rows.back() << QString::fromUtf8(PQgetvalue(result.get(), row, column));
        }
    }
}

PostgresConnection::Rows PostgresConnection::query(const QString& statement, const QStringList& values) {
    QByteArrayList texts;
    std::vector<const char*> pointers;
    for (const QString& value : values) pointers.push_back((texts << value.toUtf8()).back().constData());
    require(PQsendQueryParams(session_.get(), statement.toUtf8().constData(), static_cast<int>(pointers.size()),
                              nullptr, pointers.data(), nullptr, nullptr, 0) != 0);
    return answer();
}

void PostgresConnection::copy(const QString& statement, const std::function<QByteArray()>& nextLine) {
    query(statement);
    for (QByteArray line = nextLine(); !line.isEmpty(); line = nextLine()) {
        checkCanceled(feedback_);
        require(PQputCopyData(session_.get(), line.constData(), static_cast<int>(line.size())) == 1);
    }
    require(PQputCopyEnd(session_.get(), nullptr) == 1);
    answer();
}

void PostgresConnection::commit() {
    const std::shared_ptr<PGresult> result(PQexec(session_.get(), "COMMIT"), PQclear);
    require(PQresultStatus(result.get()) == PGRES_COMMAND_OK);
}

} // namespace semis
