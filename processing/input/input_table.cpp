#include "processing/input/input_table.h"

#include "processing/input/labels.h"
#include "processing/input/table_layout.h"

#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

namespace semis {
namespace {

const VectorSource& sourceOf(const Run& run, const QString& parameter, std::size_t index) {
    const auto found = run.sources().vectors.find(parameter);
    if (found == run.sources().vectors.end()) refuse(tr("%1 needs a layer.", run.title(parameter)));
    return found->second.at(index);
}

} // namespace

QString cellText(const QVariant& cell) {
    if (cell.isNull()) return {};
    if (cell.type() != QVariant::Double) return cell.toString();
    const double value = cell.toDouble();
    return QString::number(value + 0.0, value == std::floor(value) && std::abs(value) < 1e18 ? 'f' : 'g',
                           QLocale::FloatingPointShortest);
}

InputTable::InputTable(Run& run, const QString& parameter, std::size_t index)
    : run_(run), source_(sourceOf(run, parameter, index)) {
    if (source_.features) {
        fields_ = source_.features->fields();
        crs_ = source_.features->sourceCrs();
        // How a GeoPackage says that it has no CRS.
        if (crs_.authid().isEmpty() &&
            crs_.toWkt().contains(
                QRegularExpression("Undefined (geographic|cartesian) SRS", QRegularExpression::CaseInsensitiveOption)))
            crs_ = {};
    }
    if (!source_.isWholeFile) return;
    if (isTextTable(source_.path)) tidyTextFile();
    if (QStringList{"xlsx", "xls", "ods"}.contains(QFileInfo(source_.path).suffix().toLower())) tidySheet();
}

void InputTable::tidyTextFile() {
    const TextFile file(run_, name(), source_.path, scratch_.filePath("utf8.txt"));
    const TableLayout layout(run_, name(), file.records());
    hasSemicolons_ = file.separator() == ';';
    header_ = layout.header();
    // GDAL takes a header with any number in it, such as a year, for a row.
    const bool agrees = layout.hasNames() ? header_ == fields_.names() : header_.size() == fields_.count();
    if (!source_.features || !file.isPlain() || !layout.isTidy() || !agrees) openTidyCopy(layout);
}

void InputTable::tidySheet() {
    // GDAL numbers the columns when it cannot tell that the first row names them.
    if (fields_.isEmpty() || fields_.names().filter(QRegularExpression("^Field\\d+$")).size() < fields_.count() - 1)
        return;
    const QgsAttributeList columns = fields_.allAttributesList();
    const TableLayout layout(run_, name(), [&](const std::function<bool(const QStringList&)>& visit) {
        bool wanted = true;
        forEachRow(columns, false, [&](const Row& row) {
            QStringList cells;
            for (const QVariant& cell : row.feature.attributes()) cells << cellText(cell);
            wanted = wanted && visit(cells);
        });
    });
    header_ = layout.header();
    openTidyCopy(layout);
}

void InputTable::openTidyCopy(const TableLayout& layout) {
    layout.writeTidy(scratch_.filePath("tidy.csv"));
    QgsVectorLayer::LayerOptions options(false, false);
    options.skipCrsValidation = true;
    tidyCopy_ = std::make_unique<QgsVectorLayer>(scratch_.filePath("tidy.csv"), name(), "ogr", options);
    if (!tidyCopy_->isValid())
        refuse(tr("“%1” could not be read as a table. It needs a line of column names, then a line for each row.",
                  name()));
    tidyCopy_->setProviderEncoding("UTF-8");
    fields_ = tidyCopy_->fields();
}

const QgsFeatureSource& InputTable::features() const {
    if (tidyCopy_) return *tidyCopy_;
    return *source_.features;
}

int InputTable::findField(const QString& name) const {
    if (const int exact = fields_.indexFromName(name); exact >= 0) return exact;
    for (int column = 0; column < fields_.count(); ++column)
        if (tidyLabel(fields_[column].name()).compare(tidyLabel(name), Qt::CaseInsensitive) == 0) return column;
    return -1;
}

int InputTable::field(const QString& name, const QString& parameter) const {
    if (header_.count(name) > 1)
        refuse(tr("The layer “%1” has several columns named “%2”, given for %3. Rename all but one.", this->name(),
                  name, parameter));
    int column = findField(name);
    // A dialog offers the names that QGIS made up for columns whose header it missed.
    if (column < 0 && tidyCopy_ && source_.features && source_.features->fields().count() == fields_.count()) {
        column = source_.features->fields().indexFromName(name);
        if (column >= 0)
            run_.warn(tr("Layer “%1”: its header was read as names and not as a row, so “%2” is the column “%3”.",
                         this->name(), name, fields_.at(column).name()));
    }
    if (column < 0)
        refuse(tr("The layer “%1” has no field “%2”, given for %3. Choose among %4.", this->name(), name, parameter,
                  quotedList(fields_.names(), 40)));
    return column;
}

QgsAttributeList InputTable::fieldsOf(const QString& parameter) const {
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
    QgsAttributeList columns = fields_.allAttributesList();
    if (hasGeometry()) columns.removeAll(findField("WKT"));
    return columns;
}

void InputTable::forEachRow(QgsAttributeList columns, bool withGeometry, const std::function<void(const Row&)>& visit,
                            qint64 limit) const {
    columns.removeAll(-1);
    QgsFeatureRequest request;
    if (!withGeometry) request.setFlags(compat::withoutGeometry);
    request.setSubsetOfAttributes(columns).setLimit(limit);
    const auto expected = static_cast<double>(std::max(features().featureCount(), 1LL));
    QgsFeatureIterator iterator = tidyCopy_ ? tidyCopy_->getFeatures(request)
                                            : source_.features->getFeatures(request, compat::skipValidityChecks);
    QgsFeature feature;
    for (qint64 number = 1; iterator.nextFeature(feature); ++number) {
        run_.checkCanceled();
        if (number % 4096 == 0) run_.readingProgress(static_cast<double>(number) / expected);
        visit({feature, number});
    }
}

void InputTable::refuseCell(const Row& row, int column, const QString& fault) const {
    refuse(tr("Layer “%1”, field “%2”, row %3: “%4” %5", name(), fields_.at(column).name(), row.number,
              cellText(row.feature.attribute(column)).left(80), fault));
}

} // namespace semis
