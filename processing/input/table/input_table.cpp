#include "processing/input/table/input_table.h"

#include "core/text/number_text.h"
#include "processing/input/table/labels.h"
#include "processing/storage/encoding.h"
#include "processing/storage/files.h"
#include "processing/storage/gdal_errors.h"
#include "processing/storage/shapefile.h"

#include <ogr_geometry.h>
#include <ogr_p.h>

#include <QRegularExpression>

namespace semis {
namespace {

VectorSource sourceOf(const Run& run, const QString& parameter, std::size_t index) {
    const auto found = run.sources().vectors.find(parameter);
    if (found == run.sources().vectors.end()) refuse(tr("%1 needs a layer.", run.title(parameter)));
    return found->second.at(index).opened(run.context().transformContext());
}

/// Without the "SRID=4326;" that PostGIS puts first.
std::string_view plainWkt(std::string_view text) {
    text = trimmed(text);
    return text.starts_with("SRID=") || text.starts_with("srid=") ? text.substr(text.find(';') + 1) : text;
}

/// From WKT, GeoJSON or hexadecimal WKB; null if the text is none of them.
QgsGeometry parseGeometry(std::string_view cell) {
    const GdalErrors quiet;
    const std::string text(plainWkt(cell));
    OGRGeometry* parsed = nullptr;
    if (text.starts_with('{'))
        parsed = OGRGeometryFactory::createFromGeoJson(text.c_str());
    else if (text.starts_with('0'))
        parsed = OGRGeometryFromHexEWKB(text.c_str(), nullptr, FALSE);
    else
        OGRGeometryFactory::createFromWkt(text.c_str(), nullptr, &parsed);
    const OGRGeometryUniquePtr owned(parsed);
    QgsGeometry geometry;
    if (!owned) return geometry;
    QByteArray bytes(static_cast<int>(owned->WkbSize()), '\0');
    owned->exportToWkb(wkbNDR, reinterpret_cast<unsigned char*>(bytes.data()), wkbVariantIso);
    geometry.fromWkb(bytes);
    return geometry;
}

bool isMissing(std::string_view cell) { return parseNumber(cell.substr(0, 40)).kind == NumberText::Kind::Missing; }

} // namespace

std::optional<Point> Row::place() const {
    if (table.rows_.shapes.size() == 0) return std::nullopt;
    const StoredCell shape = table.rows_.shapes.at(number - 1);
    return shape.kind == StoredCell::Kind::Place ? std::optional(shape.place()) : std::nullopt;
}

QgsGeometry Row::geometry() const {
    const int column = table.schema().shapeColumn;
    if (column < 0)
        return table.rows_.shapes.size() == 0 ? QgsGeometry() : table.rows_.shapes.at(number - 1).geometry();
    QgsGeometry geometry = parseGeometry(cell(column).bytes);
    if (geometry.isNull() && !isMissing(cell(column).bytes))
        table.refuseCell(*this, column,
                         tr("is not a whole geometry. A spreadsheet cuts long cells: if one saved this file, "
                            "export the layer again."));
    return geometry;
}

QgsFeature Row::feature() const {
    QgsAttributes attributes(table.fields().count());
    for (int column = 0; column < attributes.size(); ++column)
        if (column != table.schema().shapeColumn || table.guessesGeometry()) attributes[column] = value(column);
    QgsFeature feature(table.rows_.ids.at(number - 1));
    feature.setAttributes(attributes);
    feature.setGeometry(geometry());
    return feature;
}

InputTable::InputTable(Run& run, LayerParameter parameter, std::size_t index)
    : run_(run), source_(sourceOf(run, parameter, index)),
      origin_(source_.text ? textRows(run, source_) : layerRows(run, source_)) {
    if (isWorkbook(source_.path) && !source_.view->choosesRows && source_.view->fileFields == fields().count())
        origin_ = sheetRows(run, name(), std::move(origin_));
    if (!source_.guessedEncoding.isEmpty()) recordEncoding(run, source_, source_.guessedEncoding, true);
    if (isShapefile(source_.path) && !source_.given.encoding.isEmpty())
        recordEncoding(run, source_, source_.given.encoding, false);
    if (!source_.text && source_.given.separator != 0)
        run.warn(tr("SEPARATOR was ignored: “%1” is not a text file.", name()));
    if (suffixOf(source_.path) == "vrt") checkTextsBehind(run, source_);
    role_ = parameter;
    if (isVirtual(source_.path))
        run.infer({.layer = name(), .subject = tr("file in the archive"), .finding = source_.path.section('/', -1)});
    if (source_.view && source_.view->choosesRows)
        run.infer({.layer = name(),
                   .subject = tr("rows"),
                   .finding = tr("those that QGIS gives"),
                   .evidence = tr("the layer has a filter, a selection or unsaved edits")});
    warnOfOtherLayers();
    if (!hasGeometry()) findGeometryInText();
}

void InputTable::warnOfOtherLayers() const {
    if (source_.text || source_.path.isEmpty() || (source_.uri.contains("|layer") && source_.chosenLayer.isEmpty()) ||
        isShapefile(source_.path) || suffixOf(source_.path).endsWith("json"))
        return;
    QStringList layers = layersIn(source_.path);
    if (layers.size() < 2) return;
    const QString used = source_.chosenLayer.isEmpty() ? layers[0] : source_.chosenLayer;
    layers.removeAll(used);
    run_.infer(
        {name(), tr("layer or sheet"), used,
         source_.chosenLayer.isEmpty() ? tr("it is the first") : tr("it is the first with the geometry that is needed"),
         "|layername="});
    run_.warn(tr("“%1” has several layers or sheets. “%2” was used, and not %3. To choose one, add |layername= and its "
                 "name to the path.",
                 name(), used, quotedList(layers)));
}

void InputTable::findGeometryInText() {
    TableSchema& schema = origin_->schema;
    const auto firstFilled = [&](int column) -> std::string_view {
        for (const SampledRecord& row : sample())
            if (!isMissing(row.cells[column])) return row.cells[column];
        return {};
    };
    for (int column = 0; column < fields().count() && schema.shapeColumn < 0; ++column) {
        guessesGeometry_ = fields().at(column).type() == compat::textField && looksLikeWkt(firstFilled(column));
        if (guessesGeometry_) schema.shapeColumn = column;
    }
    if (schema.shapeColumn < 0) return;
    const std::string_view first = trimmed(firstFilled(schema.shapeColumn));
    const QString head = QString::fromStdString(std::string(first.substr(0, 60)));
    schema.wkbType = looksLikeWkt(first)
                         ? QgsWkbTypes::parseType(head.section(';', -1).section('(', 0, 0).remove("EMPTY"))
                         : parseGeometry(first).wkbType();
    if (!schema.crs.isValid() && plainWkt(first) != first)
        schema.crs = QgsCoordinateReferenceSystem("EPSG:" + head.section(';', 0, 0).mid(5));
}

const std::vector<SampledRecord>& InputTable::sample() const {
    if (!sample_) sample_ = origin_->sample();
    return *sample_;
}

bool InputTable::looksNumeric(int column) const {
    std::map<NumberText::Kind, int> counts;
    for (const SampledRecord& row : sample()) ++counts[parseNumber(withoutPercent(row.cells[column])).kind];
    return fields().at(column).isNumeric() || counts[NumberText::Kind::Number] > counts[NumberText::Kind::Invalid];
}

int InputTable::decimalsIn(int column) const {
    static const QRegularExpression fraction(R"(^\s*-?\d*(?:\.|,(?!\d{3}\s*$))(\d*[1-9])0*\s*$)");
    int most = 0;
    for (const SampledRecord& row : sample())
        most = std::max(most,
                        static_cast<int>(fraction.match(QString::fromStdString(row.cells[column])).capturedLength(1)));
    return most;
}

bool InputTable::looksEmpty(int column) const {
    return std::all_of(sample().begin(), sample().end(),
                       [&](const SampledRecord& row) { return isMissing(row.cells[column]); });
}

int InputTable::findField(const QString& name) const {
    if (const int exact = fields().indexFromName(name); exact >= 0) return exact;
    for (int column = 0; column < fields().count(); ++column)
        if (foldedLabel(fieldName(column)) == foldedLabel(name)) return column;
    return -1;
}

int InputTable::field(const QString& name, const QString& parameter) const {
    if (schema().header.count(name) > 1)
        refuse(tr("The layer “%1” has several columns named “%2”, given for %3. Rename all but one.", this->name(),
                  name, parameter));
    int column = findField(name);
    // A dialog offers the names that QGIS made up or garbled, where it missed the header or the encoding.
    if (column < 0 && (!schema().header.isEmpty() || !source_.guessedEncoding.isEmpty())) {
        static const QRegularExpression numbered(R"(^(?:field_|Field)(\d+)$)");
        column = numbered.match(name).captured(1).toInt() - 1;
        if (column < 0 && source_.shownNames.size() == fields().count())
            column = static_cast<int>(source_.shownNames.indexOf(name));
        if (column >= fields().count()) column = -1;
        if (column >= 0)
            run_.warn(
                tr("Layer “%1”: what QGIS names “%2” is the column “%3”.", this->name(), name, fieldName(column)));
    }
    if (column < 0)
        refuse(tr("The layer “%1” has no field “%2”, given for %3. Choose among %4.", this->name(), name, parameter,
                  quotedList(fields().names(), 40)));
    return column;
}

QgsAttributeList InputTable::fieldsOf(FieldParameter parameter) const {
    QgsAttributeList columns;
    for (const QString& name : run_.fieldNames(parameter)) {
        const int column = field(name, parameter);
        if (columns.contains(column))
            refuse(tr("%1 names the field “%2” twice. Give it once.", run_.title(parameter), name));
        columns << column;
    }
    return columns;
}

QgsAttributeList InputTable::inheritedFields() const {
    QgsAttributeList columns = fields().allAttributesList();
    if (hasGeometry() && !guessesGeometry_)
        columns.removeAll(schema().shapeColumn >= 0 ? schema().shapeColumn : findField("WKT"));
    return columns;
}

void InputTable::read(QgsAttributeList columns, bool withGeometry) {
    if (std::exchange(isRead_, true)) throw std::logic_error("a table was read twice");
    if (withGeometry) columns << schema().shapeColumn;
    columns.removeAll(-1);
    std::sort(columns.begin(), columns.end());
    columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
    rows_ = origin_->read(columns, withGeometry && hasGeometry() && schema().shapeColumn < 0);
    run_.infer({.layer = name(), .subject = tr("rows"), .finding = tr("%1, read as the %2", rowCount(), role_)});
}

void InputTable::refuseCell(const Row& row, int column, const QString& fault) const {
    refuse(tr("Layer “%1”, field “%2”, row %3: “%4” %5", name(), fieldName(column), row.number,
              row.text(column).left(80), fault));
}

} // namespace semis
