#include "processing/output/staged_table.h"

#include "processing/storage/files.h"
#include "processing/storage/gdal_errors.h"
#include "processing/storage/server_table.h"
#include "processing/storage/virtual_file.h"

#include <ogrsf_frmts.h>
#include <qgsmemoryproviderutils.h>
#include <qgsremappingproxyfeaturesink.h>
#include <qgsvectorfilewriter.h>

#include <QDir>

namespace semis {
namespace {

void setOption(QStringList& options, const QString& name, const QString& value) {
    options.erase(std::remove_if(options.begin(), options.end(),
                                 [&](const QString& option) { return option.startsWith(name + '='); }),
                  options.end());
    if (!value.isEmpty()) options << name + '=' + value;
}

QgsVectorFileWriter::SaveVectorOptions writerOptions(const QString& format, const Destination& destination,
                                                     bool hasGeometry) {
    QgsVectorFileWriter::SaveVectorOptions options;
    static const QHash<QString, QString> drivers{{"dbf", "DBF file"}, {"mif", "MapInfo MIF"}, {"json", "GeoJSON"}};
    options.driverName = drivers.value(format, QgsVectorFileWriter::driverForExtension(format));
    options.datasourceOptions = QgsVectorFileWriter::defaultDatasetOptions(options.driverName);
    options.layerOptions = QgsVectorFileWriter::defaultLayerOptions(options.driverName);
    // QGIS would otherwise write text in the encoding of the system's locale.
    const QString encoding = destination.options.createOptions.value("fileEncoding", "System").toString();
    options.fileEncoding = encoding == "System" || isDatabaseFile("." + format) ? "UTF-8" : encoding;
    options.layerName = destination.layerName;
    // FlatGeobuf's index drops the rows without a geometry, and reorders the others.
    if (format == "fgb" || destination.kind == Destination::Kind::Table)
        setOption(options.layerOptions, "SPATIAL_INDEX", "NO");
    if (format == "geojsons") setOption(options.layerOptions, "RS", "YES");
    if (options.driverName == "SQLite") {
        // QGIS's empty default loses the CRS, and a table without geometry is not listed beside the metadata.
        setOption(options.layerOptions, "SRID", {});
        setOption(options.datasourceOptions, "METADATA", hasGeometry ? "YES" : "NO");
    }
    return options;
}

/// QGIS adds its own suffix to the other ones that a format may have.
QString nameForQgis(const QString& path, const QString& driver) {
    QgsVectorFileWriter::MetaData format;
    QgsVectorFileWriter::driverMetadata(driver, format);
    const QStringList suffixes = format.ext.split(' ', Qt::SkipEmptyParts);
    return suffixes.isEmpty() || suffixes.contains(suffixOf(path)) ? path : path + '.' + suffixes[0];
}

/// Negative if GDAL cannot open the file.
qint64 rowsIn(const QString& path) {
    const GDALDatasetUniquePtr file = openWithGdal(path, GDAL_OF_VECTOR);
    if (!file) return -1;
    qint64 rows = 0;
    for (OGRLayer* layer : file->GetLayers()) {
        if (QString(layer->GetName()) == "sqlite_sequence") continue;
        // These are counted by a pass over their rows; other formats would answer from their header.
        if (suffixOf(path) == "csv" || suffixOf(path).endsWith("json")) return layer->GetFeatureCount();
        for ([[maybe_unused]] const OGRFeatureUniquePtr& row : *layer) ++rows;
    }
    return rows;
}

/// Without GDAL's parser, which gives up on a large one.
qint64 rowsInOds(const QString& path) {
    const QByteArray end = "</table:table-row>";
    const VirtualFile content("/vsizip/{" + path + "}/content.xml");
    qint64 rows = 0;
    for (QByteArray text, more; !(more = content.read(1 << 20)).isEmpty(); text = text.right(end.size() - 1))
        rows += (text += more).count(end);
    return rows - 1;
}

bool canBeOpened(const QString& format) {
    GDALDriver* driver =
        GetGDALDriverManager()->GetDriverByName(QgsVectorFileWriter::driverForExtension(format).toUtf8().constData());
    return !driver || driver->GetMetadataItem(GDAL_DCAP_OPEN);
}

/// QGIS makes a layer in memory from a text that drops the comments. The last fields are added again, with theirs.
void restoreComments(QgsVectorLayer* layer, const QgsFields& fields) {
    QgsAttributeIds last;
    QList<QgsField> commented;
    for (int i = fields.count() - 1; i >= 0 && !fields.at(i).comment().isEmpty(); --i) {
        if (!layer || layer->fields().count() != fields.count()) return;
        last << i;
        commented.prepend(layer->fields().at(i));
        commented.front().setComment(fields.at(i).comment());
    }
    if (commented.isEmpty() || !layer->dataProvider()->deleteAttributes(last)) return;
    layer->dataProvider()->addAttributes(commented);
    layer->updateFields();
}

} // namespace

StagedTable::StagedTable(Run& run, QString output, const QgsFields& fields, compat::WkbType wkbType,
                         const QgsCoordinateReferenceSystem& crs)
    : run_(run), output_(std::move(output)), destination_(run.outputs().at(output_)), layer_(destination_.text) {
    const bool appends = destination_.appends() && destination_.kind != Destination::Kind::Memory;
    const Schema schema = appends ? schemaToAppendTo() : Schema{fields, wkbType, crs};
    if (destination_.kind == Destination::Kind::Memory || destination_.kind == Destination::Kind::Server)
        openMemory(schema);
    else
        openFile(schema);
    if (!appends) return;
    if (destination_.kind != Destination::Kind::File && wkbType != compat::noGeometry &&
        schema.wkbType == compat::noGeometry)
        run.warn(tr("“%1” has no geometry, so only the attributes are appended.", destination_.text));
    QgsRemappingSinkDefinition mapping = destination_.options.remappingDefinition();
    if (!mapping.sourceCrs().isValid()) mapping.setSourceCrs(crs);
    mapping.setDestinationFields(schema.fields);
    mapping.setDestinationWkbType(schema.wkbType);
    mapping.setDestinationCrs(schema.crs);
    QgsExpressionContext expressions = run.context().expressionContext();
    expressions.setFields(fields);
    auto remapping = std::make_unique<QgsRemappingProxyFeatureSink>(mapping, sink_.get());
    remapping->setExpressionContext(expressions);
    remapping->setTransformContext(run.context().transformContext());
    remapping_ = std::move(remapping);
}

StagedTable::~StagedTable() {
    const GdalErrors quiet;
    remapping_.reset();
    sink_.reset();
}

StagedTable::Schema StagedTable::schemaToAppendTo() {
    QgsVectorLayer::LayerOptions options(run_.context().transformContext(), false);
    options.skipCrsValidation = true;
    const QgsVectorLayer existing(destination_.uri, {}, destination_.provider, options);
    if (!existing.isValid()) refuseUnwritable(destination_.text, tr("There is no such layer to append to."));
    return {existing.fields(), existing.wkbType(), existing.crs()};
}

void StagedTable::openMemory(const Schema& schema) {
    if (destination_.kind == Destination::Kind::Server) {
        serverRows_.reset(QgsMemoryProviderUtils::createMemoryLayer({}, schema.fields, schema.wkbType, schema.crs));
        serverRows_->setCrs(schema.crs);
        sink_ = std::make_unique<QgsProxyFeatureSink>(serverRows_->dataProvider());
        layer_ = layerOnServer(destination_, serverRows_->isSpatial());
        if (schema.crs.isValid() && serverRows_->isSpatial() && schema.crs.postgisSrid() == 0)
            run_.warn(tr("“%1” will have no CRS, since the server has no number for this one.", destination_.text));
        return;
    }
    sink_.reset(
        QgsProcessingUtils::createFeatureSink(layer_, run_.context(), schema.fields, schema.wkbType, schema.crs));
    restoreComments(qobject_cast<QgsVectorLayer*>(QgsProcessingUtils::mapLayerFromString(layer_, run_.context())),
                    schema.fields);
    // A layer in memory would otherwise claim to be in degrees.
    if (!schema.crs.isValid()) run_.context().temporaryLayerStore()->mapLayer(layer_)->setCrs({});
}

void StagedTable::openFile(Schema schema) {
    path_ = run_.outputs().stage(output_);
    const QString format = suffixOf(path_);
    const bool hasGeometry = schema.wkbType != compat::noGeometry;
    QgsVectorFileWriter::SaveVectorOptions options = writerOptions(format, destination_, hasGeometry);
    written_ = nameForQgis(path_, options.driverName);
    if (written_ != path_ && options.layerName.isEmpty() && !destination_.appends())
        options.layerName = QFileInfo(path_).completeBaseName();
    if (destination_.appends() && destination_.kind == Destination::Kind::File) {
        const QString& path = destination_.location.path;
        for (const QString& part : QStringList{path, withSuffix(path, "prj")} + partsOf(path))
            if (QFileInfo::exists(part) && (suffixOf(part) != "prj" || format == "shp") &&
                !QFile::copy(part, withSuffix(path_, suffixOf(part))))
                refuseUnwritable(destination_.text);
        rows_ = rowsIn(path_);
        if (written_ != path_) QFile::rename(path_, written_);
        options.actionOnExistingFile = QgsVectorFileWriter::AppendToLayerNoNewFields;
        if (options.layerName.isEmpty()) options.layerName = layersIn(written_).value(0);
    }
    if (!hasGeometry && format == "fgb")
        refuseUnwritable(
            destination_.text,
            tr("FlatGeobuf is for layers with a geometry, and this is a table. Choose GeoPackage or CSV."));
    // Without shapes, GDAL would write the .dbf alone, and not the file that was asked for.
    if (!hasGeometry && format == "shp") schema.wkbType = compat::point;
    if (format == "dbf") schema.wkbType = compat::noGeometry;
    // GeoPackage's own way to say "none" in a plane; its default says degrees.
    if (hasGeometry && !schema.crs.isValid() && format == "gpkg")
        schema.crs = QgsCoordinateReferenceSystem::fromWkt(R"(LOCAL_CS["Undefined Cartesian SRS",UNIT["Meter",1]])");
    if (hasGeometry && !schema.crs.isValid() && (format.contains("json") || format == "kml"))
        run_.warn(
            tr("“%1” will be taken for longitudes and latitudes, since its format cannot say that there is no CRS. "
               "A GeoPackage can.",
               destination_.text));
    const GdalErrors errors;
    std::unique_ptr<QgsVectorFileWriter> writer(
        QgsVectorFileWriter::create(WatchedDisk::pathTo(written_), schema.fields, schema.wkbType, schema.crs,
                                    run_.context().transformContext(), options));
    // SQLite may fail to store the CRS alone.
    if (writer->hasError() != QgsVectorFileWriter::NoError || (errors.any() && isDatabaseFile(path_)))
        refuseUnwritable(destination_.text,
                         errors.any() || disk_.hasFailed() ? errors.first() : writer->errorMessage());
    sink_ = std::move(writer);
    if (!destination_.layerName.isEmpty()) layer_ += "|layername=" + destination_.layerName;
}

void StagedTable::add(QgsFeature& feature) {
    const GdalErrors errors;
    QgsFeatureSink& sink = remapping_ ? *remapping_ : *sink_;
    if (!sink.addFeature(feature, QgsFeatureSink::FastInsert) || errors.any() || disk_.hasFailed())
        refuseUnwritable(destination_.text, errors.any() ? errors.first() : sink.lastError());
    ++rows_;
}

void StagedTable::readBack() const {
    const QString format = suffixOf(path_);
    if (!canBeOpened(format)) return;

    const GdalErrors errors;
    const qint64 rows = rowsIn(path_);
    if (format == "ods" && rows < rows_ && rowsInOds(path_) == rows_)
        return run_.warn(
            tr("“%1” is whole, but too large for QGIS, which will show only %2 of its %3 rows. Open it in a "
               "spreadsheet, or choose GeoPackage or CSV.",
               destination_.text, std::max<qint64>(rows, 0), rows_));
    if (rows < 0 || errors.any()) refuseUnwritable(destination_.text, errors.first());
    // An empty sheet or CSV reads back its header as a row, and a remapping may split geometries.
    if (rows != rows_ && !(rows > rows_ && (remapping_ || rows_ == 0)))
        refuseUnwritable(destination_.text,
                         tr("It holds %1 of its %2 rows. Check the free space, or choose GeoPackage.", rows, rows_));
}

QString StagedTable::close() {
    // Most formats write their last rows on closing.
    const GdalErrors errors;
    bool isFlushed = sink_->flushBuffer();
    sink_.reset();
    isFlushed = isFlushed && !disk_.hasFailed() && (written_ == path_ || QFile::rename(written_, path_));
    if (isFlushed && !errors.any() && !path_.isEmpty()) readBack();
    if (!isFlushed || errors.any()) refuseUnwritable(destination_.text, errors.first());
    if (serverRows_) run_.outputs().stageRows(output_, std::move(serverRows_));
    return layer_;
}

} // namespace semis
