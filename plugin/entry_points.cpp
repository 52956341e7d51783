// What the Python files call. No exception may cross into Python.

#include "processing/provider.h"
#include "processing/widgets/widgets.h"

#include <qgsapplication.h>
#include <qgsprocessingregistry.h>

#include <QPointer>

namespace {

QPointer<semis::Provider> provider;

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

Q_DECL_EXPORT void* semisNewWidget(const QgsProcessingParameterDefinition* parameter, int isBatch) noexcept {
    return semis::newWidget(parameter, isBatch != 0);
}

Q_DECL_EXPORT void semisUnload() noexcept {
    if (provider) QgsApplication::processingRegistry()->removeProvider(provider);
}
}
