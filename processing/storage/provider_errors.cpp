#include "processing/storage/provider_errors.h"

#include "processing/storage/secrets.h"

#include <qgsapplication.h>
#include <qgsmessagelog.h>

#include <QThread>

#include <mutex>

namespace semis {

struct ProviderErrors::Heard {
    std::mutex mutex;
    QString first;
};

ProviderErrors::ProviderErrors(const QString& provider) : heard_(std::make_shared<Heard>()) {
    if (QStringList{"ogr", "memory", "delimitedtext"}.contains(provider)) return;
    // Services download on threads of their own. Elsewhere, another thread's failure is that of another layer.
    const bool isService = QStringList{"WFS", "OAPIF", "arcgisfeatureserver"}.contains(provider);
    const QStringList tags = isService ? QStringList{"WFS", "OAPIF", "AFSPROVIDER"}
                                       : QStringList{"PostGIS", "SpatiaLite", "Oracle", "MSSQL", "SAP HANA", "VLayer"};
    const QThread* reader = isService ? nullptr : QThread::currentThread();
    connection_ = QObject::connect(
        QgsApplication::messageLog(),
        qOverload<const QString&, const QString&, Qgis::MessageLevel>(&QgsMessageLog::messageReceived),
        [heard = heard_, tags, reader](const QString& message, const QString& tag, Qgis::MessageLevel level) {
            const bool isFailure = level == Qgis::MessageLevel::Warning || level == Qgis::MessageLevel::Critical;
            const bool isOurs = tags.contains(tag) && (!reader || reader == QThread::currentThread());
            // A server's notices, and the advice to zoom again on a wrong extent, lose no row.
            if (!isFailure || !isOurs || message.contains("NOTICE") || message.contains("zoom", Qt::CaseInsensitive))
                return;
            const std::scoped_lock lock(heard->mutex);
            if (heard->first.isEmpty()) heard->first = withoutSecrets(message).simplified().left(300);
        });
}

ProviderErrors::~ProviderErrors() { QObject::disconnect(connection_); }

QString ProviderErrors::first() const {
    const std::scoped_lock lock(heard_->mutex);
    return heard_->first;
}

} // namespace semis
