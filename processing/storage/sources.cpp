#include "processing/storage/sources.h"

#include "processing/storage/database_file.h"
#include "processing/storage/encoding.h"
#include "processing/storage/files.h"
#include "processing/storage/layer_view.h"
#include "processing/storage/secrets.h"
#include "processing/storage/shapefile.h"
#include "processing/storage/text_file.h"
#include "processing/storage/virtual_file.h"
#include "processing/support/parameters.h"
#include "processing/support/refusal.h"

#include <qgsapplication.h>
#include <qgsprocessingregistry.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsreferencedgeometry.h>
#include <qgssettings.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerjoininfo.h>
#include <qgsvirtuallayerdefinition.h>

#include <QFileInfo>

namespace semis {
namespace {

QString pathIn(const QString& uri) { return QFileInfo::exists(uri) ? uri : uri.section('|', 0, 0); }

/// Collects the files and tables behind layers.
class Tracer {
public:
    Tracer(std::vector<Location>& touched, QgsProcessingContext& context) : touched_(touched), context_(context) {}

    void trace(const QString& provider, const QString& uri) {
        if (provider == "virtual") traceQuery(uri);
        const Location location = touched_.emplace_back(Location::of(provider, uri));
        if (isDatabaseFile(location.path) && !location.table.isEmpty() && provider != "gdal")
            for (const QString& table :
                 tablesReadBy(location.path, location.table.section('(', 0, 0)).value_or(QStringList{QString()}))
                touched_.push_back({location.path, table});
        if (suffixOf(location.path) != "vrt" || wrappers_.contains(resolved(location.path))) return;
        wrappers_ << resolved(location.path);
        for (const QString& part : sourcesOfVrt(location.path)) trace("gdal", part);
    }

    void trace(const QgsMapLayer* layer) {
        if (!layer || std::exchange(seen_[layer], true)) return;
        trace(layer->providerType(), layer->source());
        for (const QgsMapLayerDependency& other : layer->dependencies()) trace(loaded(other.layerId()));
        if (const auto* vector = qobject_cast<const QgsVectorLayer*>(layer))
            for (const QgsVectorLayerJoinInfo& join : vector->vectorJoins()) trace(join.joinLayer());
    }

    /// The layer that a value is, or names among those that are already open.
    QgsMapLayer* loaded(const QVariant& value) const {
        if (auto* layer = qobject_cast<QgsMapLayer*>(value.value<QObject*>())) return layer;
        return QgsProcessingUtils::mapLayerFromString(value.toString(), context_, false);
    }

private:
    void traceQuery(const QString& uri) {
        const auto definition = QgsVirtualLayerDefinition::fromUrl(QUrl::fromEncoded(uri.toUtf8()));
        for (const QgsVirtualLayerDefinition::SourceLayer& layer : definition.sourceLayers()) {
            if (layer.isReferenced())
                trace(QgsProject::instance()->mapLayer(layer.reference()));
            else
                trace(layer.provider(), layer.source());
        }
    }

    std::vector<Location>& touched_;
    QgsProcessingContext& context_;
    std::map<const QgsMapLayer*, bool> seen_;
    QStringList wrappers_;
};

InvalidShapes invalidShapesOf(const QgsProcessingFeatureSourceDefinition& options,
                              const QgsProcessingContext& context) {
    const bool isOwn = options.flags.testFlag(compat::ownGeometryCheck);
    const auto check = isOwn ? options.geometryCheck : context.invalidGeometryCheck();
    if (check == compat::skipInvalid) return InvalidShapes::LeaveOut;
    // The Processing plugin asks for a stop until its settings are first saved, which is nobody's choice.
    const bool isFactorySetting = !isOwn && QgsApplication::processingRegistry()->providerById("script") &&
                                  !QgsSettings().contains("Processing/Configuration/FILTER_INVALID_GEOMETRIES");
    return check == compat::abortOnInvalid && !isFactorySetting ? InvalidShapes::Refuse : InvalidShapes::Repair;
}

/// QGIS hands each feature over as a temporary layer of this name. A model's own have the names of their steps.
bool isIteratedFeature(const QgsVectorLayer& layer, QgsProcessingContext& context) {
    return layer.name() == "output" && layer.providerType() == "memory" && layer.featureCount() == 1 &&
           context.temporaryLayerStore()->mapLayer(layer.id()) &&
           context.expressionContext().indexOfScope("algorithm_inputs") < 0;
}

GivenText givenText(const QVariantMap& parameters) {
    static const QHash<QString, char> words{{"tab", '\t'},  {"\\t", '\t'},      {"space", ' '}, {"blank", ' '},
                                            {"comma", ','}, {"semicolon", ';'}, {"pipe", '|'}};
    GivenText given;
    if (parameters.contains(param::encoding)) given.encoding = knownEncoding(parameters[param::encoding].toString());
    const QString separator = parameters.value(param::separator).toString().trimmed().toLower();
    if (separator.isEmpty()) return given;
    given.separator = words.value(separator, separator.size() == 1 ? separator[0].toLatin1() : '\0');
    if (given.separator <= 0 || given.separator == '"')
        refuse(tr("SEPARATOR: “%1” is not a separator. Give one character, or the word tab or space.", separator));
    return given;
}

int wantedDimension(const QgsProcessingParameterDefinition& definition) {
    const auto* source = dynamic_cast<const QgsProcessingParameterFeatureSource*>(&definition);
    const QList<int> types = source ? source->dataTypes() : QList<int>();
    if (types == QList<int>{static_cast<int>(compat::lineLayer)}) return 1;
    return types == QList<int>{static_cast<int>(compat::polygonLayer)} ? 2 : 0;
}

VectorSource openVector(const QVariant& given, const GivenText& text, QgsProcessingContext& context, Tracer& tracer) {
    const auto options = given.value<QgsProcessingFeatureSourceDefinition>();
    QVariant value = given;
    if (given.canConvert<QgsProcessingFeatureSourceDefinition>())
        value = options.source.value(context.expressionContext());
    const bool choosesRows =
        options.selectedFeaturesOnly || options.featureLimit >= 0 || !compat::filterExpression(options).isEmpty();
    auto* layer = qobject_cast<QgsVectorLayer*>(tracer.loaded(value));
    VectorSource source;
    if (!layer && !choosesRows && namesFile(value)) {
        source = {QFileInfo(pathIn(value.toString())).completeBaseName(), value.toString(), pathIn(value.toString())};
        // SaTScan's files differ only by their extensions.
        if (hasSatScanSuffix(source.path)) source.name = QFileInfo(source.path).fileName();
        source.given = text;
        tracer.trace("ogr", source.uri);
    } else {
        const QgsProcessingParameterFeatureSource definition(param::input);
        if (!layer) layer = QgsProcessingParameters::parameterAsVectorLayer(&definition, value, context);
        if (!layer || !layer->isValid()) refuseUnreadable(layer ? layer->source() : value.toString());
        source = sourceOfLayer(*layer, text, options);
        source.isIteration = value.userType() == QMetaType::QString && isIteratedFeature(*layer, context);
        tracer.trace(layer);
    }
    source.invalidShapes = invalidShapesOf(options, context);
    return source;
}

RasterSource openRaster(const QVariant& value, QgsProcessingContext& context, Tracer& tracer) {
    const auto* layer = qobject_cast<QgsRasterLayer*>(tracer.loaded(value));
    // As a layer, the file would get an .aux.xml of statistics.
    if (!layer && QFileInfo::exists(value.toString())) {
        tracer.trace("gdal", value.toString());
        return {QFileInfo(value.toString()).baseName(), value.toString()};
    }
    const QgsProcessingParameterRasterLayer definition(param::input);
    if (!layer) layer = QgsProcessingParameters::parameterAsRasterLayer(&definition, value, context);
    if (!layer || !layer->dataProvider()) refuseUnreadable(value.toString());
    tracer.trace(layer);
    const QgsRasterDataProvider& provider = *layer->dataProvider();
    RasterSource source{withoutSecrets(layer->name()),
                        layer->source(),
                        nullptr,
                        layer->crs(),
                        provider.userNoDataValues(1),
                        !provider.sourceHasNoDataValue(1) || provider.useSourceNoDataValue(1)};
    if (layer->providerType() != "gdal" || source.uri.contains('|')) source.provider.reset(provider.clone());
    return source;
}

/// QGIS lends the project's CRS to an extent that names none, but bare numbers are in the data's CRS.
bool isBareExtent(const QVariant& value) {
    if (value.userType() == qMetaTypeId<QgsRectangle>() || value.userType() == qMetaTypeId<QgsGeometry>()) return true;
    return value.userType() == QMetaType::QString && !value.toString().contains('[') &&
           value.toString().count(',') == 3;
}

} // namespace

void refuseUnreadable(const QString& source) {
    refuse(tr("The layer “%1” could not be opened. Check its path or its address, and that the file is whole.",
              shownSource(source)));
}

void refuseDamaged(const QString& layer, const QString& symptom) {
    refuse(tr("The layer “%1” is cut short or damaged: %2. Copy or export it again; if it has just changed, reload it.",
              layer, withoutSecrets(symptom)));
}

QVariantList itemsOf(const QVariant& value) {
    const bool isList = value.userType() == QMetaType::QVariantList || value.userType() == QMetaType::QStringList;
    return isList ? value.toList() : QVariantList{value};
}

bool namesFile(const QVariant& value) {
    if (value.userType() != QMetaType::QString) return false;
    const QString path = pathIn(value.toString());
    const bool isArchived = path.startsWith("/vsizip/") && !path.mid(1).contains("/vsi") && isTextTable(path);
    return isArchived ? sizeOfFile(path) >= 0 : QFileInfo::exists(path);
}

VectorSource VectorSource::opened(const QgsCoordinateTransformContext& context) const {
    if (const QString member = view ? path : unpacked(path, Location::of("ogr", uri).table); member != path) {
        VectorSource inside = *this;
        inside.uri = uri.contains("|subset=") ? member + uri.mid(uri.indexOf("|subset=")) : member;
        inside.path = member;
        return inside.opened(context);
    }
    if (const QString fault = isWorkbook(path) ? faultOfWorkbook(path, Location::of("ogr", uri).table) : QString();
        !fault.isEmpty())
        refuse(tr("Only a part of “%1” can be read (%2). The workbook is damaged, or too large for its format: save "
                  "the sheet as CSV.",
                  name, fault));
    if (isShapefile(path))
        if (const QString part = brokenPartOf(path); !part.isEmpty())
            refuseDamaged(name, tr("“%1” is missing, or does not hold all its rows", part));
    if (view) return *this;
    VectorSource source = *this;
    if (uri != path || !isTextTable(path)) {
        QgsVectorLayer::LayerOptions options(context, false);
        options.skipCrsValidation = true;
        const QString chosen = uri == path && dimension > 0 ? firstLayerOf(path, dimension) : QString();
        if (const auto layer = std::make_shared<QgsVectorLayer>(chosen.isEmpty() ? uri : uri + "|layername=" + chosen,
                                                                name, "ogr", options);
            layer->isValid()) {
            source = sourceOfLayer(*layer, given);
            source.chosenLayer = chosen;
            source.view->ownLayer = layer;
            source.invalidShapes = invalidShapes;
            return source;
        }
        QStringList members;
        for (const QString& member : tablesInArchive(path)) members << QFileInfo(member).completeBaseName();
        if (!members.isEmpty())
            refuse(tr("“%1” holds several tables: %2. To choose one, add |layername= and its name to the path.", name,
                      quotedList(members)));
        if (uri != path || !mayBeTextTable(path)) refuseUnreadable(uri);
    }
    source.text.emplace();
    return source;
}

Sources::Sources(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters,
                 QgsProcessingContext& context) {
    Tracer tracer(touched, context);
    for (const QgsProcessingParameterDefinition* definition : algorithm.parameterDefinitions()) {
        const QString name = definition->name();
        const QString type = definition->type();
        if (!parameters.contains(name)) continue;
        const QVariant value = parameters[name];
        const auto* list = dynamic_cast<const QgsProcessingParameterMultipleLayers*>(definition);
        if (type == QgsProcessingParameterRasterLayer::typeName() ||
            (list && list->layerType() == compat::rasterLayer)) {
            for (const QVariant& item : itemsOf(value)) rasters[name].push_back(openRaster(item, context, tracer));
        } else if (type == QgsProcessingParameterFeatureSource::typeName() || list) {
            for (const QVariant& item : itemsOf(value)) {
                vectors[name].push_back(
                    openVector(item, name == param::input ? givenText(parameters) : GivenText(), context, tracer));
                vectors[name].back().dimension = wantedDimension(*definition);
            }
        } else if (type == QgsProcessingParameterCrs::typeName()) {
            systems[name] = QgsProcessingParameters::parameterAsCrs(definition, parameters, context);
            if (!systems[name].isValid() && value.userType() == QMetaType::QString)
                refuse(tr("%1: “%2” is not a known CRS. Give a code such as EPSG:2154.", name, value.toString()));
            tracer.trace(tracer.loaded(value));
        } else if (type == QgsProcessingParameterExtent::typeName()) {
            extents[name] = QgsProcessingParameters::parameterAsExtent(definition, parameters, context);
            if (!isBareExtent(value))
                systems[name] = QgsProcessingParameters::parameterAsExtentCrs(definition, parameters, context);
            tracer.trace(tracer.loaded(value));
        }
    }
}

bool Sources::isIteration() const {
    return std::any_of(vectors.begin(), vectors.end(),
                       [](const auto& given) { return given.second.front().isIteration; });
}

} // namespace semis
