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

Provider::Provider(QString folder) : folder_(std::move(folder)) {
    loadSemisResources();
    // It leaves with the provider, which owns it.
    auto* translator = new QTranslator(this);
    if (translator->load(":/semis/semis_" + QgsApplication::locale().left(2)))
        QCoreApplication::installTranslator(translator);
}

QString Provider::longName() const { return semis::tr("Semis: spatial structure statistics"); }

QIcon Provider::icon() const { return QIcon(svgIconPath()); }

void Provider::loadAlgorithms() {
    for (const auto recipe : recipes::all) addAlgorithm(new Algorithm(recipe(), folder_ + "/manual/reference.html"));
}

} // namespace semis
