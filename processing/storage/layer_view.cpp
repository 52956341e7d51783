#include "processing/storage/layer_view.h"

#include "processing/storage/encoding.h"
#include "processing/storage/provider_errors.h"
#include "processing/storage/secrets.h"
#include "processing/storage/shapefile.h"
#include "processing/storage/text_file.h"
#include "processing/storage/virtual_file.h"

#include <qgsvectorlayer.h>
#include <qgsvectorlayerfeatureiterator.h>

#include <QUrlQuery>

namespace semis {
namespace {

TextSettings delimitedTextSettings(const QString& uri) {
    const QUrlQuery query(QUrl::fromEncoded(uri.toUtf8()));
    const auto option = [&](const char* name) { return query.queryItemValue(name, QUrl::FullyDecoded); };
    const QString separators = option("delimiter").replace("\\t", "\t");
    TextSettings text{option("encoding"), separators.size() == 1 ? separators[0].toLatin1() : '\0',
                      option("skipLines").toInt()};
    text.isCustom =
        option("type") == "regexp" || separators.size() > 1 || !QStringList{"", "\""}.contains(option("quote"));
    text.isDelimitedText = true;
    text.xField = option("xField");
    text.yField = option("yField");
    text.wktField = option("wktField");
    return text;
}

/// A copy of the layer, with its virtual fields and joins, that decodes its file otherwise.
std::unique_ptr<QgsVectorLayer> recoded(const QgsVectorLayer& layer, const QString& encoding) {
    std::unique_ptr<QgsVectorLayer> copy(layer.clone());
    if (layer.providerType() == "delimitedtext") {
        QUrl url = QUrl::fromEncoded(layer.source().toUtf8());
        QUrlQuery query(url);
        query.removeAllQueryItems("encoding");
        query.addQueryItem("encoding", encoding);
        url.setQuery(query);
        copy->setDataSource(url.toEncoded(), layer.name(), layer.providerType(), QgsDataProvider::ProviderOptions());
    } else {
        copy->setProviderEncoding(encoding);
    }
    return copy;
}

/// The encoding in which the layer's file must be read, if that is not the one that the layer has.
QString findEncoding(const QgsVectorLayer& layer, VectorSource& source, bool needsView) {
    if (!source.given.encoding.isEmpty())
        return (source.text && needsView) || isShapefile(source.path) ? source.given.encoding : QString();
    const QString current = layer.dataProvider()->encoding();
    if (source.text) {
        if (!source.text->isDelimitedText) source.text->encoding = current;
        if (!isDefaultEncoding(source.text->encoding)) return {};
        source.text->encoding.clear();
        return needsView ? TextFile(source.name, source.path, {}).encoding() : QString();
    }
    if (isShapefile(source.path) && (isDefaultEncoding(current) || current == "ISO-8859-1"))
        source.guessedEncoding = undeclaredEncodingOf(source.path);
    return source.guessedEncoding;
}

qint64 announcedRows(const QgsVectorLayer& layer, const QgsProcessingFeatureSourceDefinition& options) {
    const bool isExact =
        QStringList{"ogr", "spatialite", "delimitedtext", "memory", "WFS", "OAPIF"}.contains(layer.providerType()) ||
        (layer.providerType() == "postgres" && !QgsDataSourceUri(layer.source()).useEstimatedMetadata());
    // A selection outlives a filter that hides some of it.
    const bool mayHideSelected = options.selectedFeaturesOnly && !layer.subsetString().isEmpty();
    if (!isExact || mayHideSelected || !compat::filterExpression(options).isEmpty()) return -1;
    const qint64 rows = options.selectedFeaturesOnly ? layer.selectedFeatureCount() : layer.featureCount();
    return options.featureLimit < 0 ? rows : std::min<qint64>(rows, options.featureLimit);
}

qint64 unfilteredRows(const QgsVectorLayer& layer) {
    if (layer.subsetString().isEmpty()) return layer.dataProvider()->featureCount();
    const std::unique_ptr<QgsVectorLayer> copy(layer.clone());
    copy->setSubsetString({});
    return copy->dataProvider()->featureCount();
}

} // namespace

VectorSource sourceOfLayer(QgsVectorLayer& layer, const GivenText& given,
                           const QgsProcessingFeatureSourceDefinition& options) {
    VectorSource source{withoutSecrets(layer.name()), layer.source()};
    const QString provider = layer.providerType();
    source.given = given;
    if (provider == "ogr" || provider == "delimitedtext") {
        const Location location = Location::of(provider, source.uri);
        source.path = unpacked(location.path, location.table);
    }
    if (provider == "delimitedtext") source.text = delimitedTextSettings(source.uri);
    if (provider == "ogr" && layer.storageType() == "CSV" && isTextTable(source.path)) source.text.emplace();

    source.shownNames = layer.fields().names();
    LayerView& view = source.view.emplace();
    view.provider = provider;
    view.fileFields = layer.dataProvider()->fields().count();
    view.choosesRows = options.selectedFeaturesOnly || options.featureLimit >= 0 || layer.isModified() ||
                       !layer.subsetString().isEmpty() || !compat::filterExpression(options).isEmpty();
    const bool needsView = view.choosesRows || layer.fields().count() != view.fileFields || provider != "ogr";
    const QString encoding = findEncoding(layer, source, needsView);
    // A copy would lose unsaved edits; the reader then warns of any label that was not decoded.
    const bool keepsEncoding = encoding.isEmpty() || layer.isModified() || (source.text && encoding == utf8);
    const std::unique_ptr<QgsVectorLayer> copy = keepsEncoding ? nullptr : recoded(layer, encoding);
    const QgsVectorLayer& shown = copy ? *copy : layer;
    view.features = std::make_shared<QgsVectorLayerFeatureSource>(&shown);
    view.fields = shown.fields();
    view.keys = shown.primaryKeyAttributes();
    view.wkbType = shown.wkbType();
    // That of an OGC API may come from a download thread, whose end spoils it.
    const bool isFragile = provider == "OAPIF" && !layer.crs().authid().isEmpty();
    view.crs = isFragile ? QgsCoordinateReferenceSystem(layer.crs().authid()) : layer.crs();
    const ProviderErrors logged(provider);
    view.announcedRows = announcedRows(layer, options);
    view.countingFault = logged.first();
    if (source.text && needsView) view.fileRows = unfilteredRows(shown);
    if (options.selectedFeaturesOnly) view.request.setFilterFids(layer.selectedFeatureIds());
    view.request.setLimit(options.featureLimit);
    if (const QString filter = compat::filterExpression(options); !filter.isEmpty()) {
        const QgsFeatureRequest matching =
            QgsFeatureRequest(filter).setExpressionContext(layer.createExpressionContext());
        QgsFeatureIds ids;
        QgsFeature feature;
        for (QgsFeatureIterator rows = shown.getFeatures(matching); rows.nextFeature(feature);) ids << feature.id();
        view.request.setFilterFids(options.selectedFeaturesOnly ? ids & layer.selectedFeatureIds() : ids);
    }
    return source;
}

} // namespace semis
