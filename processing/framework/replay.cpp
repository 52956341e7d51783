#include "processing/framework/replay.h"

#include "processing/storage/secrets.h"
#include "processing/storage/sources.h"
#include "processing/support/qgis_compat.h"
#include "processing/support/text.h"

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

QVariantMap rowsChosenBy(const QgsProcessingFeatureSourceDefinition& source, QgsProcessingContext& context) {
    QVariantMap chosen{{"limit", source.featureLimit}, {"filter", compat::filterExpression(source)}};
    const auto* layer =
        qobject_cast<const QgsVectorLayer*>(layerNamedBy(source.source.value(context.expressionContext()), context));
    QVariantList ids;
    for (const QgsFeatureId id : layer ? layer->selectedFeatureIds() : QgsFeatureIds()) ids << id;
    if (source.selectedFeaturesOnly) chosen["selection"] = ids;
    return chosen;
}

/// What was set on a layer, and is not in its source.
QStringList gapsOf(const QgsMapLayer& layer) {
    const auto* vector = qobject_cast<const QgsVectorLayer*>(&layer);
    const QgsDataProvider* provider = layer.dataProvider();
    if (layer.providerType() == "memory") return {tr("it is a temporary layer")};
    QStringList gaps;
    if (vector && vector->isModified()) gaps << tr("it has unsaved edits");
    if (vector && provider && vector->fields().count() != vector->dataProvider()->fields().count())
        gaps << tr("it has virtual or joined fields");
    if (provider && layer.crs() != provider->crs()) gaps << tr("its CRS was set in QGIS");
    return gaps;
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
            QStringList untold;
            if (item.userType() == qMetaTypeId<QgsProcessingFeatureSourceDefinition>()) {
                const auto source = item.value<QgsProcessingFeatureSourceDefinition>();
                if (source.selectedFeaturesOnly || source.featureLimit >= 0 ||
                    !compat::filterExpression(source).isEmpty()) {
                    untold << tr("only some of its features were used");
                    chosenRows[name] = rowsChosenBy(source, context);
                }
                item = source.source.value(context.expressionContext());
            }
            const QgsMapLayer* layer = layerTypes.contains(definition->type()) ? layerNamedBy(item, context) : nullptr;
            const bool isTemporary = layer && layer->providerType() == "memory";
            if (layer) untold << gapsOf(*layer);
            QString text = item.toString();
            if (text.isEmpty() && !layer) text = definition->valueAsPythonString(item, context).section('\'', 1, -2);
            if (layer) text = isTemporary ? layer->name() : pathOf(*layer);
            const bool mayBeSource = layerTypes.contains(definition->type()) ||
                                     definition->type() == QgsProcessingParameterExtent::typeName();
            if (mayBeSource && !isTemporary) {
                if (holdsSecret(text)) gaps << tr("The password or key of %1 is left out.", name);
                text = shownSource(text);
            }
            if (!untold.isEmpty())
                gaps << tr("The command does not give %1 as this run had it, because %2. Save that layer to a file, "
                           "and name the file instead.",
                           name, untold.join(tr("; ")));
            texts << (layer ? layer->id() : text);
            if (text != definition->defaultValue().toString()) arguments << name + '=' + text;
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
