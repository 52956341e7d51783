#include "processing/provider.h"

#include "processing/algorithms/catalog.h"

// Qt's macro must stand outside any namespace.
static void loadSemisResources() { Q_INIT_RESOURCE(semis); }

namespace semis {

Provider::Provider() { loadSemisResources(); }

QString Provider::longName() const { return semis::tr("Semis: spatial structure statistics"); }

QIcon Provider::icon() const { return QIcon(svgIconPath()); }

void Provider::loadAlgorithms() {
    for (const auto recipe : recipes::all) addAlgorithm(new Algorithm(recipe()));
}

} // namespace semis
