#include "processing/storage/server_table.h"

#include <qgsabstractdatabaseproviderconnection.h>
#include <qgsprovidermetadata.h>
#include <qgsproviderregistry.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerexporter.h>

#include <QUuid>

namespace semis {
namespace {

QString quotedName(QString name) { return '"' + name.replace('"', "\"\"") + '"'; }

} // namespace

ServerTable::ServerTable(Destination destination, QgsVectorLayer& rows, const QgsCoordinateTransformContext& context)
    : destination_(std::move(destination)), rows_(rows), context_(context) {}

ServerTable::~ServerTable() {
    if (!temporary_.isEmpty()) execute("DROP TABLE IF EXISTS " + qualified(temporary_));
}

QString ServerTable::qualified(const QString& table) const {
    const QString schema = QgsDataSourceUri(destination_.uri).schema();
    return (schema.isEmpty() ? QString() : quotedName(schema) + '.') + quotedName(table);
}

QString ServerTable::execute(const QString& statements) const {
    try {
        const std::unique_ptr<QgsAbstractProviderConnection> connection(QgsProviderRegistry::instance()
                                                                            ->providerMetadata(destination_.provider)
                                                                            ->createConnection(destination_.uri, {}));
        if (auto* database = dynamic_cast<QgsAbstractDatabaseProviderConnection*>(connection.get()))
            database->executeSql(statements);
        return {};
    } catch (const QgsException& error) {
        return error.what();
    }
}

void ServerTable::exportTo(const QString& uri) {
    QgsVectorLayerExporter exporter(uri, destination_.provider, rows_.fields(), rows_.wkbType(), rows_.crs(), true,
                                    destination_.options.createOptions);
    QgsFeatureIterator features = rows_.getFeatures();
    if (exporter.errorCode() != Qgis::VectorExportResult::Success || !exporter.QgsFeatureSink::addFeatures(features) ||
        !exporter.flushBuffer() || exporter.errorCount() > 0)
        refuseUnwritable(destination_.text, exporter.errorMessage());
}

void ServerTable::upload() {
    if (destination_.provider != "postgres" || destination_.appends()) return;
    temporary_ = "semis_" + QUuid::createUuid().toString(QUuid::Id128);
    QgsDataSourceUri uri(destination_.uri);
    uri.setTable(temporary_);
    exportTo(uri.uri(false));
}

void ServerTable::commit() {
    if (destination_.appends()) {
        QgsVectorLayer table(destination_.uri, {}, destination_.provider,
                             QgsVectorLayer::LayerOptions(context_, false));
        QgsFeatureList features;
        QgsFeatureIterator rows = rows_.getFeatures();
        for (QgsFeature feature; rows.nextFeature(feature);) features << feature;
        // In one call, which providers make one transaction.
        if (!table.isValid() || !table.dataProvider()->addFeatures(features))
            refuseUnwritable(destination_.text, table.isValid() ? table.dataProvider()->lastError() : QString());
        return;
    }
    if (temporary_.isEmpty()) return exportTo(destination_.uri);
    const QString table = QgsDataSourceUri(destination_.uri).table();
    // PostgreSQL runs the statements of one query as one transaction.
    const QString complaint = execute("DROP TABLE IF EXISTS " + qualified(table) + "; ALTER TABLE " +
                                      qualified(temporary_) + " RENAME TO " + quotedName(table));
    if (!complaint.isEmpty()) refuseUnwritable(destination_.text, complaint);
    temporary_.clear();
}

} // namespace semis
