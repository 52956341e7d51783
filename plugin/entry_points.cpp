// What the Python files call. No exception may cross into Python.

#include "processing/desktop/desktop.h"
#include "processing/provider.h"
#include "processing/widgets/widgets.h"

#include <qgsapplication.h>
#include <qgsprocessingregistry.h>

#include <QJsonDocument>
#include <QPointer>

namespace {

QPointer<semis::Provider> provider;
QPointer<semis::Desktop> desktop;

} // namespace

extern "C" {

/// Returns whether the provider is registered.
Q_DECL_EXPORT bool semisLoadProvider(const char* folder) noexcept try {
    if (provider) return true;
    provider = new semis::Provider(QString::fromUtf8(folder));
    return QgsApplication::processingRegistry()->addProvider(provider);
} catch (...) {
    return false;
}

/// `openDialog` gets an algorithm's id or a model's path, and parameters in JSON.
Q_DECL_EXPORT bool semisStartDesktop(QgisInterface* qgis, const char* folder,
                                     void (*openDialog)(const char*, const char*)) noexcept try {
    if (provider && !desktop)
        desktop = new semis::Desktop(*qgis, *provider, QString::fromUtf8(folder),
                                     [openDialog](const QString& algorithm, const QVariantMap& parameters) {
                                         openDialog(algorithm.toUtf8().constData(),
                                                    QJsonDocument::fromVariant(parameters).toJson().constData());
                                     });
    return true;
} catch (...) {
    return false;
}

Q_DECL_EXPORT void* semisNewWidget(const QgsProcessingParameterDefinition* parameter, int isBatch) noexcept {
    return semis::newWidget(parameter, isBatch != 0);
}

Q_DECL_EXPORT void semisUnload() noexcept {
    delete desktop;
    if (provider) QgsApplication::processingRegistry()->removeProvider(provider);
}
}
