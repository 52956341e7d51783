#include "processing/framework/replay.h"

#include "processing/storage/sources.h"
#include "processing/support/qgis_compat.h"

#include <qgsdatasourceuri.h>
#include <qgsprocessingcontext.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include <QRegularExpression>

namespace semis {
namespace {

QString forShell(QString argument) {
    static const QRegularExpression plain(R"(\A[\w=.,:/+-]+\z)");
    return plain.match(argument).hasMatch() ? argument : '\'' + argument.replace('\'', R"('\'')") + '\'';
}

const QgsMapLayer* layerNamedBy(const QVariant& value, QgsProcessingContext& context) {
    if (const auto* layer = qobject_cast<QgsMapLayer*>(value.value<QObject*>())) return layer;
    return QgsProcessingUtils::mapLayerFromString(value.toString(), context, false);
}

QString pathOf(const QgsMapLayer& layer) {
    const bool isFile = layer.providerType() == "ogr" || layer.providerType() == "gdal";
    return isFile ? layer.source() : layer.providerType() + "://" + layer.source();
}

} // namespace

Replay::Replay(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values, QgsProcessingContext& context)
    : arguments{"qgis_process", "run", "semis:" + algorithm.name(), "--"} {
    const QStringList layerTypes{QgsProcessingParameterFeatureSource::typeName(),
                                 QgsProcessingParameterRasterLayer::typeName(),
                                 QgsProcessingParameterMultipleLayers::typeName()};
    for (const QgsProcessingParameterDefinition* definition : algorithm.parameterDefinitions()) {
        const QString name = definition->name();
        if (const auto* output = dynamic_cast<const QgsProcessingDestinationParameter*>(definition)) {
            const bool isSink = output->type() == QgsProcessingParameterFeatureSink::typeName();
            if (values.contains(name))
                arguments << name + '=' + name.toLower() + '.' + (isSink ? "gpkg" : output->defaultFileExtension());
            continue;
        }
        QStringList texts;
        for (QVariant item : values.contains(name) ? itemsOf(values[name]) : QVariantList()) {
            if (item.userType() == qMetaTypeId<QgsProcessingFeatureSourceDefinition>()) {
                const auto source = item.value<QgsProcessingFeatureSourceDefinition>();
                isComplete = isComplete && !source.selectedFeaturesOnly && source.featureLimit < 0 &&
                             compat::filterExpression(source).isEmpty();
                item = source.source.value(context.expressionContext());
            }
            const QgsMapLayer* layer = layerTypes.contains(definition->type()) ? layerNamedBy(item, context) : nullptr;
            const auto* vector = qobject_cast<const QgsVectorLayer*>(layer);
            const bool isTemporary = layer && layer->providerType() == "memory";
            isComplete = isComplete && !isTemporary && !(vector && vector->isModified());
            QString text = item.toString();
            if (text.isEmpty() && !layer) text = definition->valueAsPythonString(item, context).section('\'', 1, -2);
            text = QgsDataSourceUri::removePassword(layer ? pathOf(*layer) : text);
            texts << (layer ? layer->id() : text);
            if (text != definition->defaultValue().toString())
                arguments << name + '=' + (isTemporary ? layer->name() : text);
        }
        if (!texts.isEmpty()) inProject[name] = texts.size() == 1 ? QVariant(texts[0]) : QVariant(texts);
    }
}

QString Replay::command(const QVariantMap& found) const {
    QStringList words;
    for (const QString& argument : arguments) words << forShell(argument);
    for (auto value = found.begin(); value != found.end(); ++value)
        if (!inProject.contains(value.key()) && !compat::isNull(*value)) words << value.key() + '=' + value->toString();
    return words.join(' ');
}

} // namespace semis
