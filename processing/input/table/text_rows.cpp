#include "processing/input/table/record_rows.h"
#include "processing/storage/encoding.h"
#include "processing/storage/files.h"
#include "processing/storage/gdal_errors.h"
#include "processing/storage/text_file.h"
#include "processing/storage/virtual_file.h"

#include <QFile>
#include <QRegularExpression>
#include <ogrsf_frmts.h>

namespace semis {
namespace {

QString contentOf(const QString& path) { return QString::fromUtf8(VirtualFile(path).read(1 << 20)).trimmed(); }

/// Gives the fields the types and the roles that a .csvt beside the file declares.
void applyDeclaredTypes(Run& run, const VectorSource& source, TableSchema& schema) {
    static const QHash<QString, compat::FieldType> types{{"integer", compat::shortIntegerField},
                                                         {"integer64", compat::integerField},
                                                         {"real", compat::realField},
                                                         {"coordx", compat::realField},
                                                         {"coordy", compat::realField},
                                                         {"point", compat::realField},
                                                         {"date", compat::dateField},
                                                         {"time", compat::timeField},
                                                         {"datetime", compat::dateTimeField}};
    const QString line = contentOf(withSuffix(source.path, "csvt")).section('\n', 0, 0).toLower().remove('"');
    if (line.isEmpty()) return;
    const QStringList declared = line.split(QRegularExpression(R"([,;\t](?![^(]*\)))"));
    if (declared.size() != schema.fields.count())
        return run.warn(tr("The .csvt of “%1” was ignored: it has %2 types for %3 columns.", source.name,
                           declared.size(), schema.fields.count()));
    for (int column = 0; column < declared.size(); ++column) {
        const QString type = declared[column].trimmed();
        schema.fields[column].setType(types.value(type.section('(', 0, 0).trimmed(), compat::textField));
        if (type == "wkt") schema.shapeColumn = column;
        if (type.startsWith("coordx") || type == "point(x)") schema.xColumn = column;
        if (type.startsWith("coordy") || type == "point(y)") schema.yColumn = column;
    }
}

/// What the layer, or else the files beside it, say of the types, the geometry and the CRS.
void completeSchema(Run& run, const VectorSource& source, TableSchema& schema) {
    applyDeclaredTypes(run, source, schema);
    for (int column = 0; column < schema.header.size() && schema.shapeColumn < 0; ++column)
        if (schema.header[column].compare("WKT", Qt::CaseInsensitive) == 0 || schema.header[column].startsWith("_WKT"))
            schema.shapeColumn = column;
    if (const TextSettings& text = *source.text; text.isDelimitedText) {
        if (!text.wktField.isEmpty()) schema.shapeColumn = schema.fields.lookupField(text.wktField);
        schema.xColumn = schema.fields.lookupField(text.xField);
        schema.yColumn = schema.fields.lookupField(text.yField);
        for (const QgsField& field : source.view->fields)
            if (const int column = schema.fields.indexFromName(field.name()); column >= 0 && field.isNumeric())
                schema.fields[column].setType(field.type());
    }
    if (source.view) schema.crs = source.view->crs;
    // A .prj beside a plain table is that of another layer.
    const QString projection = contentOf(withSuffix(source.path, "prj"));
    if (schema.crs.isValid() || (schema.shapeColumn < 0 && schema.xColumn < 0) || projection.isEmpty()) return;
    schema.crs.createFromUserInput(projection);
}

RecordSplitter::Refill pastLines(RecordSplitter::Refill refill, int lines) {
    return [refill = std::move(refill), lines](std::string& text) mutable {
        const std::size_t start = text.size();
        if (!refill(text)) return false;
        // They become blank lines, so that the others keep their numbers.
        for (std::size_t at = start; lines > 0 && at < text.size(); ++at) {
            lines -= text[at] == '\n' ? 1 : 0;
            if (text[at] != '\n') text[at] = ' ';
        }
        return true;
    };
}

/// A layer split by rules of its own can only be checked by its number of lines.
void checkLineCount(const VectorSource& source, const RecordSplitter::Refill& text) {
    qint64 lines = 0;
    RecordSplitter splitter(text, noSeparator);
    for (Record record; splitter.next(record);) lines += usedWidth(record.cells) > 0 ? 1 : 0;
    if (source.view->fileRows + 1 < lines)
        refuse(tr("QGIS reads %1 rows from the %2 lines of “%3”, and skips the others. Correct the file or the layer's "
                  "settings, or give the file by its path.",
                  source.view->fileRows, lines, source.name));
}

/// Why QGIS's rows are not those of the file; empty if they are.
QString disagreement(const RecordRows& rows, const VectorSource& source) {
    const RecordRows::Tally tally = rows.forEachRow([](const Record&) {});
    const LayerView& view = *source.view;
    const bool countsAgree = view.fileRows >= tally.rows && view.fileRows <= tally.rows + tally.fillers;
    if (tally.firstStrayLine > 0 && (tally.hasStrayPairs || !countsAgree))
        return tr("it takes the quotation mark of line %1 for the start of a quotation", tally.firstStrayLine);
    if (!countsAgree) return tr("it finds %1 rows, where the file has %2", view.fileRows, tally.rows);
    const int columns = view.fileFields + (source.text->wktField.isEmpty() ? 0 : 1);
    if (rows.isAligned() || rows.layout().hasRowNames || rows.layout().titleLines > 0 ||
        columns < static_cast<int>(usedWidth(rows.layout().names)))
        return tr("it does not find the file's columns");
    return {};
}

void recordSeparator(Run& run, const VectorSource& source, char separator) {

    QString name = QStringLiteral("“%1”").arg(QChar::fromLatin1(separator));
    if (separator == '\t') name = tr("a tab");
    if (separator == aligningTabs) name = tr("one tab or several");
    if (separator == blankSeparator) name = tr("blanks");
    if (separator == noSeparator) name = tr("none");
    QString evidence = tr("it gives the lines the same number of cells");
    if (source.text->separator != 0) evidence = tr("set on the layer");
    if (source.given.separator != 0) evidence = asGiven();
    run.infer({source.name, tr("separator"), name, evidence, param::separator});
}

std::unique_ptr<RecordRows> splitRows(Run& run, const VectorSource& source, const std::shared_ptr<TextFile>& file,
                                      char separator) {
    const auto open = [&] { return pastLines(file->open(), source.text->skippedLines); };
    const auto records = [&run, &source, file, separator](std::size_t width,
                                                          const std::function<void(const Record&)>& visit) {
        const auto onBytes = [&](qint64 done) {
            run.readingProgress(static_cast<double>(done) / static_cast<double>(file->size()));
        };
        RecordSplitter splitter(pastLines(file->open(onBytes), source.text->skippedLines), separator, width);
        for (Record record; splitter.next(record);) visit(record);
        if (file->hasChanged()) refuseDamaged(source.name, tr("its file changed while it was read"));
    };
    return std::make_unique<RecordRows>(run, source.name, sampleRecords(open, separator), separator, records,
                                        hasSatScanSuffix(source.path));
}

} // namespace

std::unique_ptr<RowSource> textRows(Run& run, const VectorSource& source) {
    const TextSettings& settings = *source.text;
    const auto file = std::make_shared<TextFile>(
        source.name, source.path, source.given.encoding.isEmpty() ? settings.encoding : source.given.encoding,
        [&] { run.checkCanceled(); });
    recordEncoding(run, source, file->encoding(), file->isGuessed());
    const auto open = [&] { return pastLines(file->open(), settings.skippedLines); };
    if (settings.isCustom && source.given.separator == 0) {
        checkLineCount(source, open());
        return layerRows(run, source);
    }
    char separator = source.given.separator != 0 ? source.given.separator : settings.separator;
    if (separator == 0) separator = findSeparator(open);
    recordSeparator(run, source, separator);
    std::unique_ptr<RecordRows> rows = splitRows(run, source, file, separator);
    if (source.view && source.view->fileRows >= 0) {
        const QString fault = disagreement(*rows, source);
        if (fault.isEmpty()) {
            std::unique_ptr<RowSource> shown = layerRows(run, source);
            shown->schema.header = rows->schema.header;
            shown->schema.hasHeader = rows->schema.hasHeader;
            shown->schema.hasSemicolons = rows->schema.hasSemicolons;
            return shown;
        }
        if (source.view->choosesRows)
            refuse(tr(
                "QGIS misreads “%1”: %2. So its selection, filter or edits cannot be trusted. Clear them, or correct "
                "the file.",
                source.name, fault));
        run.warn(tr("QGIS misreads “%1”: %2. The file was read directly, without any virtual or joined field.",
                    source.name, fault));
    }
    rows->warnOfLayout();
    completeSchema(run, source, rows->schema);
    return rows;
}

void checkTextsBehind(Run& run, const VectorSource& source) {
    for (const QString& path : sourcesOfVrt(source.path)) {
        const GdalErrors quiet;
        const GDALDatasetUniquePtr seen = isTextTable(path) ? openWithGdal(path, GDAL_OF_VECTOR) : nullptr;
        if (!seen || seen->GetLayerCount() != 1) continue;
        const VectorSource text{.name = source.name, .path = path, .text = TextSettings()};
        const auto file = std::make_shared<TextFile>(source.name, path, QString(), [&] { run.checkCanceled(); });
        const RecordRows::Tally tally =
            splitRows(run, text, file, findSeparator([&] { return file->open(); }))->forEachRow([](const Record&) {});
        if (const qint64 rows = seen->GetLayer(0)->GetFeatureCount(); rows < tally.rows)
            refuse(tr(
                "Through “%1”, GDAL finds %2 of the %3 rows of “%4”. Give that file itself, which Semis reads whole.",
                source.name, rows, tally.rows, path));
    }
}

void recordEncoding(Run& run, const VectorSource& source, const QString& encoding, bool isGuessed) {
    QString evidence =
        isGuessed ? tr("the labels make the most sense in it") : tr("the file is valid in it, or the layer names it");
    if (!source.given.encoding.isEmpty()) evidence = asGiven();
    run.infer({source.name, tr("encoding"), encoding, evidence, param::encoding});
    if (isGuessed && encoding != utf8)
        run.warn(tr("“%1” does not say its encoding, and was read as %2. If its labels look wrong, set ENCODING, or "
                    "save it as UTF-8.",
                    source.name, encoding));
}

} // namespace semis
