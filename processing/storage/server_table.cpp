#include "processing/storage/server_table.h"

#include "processing/storage/postgres_names.h"
#include "processing/storage/postgres_table.h"

#include <qgscredentials.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerexporter.h>

namespace semis {
namespace {

template <class Work> auto refusingFaults(const QString& title, const Work& work) {
    try {
        return work();
    } catch (const ServerFault& fault) {
        refuseUnwritable(title, fault.message);
    }
}

std::unique_ptr<QgsVectorLayer> existingLayer(const Destination& destination,
                                              const QgsCoordinateTransformContext& context) {
    QgsVectorLayer::LayerOptions options(context, false);
    options.skipCrsValidation = true;
    return std::make_unique<QgsVectorLayer>(destination.uri, QString(), destination.provider, options);
}

void writeThroughQgis(const Destination& destination, QgsVectorLayer& rows,
                      const QgsCoordinateTransformContext& context) {
    QgsFeatureIterator features = rows.getFeatures();
    if (destination.appends()) {
        const std::unique_ptr<QgsVectorLayer> table = existingLayer(destination, context);
        QgsFeatureList all;
        for (QgsFeature feature; features.nextFeature(feature);) all << feature;
        // In one call, which providers make one transaction.
        if (!table->isValid() || !table->dataProvider()->addFeatures(all))
            refuseUnwritable(destination.text, table->isValid() ? table->dataProvider()->lastError() : QString());
        return;
    }
    QgsVectorLayerExporter exporter(destination.withGeometry(rows.isSpatial()).uri(false), destination.provider,
                                    rows.fields(), rows.wkbType(), rows.crs(), true, destination.options.createOptions);
    if (exporter.errorCode() != Qgis::VectorExportResult::Success || !exporter.QgsFeatureSink::addFeatures(features) ||
        !exporter.flushBuffer() || exporter.errorCount() > 0)
        refuseUnwritable(destination.text, exporter.errorMessage());
}

} // namespace

void resolveOnServer(Destination& destination, const std::vector<Location>& inputs, QgsProcessingFeedback& feedback) {
    destination.uri = destination.withGeometry(true).uri(false);
    if (destination.provider == "postgres")
        return refusingFaults(destination.text, [&] { resolveOnPostgres(destination, inputs, feedback); });
    const auto mayRead = [&](const Location& input) {
        return input.server == destination.provider || input.server == Location::throughGdal;
    };
    if (std::any_of(inputs.begin(), inputs.end(), mayRead) && existingLayer(destination, {})->isValid())
        refuseUntraced(destination.text);
}

QString layerOnServer(const Destination& destination, bool hasGeometry) {
    QgsDataSourceUri uri = destination.withGeometry(hasGeometry);
    if (const QString password = uri.password(); !password.isEmpty()) {
        uri.setPassword({});
        QgsCredentials::instance()->put(uri.connectionInfo(false), uri.username(), password);
    }
    return QgsProcessingUtils::encodeProviderKeyAndUri(destination.provider, uri.uri(false));
}

QString ServerTables::upload(const Destination& destination, QgsVectorLayer& rows) {
    if (destination.provider != "postgres") {
        elsewhere_.emplace_back(&destination, &rows);
        return {};
    }
    return refusingFaults(destination.text, [&] {
        const QgsDataSourceUri uri(destination.uri);
        const QString key = destination.location.server + '/' + uri.username();
        if (!sessions_.contains(key))
            sessions_.emplace(key, Session{destination.text, {uri, feedback_}}).first->second.connection.query("BEGIN");
        return writeToPostgres(sessions_.at(key).connection, destination, rows);
    });
}

void ServerTables::commit(const QgsCoordinateTransformContext& context) {
    for (const auto& [destination, rows] : elsewhere_) writeThroughQgis(*destination, *rows, context);
    for (auto& entry : sessions_) refusingFaults(entry.second.title, [&] { entry.second.connection.commit(); });
}

} // namespace semis
