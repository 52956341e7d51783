#include "processing/framework/sources.h"

#include "processing/framework/qgis_compat.h"
#include "processing/framework/refusal.h"
#include "processing/input/text_file.h"

#include <qgsproviderregistry.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include <QFileInfo>

namespace semis {
namespace {

[[noreturn]] void refuseUnreadable(const QString& name, const QVariant& value) {
    refuse(
        tr("The layer “%1” given for %2 could not be opened. Check its path and its format.", value.toString(), name));
}

VectorSource openVector(const QString& name, const QVariant& value, QgsProcessingContext& context) {
    const QgsProcessingParameterFeatureSource definition(name);
    const QVariantMap parameters{{name, value}};
    VectorSource source;
    source.features.reset(QgsProcessingParameters::parameterAsSource(&definition, parameters, context));
    if (!source.features) {
        if (!isTextTable(value.toString())) refuseUnreadable(name, value);
        return {QFileInfo(value.toString()).completeBaseName(), nullptr, value.toString(), {}, true};
    }
    source.name = source.features->sourceName();
    const auto options = value.value<QgsProcessingFeatureSourceDefinition>();
    const QVariant layerValue =
        value.canConvert<QgsProcessingFeatureSourceDefinition>() ? QVariant(options.source) : value;
    const QgsVectorLayer* layer = QgsProcessingParameters::parameterAsVectorLayer(&definition, layerValue, context);
    if (layer && layer->providerType() == "ogr") {
        const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri("ogr", layer->source());
        source.path = parts.value("path").toString();
        source.layerName = parts.value("layerName").toString();
        source.isWholeFile = !options.selectedFeaturesOnly && options.featureLimit < 0 &&
                             layer->subsetString().isEmpty() && !layer->isModified() &&
                             layer->fields().count() == layer->dataProvider()->fields().count();
    }
    return source;
}

RasterSource openRaster(const QString& name, const QVariant& value, QgsProcessingContext& context) {
    const QgsProcessingParameterRasterLayer definition(name);
    const QgsRasterLayer* layer = QgsProcessingParameters::parameterAsRasterLayer(&definition, value, context);
    if (!layer || !layer->dataProvider()) refuseUnreadable(name, value);
    return {layer->name(), std::shared_ptr<QgsRasterDataProvider>(layer->dataProvider()->clone()), layer->crs(),
            layer->source()};
}

QVariantList itemsOf(const QVariant& value) {
    return value.type() == QVariant::List || value.type() == QVariant::StringList ? value.toList()
                                                                                  : QVariantList{value};
}

} // namespace

bool isGiven(const QVariant& value) {
    if (value.type() == QVariant::List || value.type() == QVariant::StringList) return !value.toList().isEmpty();
    return !value.isNull() && !(value.type() == QVariant::String && value.toString().trimmed().isEmpty());
}

Sources::Sources(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters,
                 QgsProcessingContext& context) {
    for (const QgsProcessingParameterDefinition* definition : algorithm.parameterDefinitions()) {
        const QString name = definition->name();
        const QString type = definition->type();
        const QVariant value = parameters.value(name);
        if (!isGiven(value)) continue;
        const auto* list = dynamic_cast<const QgsProcessingParameterMultipleLayers*>(definition);
        if (type == QgsProcessingParameterRasterLayer::typeName() ||
            (list && list->layerType() == compat::rasterLayer)) {
            for (const QVariant& item : itemsOf(value)) rasters[name].push_back(openRaster(name, item, context));
        } else if (type == QgsProcessingParameterFeatureSource::typeName() || list) {
            for (const QVariant& item : itemsOf(value)) vectors[name].push_back(openVector(name, item, context));
        } else if (type == QgsProcessingParameterCrs::typeName()) {
            systems[name] = QgsProcessingParameters::parameterAsCrs(definition, parameters, context);
            if (!systems[name].isValid() && value.type() == QVariant::String)
                refuse(tr("%1: “%2” is not a known CRS. Give a code such as EPSG:2154.", name, value.toString()));
        } else if (type == QgsProcessingParameterExtent::typeName()) {
            extents[name] = QgsProcessingParameters::parameterAsExtent(definition, parameters, context);
            // QGIS lends the project's CRS to an extent that names none; bare numbers are in the data's CRS.
            const bool isBare =
                value.type() == QVariant::String && !value.toString().contains('[') && value.toString().count(',') == 3;
            if (!isBare) systems[name] = QgsProcessingParameters::parameterAsExtentCrs(definition, parameters, context);
        }
    }
}

} // namespace semis
