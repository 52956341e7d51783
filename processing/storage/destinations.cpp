#include "processing/storage/destinations.h"

#include "processing/storage/file_swap.h"
#include "processing/storage/files.h"
#include "processing/storage/secrets.h"
#include "processing/storage/server_table.h"
#include "processing/support/parameters.h"
#include "processing/support/refusal.h"

#include <qgsdatasourceuri.h>
#include <qgsprocessingcontext.h>
#include <qgsproviderregistry.h>
#include <qgsrasterfilewriter.h>
#include <qgsvectorfilewriter.h>

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace semis {
namespace {

using Kind = Destination::Kind;

Destination fileAt(const QString& path) { return {Kind::File, path, {resolved(path)}, "ogr", path}; }

Destination tableAt(const QString& path, const QString& table) {
    if (!isDatabaseFile(path)) {
        const QStringList held = table.isEmpty() || !QFileInfo::exists(path) ? QStringList() : layersIn(path);
        const bool namesLayers = isWorkbook(path) || QStringList{"kml", "gml"}.contains(suffixOf(path));
        if (held.size() > 1 || (namesLayers && held.size() == 1 && held[0] != table))
            refuseUnwritable(path, tr("Only GeoPackage and SQLite files can take a table beside their others. Choose "
                                      "one, or a file of its own."));
        Destination file = fileAt(path);
        if (namesLayers) file.layerName = table;
        return file;
    }
    const QString name = table.isEmpty() ? QFileInfo(path).completeBaseName() : table;
    const QString uri = path + "|layername=" + name;
    return {Kind::Table, uri, {resolved(path), name}, "ogr", uri};
}

Destination sinkAt(const QString& text, bool appends) {
    static const QRegularExpression prefixed(R"(^(\w{3,}):(?://)?(.*)$)");
    static const QRegularExpression layerOfFile(R"(^(.*)\|layername=([^|]*)$)");
    if (text.startsWith("memory:")) return {Kind::Memory, text};
    const QRegularExpressionMatch match = prefixed.match(text);
    const QString provider = match.captured(1) == "postgis" ? "postgres" : match.captured(1);
    const bool hasProvider = match.hasMatch() && QgsProviderRegistry::instance()->providerMetadata(provider);
    const QString uri = hasProvider ? match.captured(2) : text;
    if (hasProvider && provider != "ogr" && provider != "spatialite")
        return {Kind::Server, shownSource(text), Location::of(provider, uri), provider, uri};
    if (!Location::of("ogr", uri).server.isEmpty() || holdsSecret(uri))
        refuseUnwritable(shownSource(text), tr("Name a table on a server as “Save to Database Table” does."));
    if (const QgsDataSourceUri parts(hasProvider ? uri : QString()); !parts.database().isEmpty())
        return tableAt(parts.database(), parts.table());
    if (const QRegularExpressionMatch named = layerOfFile.match(uri); named.hasMatch())
        return tableAt(named.captured(1), named.captured(2));
    if ((appends || hasProvider) && isDatabaseFile(uri))
        return tableAt(uri, appends ? layersIn(uri).value(0) : QString());
    if (QStringList{"000", "dgn", "dxf", "gpx", "itf", "xtf", "txt"}.contains(suffixOf(uri)))
        refuseUnwritable(uri, tr("Its format cannot hold a table of results. Choose GeoPackage or CSV."));
    // As QGIS does.
    return fileAt(QgsVectorFileWriter::driverForExtension(suffixOf(uri)).isEmpty() ? uri + ".gpkg" : uri);
}

Destination destinationOf(const QgsProcessingDestinationParameter& definition, QString text, bool appends) {
    if (text == QgsProcessing::TEMPORARY_OUTPUT) text = definition.generateTemporaryDestination();
    if (definition.type() == QgsProcessingParameterFeatureSink::typeName()) return sinkAt(text, appends);
    if (definition.type() == QgsProcessingParameterRasterDestination::typeName()) {
        if (suffixOf(text).isEmpty()) text += '.' + definition.defaultFileExtension();
        if (QgsRasterFileWriter::driverForExtension(suffixOf(text)).isEmpty() || suffixOf(text) == "vrt")
            refuseUnwritable(text, tr("Its extension is not that of a raster format. Choose .tif."));
    }
    if (definition.name() == param::outputPlot && !QStringList{"svg", "png", "pdf"}.contains(suffixOf(text)))
        refuseUnwritable(text, tr("A figure's name must end in .svg, .png or .pdf."));
    return fileAt(text);
}

/// When QGIS iterates, it numbers the outputs that were left blank too.
bool isNumberedBlank(const QgsProcessingParameterDefinition& definition, const QString& text) {
    static const QRegularExpression numbered(R"(^(_|memory:)\d+$)");
    const bool isSink = definition.type() == QgsProcessingParameterFeatureSink::typeName();
    return numbered.match(text).hasMatch() && (!isSink || text.startsWith('_'));
}

void checkWritable(const Destination& destination) {
    const QString& path = destination.location.path;
    if (path.isEmpty() || isVirtual(path)) return;
    const QFileInfo file(path);
    if (destination.appends() && !file.exists())
        refuseUnwritable(destination.text, tr("There is no such layer to append to."));
    if (destination.appends() && QStringList{"gml", "kml", "ili", "sql", "mif", "fgb"}.contains(destination.format()))
        refuseUnwritable(destination.text, tr("Rows cannot be appended to this format. A GeoPackage takes them."));
    if (!file.absoluteDir().exists()) refuseUnwritable(destination.text, tr("Its folder does not exist."));
    if (!QFileInfo(file.absolutePath()).isWritable() || (file.exists() && !(file.isFile() && file.isWritable())))
        refuseUnwritable(destination.text);
    if (destination.kind == Kind::File && isHeldOpen(path))
        refuseUnwritable(
            destination.text,
            tr("It is open in QGIS or in another program. Remove it from the project, or choose another name."));
    const bool isShapeTable = suffixOf(path) == "dbf" && QFileInfo::exists(withSuffix(path, "shp"));
    const bool ownsParts = file.exists() || (suffixOf(path) == "shp" && QFileInfo::exists(withSuffix(path, "shx")));
    for (const QString& other : isShapeTable ? QStringList{withSuffix(path, "shp")} : partsOf(path))
        if (QFileInfo::exists(other) && (isShapeTable || !ownsParts))
            refuseUnwritable(destination.text,
                             tr("This would also change “%1”, which was not named. Choose another name.",
                                QFileInfo(other).fileName()));
}

} // namespace

QString Destination::format() const { return kind == Kind::File ? suffixOf(text) : QString(); }

QgsDataSourceUri Destination::withGeometry(bool hasGeometry) const {
    QgsDataSourceUri address(uri);
    if (!appends() && hasGeometry == address.geometryColumn().isEmpty())
        address.setGeometryColumn(hasGeometry ? "geom" : QString());
    return address;
}

QStringList Destination::reservedNames() const {
    if (kind == Kind::Server)
        return {withGeometry(true).geometryColumn(), "tableoid", "xmin", "xmax", "cmin", "cmax", "ctid"};
    if (format() == "sql") return {"wkb_geometry", "ogc_fid", "tableoid", "xmin", "xmax", "cmin", "cmax", "ctid"};
    return isDatabaseFile(location.path) ? QStringList{"geom", "geometry", "ogc_fid"} : QStringList();
}

void refuseUntraced(const QString& destination) {
    refuseUnwritable(destination, tr("The table exists, and the server cannot tell whether an input reads it. Choose a "
                                     "new name, or delete the table yourself."));
}

void refuseUnwritable(const QString& destination, const QString& reason) {
    refuse(tr("Could not write “%1”. %2", destination,
              reason.isEmpty() ? tr("Check the permissions and the free space, or choose another file.")
                               : withoutSecrets(reason)));
}

std::map<QString, Destination> readDestinations(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters,
                                                QgsProcessingContext& context, const std::vector<Location>& inputs,
                                                QgsProcessingFeedback& feedback) {
    std::map<QString, Destination> destinations;
    for (const QgsProcessingParameterDefinition* definition : algorithm.destinationParameterDefinitions()) {
        const QVariant value = parameters.value(definition->name());
        const auto options = value.canConvert<QgsProcessingOutputLayerDefinition>()
                                 ? value.value<QgsProcessingOutputLayerDefinition>()
                                 : QgsProcessingOutputLayerDefinition(value.toString());
        const QString text = options.sink.valueAsString(context.expressionContext());
        if (text.trimmed().isEmpty() || isNumberedBlank(*definition, text)) continue;
        Destination destination = destinationOf(dynamic_cast<const QgsProcessingDestinationParameter&>(*definition),
                                                text, options.useRemapping());
        destination.options = options;
        if (destination.kind == Kind::File && destination.layerName.isEmpty())
            destination.layerName = options.createOptions.value("layerName").toString();
        if (destination.kind == Kind::Server) resolveOnServer(destination, inputs, feedback);
        const auto overlaps = [&](const Location& other) { return destination.location.overlaps(other); };
        if (std::any_of(inputs.begin(), inputs.end(), overlaps))
            refuseUnwritable(destination.text, tr("It is also an input of this run."));
        for (const auto& earlier : destinations)
            if (overlaps(earlier.second.location) || earlier.second.location.overlaps(destination.location))
                refuseUnwritable(destination.text, tr("Two outputs have this name. Give each its own file or table."));
        checkWritable(destination);
        destinations[definition->name()] = destination;
    }
    return destinations;
}

} // namespace semis
