#include "processing/provider.h"

#include "processing/algorithms/catalog.h"

#include <qgsapplication.h>

#include <QTranslator>

// Qt's macro must stand outside any namespace.
static void loadSemisResources() {
    Q_INIT_RESOURCE(semis);
    Q_INIT_RESOURCE(translations);
}

namespace semis {

namespace {

/// QGIS deletes a provider with its plugin, while dialogs and runs still point to it. They get this one instead, which
/// is never registered.
Provider& lastingProvider() {
    static Provider* const lasting = [] {
        auto* provider = new Provider({});
        auto* translator = new QTranslator(provider);
        if (translator->load(":/semis/semis_" + QgsApplication::locale().left(2)))
            QCoreApplication::installTranslator(translator);
        return provider;
    }();
    return *lasting;
}

} // namespace

Provider::Provider(QString folder) : folder_(std::move(folder)) { loadSemisResources(); }

QString Provider::longName() const { return semis::tr("Semis: spatial structure statistics"); }

QIcon Provider::icon() const { return QIcon(svgIconPath()); }

void Provider::loadAlgorithms() {
    Provider& lasting = lastingProvider();
    for (const auto recipe : recipes::all) addAlgorithm(new Algorithm(recipe(), folder_ + "/manual", lasting));
}

} // namespace semis
