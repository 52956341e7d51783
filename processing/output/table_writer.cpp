#include "processing/output/table_writer.h"

#include "processing/output/glossary.h"
#include "processing/storage/files.h"
#include "processing/support/qgis_compat.h"

#include <QJsonDocument>

namespace semis {
namespace {

bool isSpreadsheet(const QString& format) { return format == "xlsx" || format == "ods"; }

bool isDbase(const QString& format) { return format == "shp" || format == "dbf"; }

bool isNested(int type) {
    return type == QMetaType::QVariantMap || type == QMetaType::QVariantList || type == QMetaType::QStringList;
}

/// Few formats have a type for JSON, or for lists.
bool isKeptAsJson(const QgsField& field, const Destination& destination) {
    return isNested(static_cast<int>(field.type())) &&
           (static_cast<int>(field.type()) == QMetaType::QVariantMap || destination.kind != Destination::Kind::Memory);
}

/// Hands out field names that differ in more than case, within the length that a format allows.
class FieldNames {
public:
    // A GeoPackage takes "fid" as its key, which the parts of a multipoint would repeat.
    explicit FieldNames(const Destination& destination) : taken_(destination.reservedNames() << "fid") {
        if (isDbase(destination.format())) mostBytes_ = 10;
        if (destination.kind == Destination::Kind::Server || destination.format() == "sql") mostBytes_ = 63;
    }

    bool isFree(const QString& name) const { return !taken_.contains(cut(name), Qt::CaseInsensitive); }

    QString take(const QString& wanted) {
        QString name = cut(wanted);
        for (int copy = 1; !isFree(name); ++copy) name = cut(wanted, '_' + QString::number(copy));
        taken_ << name;
        return name;
    }

private:
    QString cut(QString name, const QString& ending = {}) const {
        while (name.toUtf8().size() + ending.size() > mostBytes_) name.chop(1);
        return name + ending;
    }

    int mostBytes_ = 1000;
    QStringList taken_;
};

QgsFields fieldsFor(Run& run, const Destination& destination, const Columns& columns, const LayerShape& shape) {
    // An appended row goes through the user's own mapping, which knows the fields by their full names.
    FieldNames names(destination.appends() ? Destination() : destination);
    QStringList changes;
    const auto named = [&](QgsField field, const QString& wanted) {
        const QString name = names.take(wanted);
        if (name != field.name()) changes << tr("“%1” as “%2”", field.name(), name);
        field.setName(name);
        field.setConstraints({});
        return field;
    };
    QList<QgsField> results;
    for (const Column& column : columns) {
        results << named(QgsField(column.name, column.type), column.name);
        const Definition told = columnMeaning(run.algorithm().name(), column.name);
        if (destination.kind == Destination::Kind::Memory && !told.meaning.isEmpty())
            results.back().setComment(told.name + ". " + told.meaning);
    }
    QgsFields fields;
    for (const int index : shape.inherited) {
        QgsField field = shape.inputFields.at(index);
        if (isKeptAsJson(field, destination)) field = QgsField(field.name(), compat::textField);
        QString name = field.name();
        const auto isResult = [&](const Column& column) { return column.name.compare(name, Qt::CaseInsensitive) == 0; };
        const bool yields = std::any_of(columns.begin(), columns.end(), isResult) ||
                            (!isDbase(destination.format()) && !names.isFree(name)) || name.toLower() == "fid";
        while (yields && (name == field.name() || shape.inputFields.lookupField(name) >= 0)) name.prepend("in_");
        fields.append(named(field, name));
    }
    for (const QgsField& field : results) fields.append(field);
    if (!changes.isEmpty())
        run.info(
            tr("Fields written under another name, since theirs is taken or too long: %1.", plainList(changes, 40)));
    return fields;
}

} // namespace

void checkRowCount(Run& run, const QString& output, std::size_t rows) {
    if (run.wants(output) && isSpreadsheet(run.outputs().at(output).format()) && rows > limits::spreadsheetRows)
        refuseUnwritable(run.outputs().at(output).text,
                         tr("It would have %1 rows, and the limit of a spreadsheet is %2. Choose GeoPackage or CSV.",
                            rows, limits::spreadsheetRows));
}

TableWriter::TableWriter(Run& run, QString output, const Columns& columns, std::size_t rows, LayerShape shape)
    : run_(run), output_(std::move(output)), shape_(std::move(shape)) {
    if (!run.wants(output_)) return;
    checkRowCount(run, output_, rows);
    format_ = run.outputs().at(output_).format();
    fields_ = fieldsFor(run, run.outputs().at(output_), columns, shape_);
    for (int i = 0; i < columns.size(); ++i)
        aliases_[fields_.at(static_cast<int>(shape_.inherited.size()) + i).name()] =
            columnMeaning(run.algorithm().name(), columns[i].name).name;
    table_.emplace(run, output_, fields_, shape_.wkbType, shape_.crs);
}

QVariant TableWriter::stored(QVariant cell, int column) {
    const compat::FieldType type = fields_.at(column).type();
    if (compat::isNull(cell) || (cell.userType() == QMetaType::Double && !std::isfinite(cell.toDouble())))
        return compat::nullOf(type);
    if (type == compat::textField) {
        if (isNested(cell.userType()))
            cell = QString::fromUtf8(QJsonDocument::fromVariant(cell).toJson(QJsonDocument::Compact));
        // GDAL writes such a text as a formula; an invisible mark prevents it.
        if (format_ == "ods" && cell.toString().startsWith("of:=")) return QChar(u'\u2060') + cell.toString();
        if (isDbase(format_) && cell.toString().toUtf8().size() > 254) altered_.insert(column);
        return cell;
    }
    if (!compat::convert(cell, type)) {
        altered_.insert(column);
        return compat::nullOf(type);
    }
    if (type != compat::realField) return cell;
    const double size = std::abs(cell.toDouble());
    if (isDbase(format_) && ((size > 0 && size < 1e-12) || size > 1e22)) altered_.insert(column);
    return cell.toDouble() + 0.0;
}

void TableWriter::add(const QVariantList& cells, const QgsFeature& input) {
    if (!table_) return;
    run_.checkCanceled();
    QgsAttributes attributes;
    attributes.reserve(fields_.count());
    const auto append = [&](const QVariant& cell) { attributes << stored(cell, static_cast<int>(attributes.size())); };
    for (const int index : shape_.inherited) append(input.attribute(index));
    for (const QVariant& cell : cells) append(cell);
    while (attributes.size() < fields_.count()) append({});
    QgsFeature feature(fields_);
    feature.setAttributes(attributes);
    if (shape_.wkbType != compat::noGeometry && input.hasGeometry()) {
        QgsGeometry geometry = input.geometry();
        if (QgsWkbTypes::isMultiType(shape_.wkbType)) geometry.convertToMultiType();
        if (QgsWkbTypes::isCurvedType(shape_.wkbType)) geometry = QgsGeometry(geometry.constGet()->toCurveType());
        feature.setGeometry(geometry);
    }
    table_->add(feature);
}

void TableWriter::finish(const QString& title, const Style& style) {
    if (!table_) return;
    const QString layer = table_->close();
    QStringList names;
    for (const int column : altered_) names << fields_.at(column).name();
    if (!names.isEmpty())
        run_.warn(tr(
            "“%1” cannot hold some values of %2 as they are: very small numbers, long texts, or cells of another type "
            "than their field. A GeoPackage holds the first two.",
            run_.outputs().at(output_).text, quotedList(names)));
    const bool hasGeometry = shape_.wkbType != compat::noGeometry;
    Style shown = hasGeometry ? style : Style();
    shown.aliases = aliases_;
    present(run_, output_, layer, title, shown, !hasGeometry || shape_.crs.isValid());
}

} // namespace semis
