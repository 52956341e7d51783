#include "processing/output/table_writer.h"

#include <gdal_priv.h>
#include <qgsexception.h>

#include <QFileInfo>

namespace semis {
namespace {

bool hasSuffix(const QString& path, const char* suffix) { return path.endsWith(suffix, Qt::CaseInsensitive); }

bool isSpreadsheet(const QString& path) { return hasSuffix(path, ".xlsx") || hasSuffix(path, ".ods"); }

QgsFields fieldsFor(Run& run, const Columns& columns, const LayerShape& shape) {
    // A GeoPackage takes "fid" as its key, which the parts of a multipoint would repeat.
    QStringList taken{"fid"};
    for (const Column& column : columns) taken << column.name;
    QgsFields fields;
    for (const int index : shape.inherited) {
        QgsField field = shape.inputFields.at(index);
        const QString original = field.name();
        while (taken.contains(field.name(), Qt::CaseInsensitive) ||
               (field.name() != original && shape.inputFields.lookupField(field.name()) >= 0))
            field.setName("in_" + field.name());
        if (field.name() != original)
            run.info(tr("The input's field “%1” is written as “%2”, since the output uses its name.", original,
                        field.name()));
        field.setConstraints({});
        taken << field.name();
        fields.append(field);
    }
    for (const Column& column : columns) fields.append(QgsField(column.name, column.type));
    return fields;
}

/// QGIS would otherwise write text in the encoding of the system's locale.
QVariant inUtf8(const QVariant& destination) {
    auto definition = destination.canConvert<QgsProcessingOutputLayerDefinition>()
                          ? destination.value<QgsProcessingOutputLayerDefinition>()
                          : QgsProcessingOutputLayerDefinition(destination.toString());
    if (definition.createOptions.value("fileEncoding", "System") == "System")
        definition.createOptions["fileEncoding"] = "UTF-8";
    return definition;
}

/// The drivers of GeoJSON and of spreadsheets never report a full disk.
bool opensAgain(const QString& destination) {
    const QString path = destination.section('|', 0, 0);
    if (!hasSuffix(path, "json") && !isSpreadsheet(path))
        return QFileInfo::exists(path) && (QFileInfo(path).isDir() || QFileInfo(path).size() > 0);
    return GDALDatasetUniquePtr(GDALDataset::Open(path.toUtf8().constData(), GDAL_OF_VECTOR)) != nullptr;
}

} // namespace

Columns columnsNamed(const QString& names) {
    Columns columns;
    for (const QString& name : names.split(' ')) {
        if (name.endsWith('$'))
            columns << Column{name.chopped(1), compat::textField};
        else if (name.endsWith('#'))
            columns << Column{name.chopped(1), compat::integerField};
        else
            columns << Column{name, compat::realField};
    }
    return columns;
}

void checkRowCount(Run& run, const QString& output, std::size_t rows) {
    const QString path = run.wants(output) ? run.destinations().path(output) : QString();
    if (isSpreadsheet(path) && rows > limits::spreadsheetRows)
        refuseUnwritable(path,
                         tr("It would have %1 rows, and the limit of a spreadsheet is %2. Choose GeoPackage or CSV.",
                            rows, limits::spreadsheetRows));
}

TableWriter::TableWriter(Run& run, QString output, const Columns& columns, std::size_t rows, LayerShape shape)
    : run_(run), output_(std::move(output)), shape_(std::move(shape)) {
    if (!run.wants(output_)) return;
    checkRowCount(run, output_, rows);
    path_ = run.destinations().path(output_);
    fields_ = fieldsFor(run, columns, shape_);
    if (shape_.wkbType == compat::noGeometry && hasSuffix(path_, ".shp")) {
        // Without shapes, GDAL would write the .dbf alone, and not the file that was asked for.
        shape_.wkbType = compat::point;
    }
    if (!path_.isEmpty()) run.destinations().claim(path_);
    try {
        sink_.reset(QgsProcessingParameters::parameterAsSink(run.algorithm().parameterDefinition(output_),
                                                             inUtf8(run.parameters().value(output_)), fields_,
                                                             shape_.wkbType, shape_.crs, run.context(), destination_));
    } catch (const QgsProcessingException& error) {
        refuseUnwritable(path_, error.what());
    }
    if (!sink_) refuseUnwritable(path_);
}

QVariant TableWriter::stored(QVariant cell, compat::FieldType type) const {
    if (cell.isNull() || (cell.type() == QVariant::Double && !std::isfinite(cell.toDouble()))) return {type};
    if (type == compat::textField) {
        // GDAL writes such a text as a formula; an invisible mark prevents it.
        if (hasSuffix(path_, ".ods") && cell.toString().startsWith("of:=")) return QChar(u'\u2060') + cell.toString();
        return cell;
    }
    if (type == compat::realField) return cell.toDouble() + 0.0;
    return type == compat::integerField ? QVariant(cell.toLongLong()) : cell;
}

void TableWriter::add(const QVariantList& cells, const QgsFeature& input) {
    if (!sink_) return;
    run_.checkCanceled();
    QgsAttributes attributes;
    attributes.reserve(fields_.count());
    for (const int index : shape_.inherited)
        attributes << stored(input.attribute(index), fields_.at(attributes.size()).type());
    for (const QVariant& cell : cells) attributes << stored(cell, fields_.at(attributes.size()).type());
    while (attributes.size() < fields_.count()) attributes << QVariant(fields_.at(attributes.size()).type());
    QgsFeature feature(fields_);
    feature.setAttributes(attributes);
    if (shape_.wkbType != compat::noGeometry && input.hasGeometry()) {
        QgsGeometry geometry = input.geometry();
        if (QgsWkbTypes::isMultiType(shape_.wkbType)) geometry.convertToMultiType();
        feature.setGeometry(geometry);
    }
    CPLErrorReset();
    if (!sink_->addFeature(feature, QgsFeatureSink::FastInsert)) refuseUnwritable(destination_, sink_->lastError());
    if (CPLGetLastErrorType() >= CE_Failure) refuseUnwritable(destination_, QString::fromUtf8(CPLGetLastErrorMsg()));
}

void TableWriter::finish(const QString& title, const Style& style) {
    if (!sink_) return;
    // Most formats write their last rows on closing, and tell of a failure only through GDAL's last error.
    CPLErrorReset();
    const bool flushed = sink_->flushBuffer();
    sink_.reset();
    const bool isOnDisk = !path_.isEmpty() && !path_.startsWith("/vsi");
    if (!flushed || (isOnDisk && (CPLGetLastErrorType() >= CE_Failure || !opensAgain(destination_))))
        refuseUnwritable(destination_, QString::fromUtf8(CPLGetLastErrorMsg()));
    run_.setResult(output_, destination_);
    present(run_, destination_, isOnDisk ? path_ : QString(), title,
            shape_.wkbType == compat::noGeometry ? Style() : style);
}

} // namespace semis
