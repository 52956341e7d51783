#include "processing/input/table/record_rows.h"

#include "core/text/number_text.h"

#include <QRegularExpression>

namespace semis {
namespace {

/// A text that is not of its declared type stays text, for whoever reads the column to refuse.
void addAs(compat::FieldType type, std::string_view text, StoredColumn& column) {
    const bool isWhole = type == compat::integerField || type == compat::shortIntegerField;
    const NumberText number = isWhole || type == compat::realField ? parseNumber(text) : NumberText();
    const bool isDoubtful = number.ambiguous && (isWhole || number.mark == DecimalMark::Comma);
    if (number.kind == NumberText::Kind::Missing) return column.addValue({});
    if (number.kind != NumberText::Kind::Number || isDoubtful) return column.addText(text);
    bool isExact = false;
    const qint64 whole =
        isWhole ? QByteArray(text.data(), static_cast<int>(text.size())).trimmed().toLongLong(&isExact) : 0;
    column.addValue(isExact ? QVariant(whole) : QVariant(number.value));
}

} // namespace

RecordRows::RecordRows(Run& run, QString name, std::vector<SampledRecord> sample, char separator, Records records,
                       bool numbersAreData)
    : run_(run), name_(std::move(name)), sample_(std::move(sample)), separator_(separator),
      records_(std::move(records)), layout_(findLayout(sample_, separator, numbersAreData)) {
    if (layout_.names.empty()) refuse(tr("The layer “%1” is empty.", name_));
    for (const std::string& cell : layout_.names) schema.header << QString::fromStdString(cell).simplified();
    for (const QString& spelling : schema.header) {
        const QString wanted = spelling.isEmpty() ? QString("field_%1").arg(schema.fields.count() + 1) : spelling;
        QString name = wanted;
        for (int copy = 0; schema.fields.indexFromName(name) >= 0; ++copy) name = wanted + '_' + QString::number(copy);
        schema.fields.append(QgsField(name, compat::textField));
    }
    if (schema.header[0].isEmpty() && layout_.hasHeader) schema.keys << 0;
    schema.hasHeader = layout_.hasHeader;
    schema.hasSemicolons = separator == ';';
}

void RecordRows::warnOfLayout() const {
    run_.infer(
        {.layer = name_,
         .subject = tr("names of the columns"),
         .finding = layout_.hasHeader ? tr("line %1", layout_.firstRow) : tr("none"),
         .evidence = layout_.hasHeader ? tr("it is unlike the rows below") : tr("the first row is like the others")});
    if (layout_.titleLines > 0)
        run_.warn(tr("“%1”: lines of text skipped above the table: %2.", name_, layout_.titleLines));
    if (!layout_.hasHeader)
        run_.warn(tr("“%1” has no line of column names, so its columns are named field_1, field_2 and so on.", name_));
    if (layout_.hasRowNames)
        run_.warn(tr("“%1” has one name fewer than it has columns, so the first column was taken for row names, and is "
                     "named field_1.",
                     name_));
}

std::vector<SampledRecord> RecordRows::sample() const {
    std::vector<SampledRecord> rows(sample_.begin() + static_cast<std::ptrdiff_t>(layout_.firstRow), sample_.end());
    std::erase_if(rows, [](const SampledRecord& row) { return usedWidth(row.cells) == 0; });
    for (SampledRecord& row : rows) row.cells.resize(layout_.names.size());
    return rows;
}

bool RecordRows::isFiller(const Record& record) const {
    const auto names = std::span(layout_.names).subspan(layout_.hasRowNames ? 1 : 0);
    // A table pasted from a web page may end with the fence of a block of code.
    const bool isFence = record.cells.size() == 1 && record.cells[0] == "```";
    return usedWidth(record.cells) == 0 || isFence ||
           (layout_.hasHeader && std::equal(names.begin(), names.end(), record.cells.begin(), record.cells.end()));
}

void RecordRows::checkWidth(const Record& record, bool othersAreFull) const {
    const std::size_t width = layout_.names.size();
    const std::size_t cells = usedWidth(record.cells);
    const bool hasNoEmptyCells = separator_ == blankSeparator || isAligned();
    if (cells > width || (cells < width && hasNoEmptyCells))
        refuse(hasNoEmptyCells
                   ? tr("“%1”, line %2, has %3 cells for %4 columns. Where blanks separate the cells, write NA in the "
                        "empty "
                        "ones, and put labels of several words between quotation marks.",
                        name_, record.line, cells, width)
                   : tr("“%1”, line %2, has %3 cells for %4 column names. Name every column; if numbers have decimal "
                        "commas or labels have the separator in them, quote them or separate cells with semicolons. If "
                        "the separator is another, set SEPARATOR.",
                        name_, record.line, cells, width));
    const bool isFootnote = record.cells.size() == 1 && trimmed(record.cells[0]).find(' ') != std::string_view::npos &&
                            !looksLikeWkt(record.cells[0].substr(1));
    if (!record.endsLine && record.cells.size() < width && othersAreFull && !isFootnote)
        refuseDamaged(name_,
                      tr("its last line, %1, stops after %2 of its %3 cells", record.line, record.cells.size(), width));
    if (record.mayHideRows && std::none_of(record.cells.begin(), record.cells.end(), looksLikeWkt))
        run_.warn(
            tr("“%1”, line %2, opens a quotation that runs over lines which look like rows. They were read as one "
               "cell. If they are rows, remove that quotation mark.",
               name_, record.line));
}

RecordRows::Tally RecordRows::forEachRow(const std::function<void(const Record&)>& visit) const {
    Tally tally;
    std::size_t seen = 0;
    qint64 repeatedHeaders = 0;
    bool allAreFull = true;
    records_(layout_.names.size(), [&](const Record& record) {
        if (seen++ < layout_.firstRow) return;
        if (isFiller(record)) {
            tally.fillers += record.cells.size() > 1 || (record.cells.size() == 1 && !record.cells[0].empty()) ? 1 : 0;
            repeatedHeaders += usedWidth(record.cells) > 0 && record.cells[0] != "```" ? 1 : 0;
            return;
        }
        checkWidth(record, allAreFull && tally.rows > 0);
        allAreFull = allAreFull && record.cells.size() >= layout_.names.size();
        if (tally.firstStrayLine == 0 && record.strayQuotes > 0) tally.firstStrayLine = record.line;
        tally.hasStrayPairs = tally.hasStrayPairs || record.strayQuotes > 1;
        ++tally.rows;
        visit(record);
    });
    if (repeatedHeaders > 0)
        run_.warn(tr("“%1”: lines left out because they repeat the column names: %2.", name_, repeatedHeaders));
    return tally;
}

StoredRows RecordRows::read(const QgsAttributeList& columns, bool /*withGeometry*/) const {
    StoredRows rows{std::vector<StoredColumn>(layout_.names.size())};
    std::vector<std::pair<std::size_t, compat::FieldType>> wanted;
    for (const int column : columns) wanted.emplace_back(column, schema.fields.at(column).type());
    forEachRow([&](const Record& record) {
        rows.ids.add(static_cast<qint64>(rows.ids.size()) + 1);
        for (const auto& [column, type] : wanted)
            addAs(type, column < record.cells.size() ? record.cells[column] : std::string_view(), rows.columns[column]);
    });
    return rows;
}

std::unique_ptr<RowSource> sheetRows(Run& run, const QString& name, std::unique_ptr<RowSource> sheet) {
    // GDAL numbers the columns when it cannot tell that the first row names them.
    const QgsFields& fields = sheet->schema.fields;
    const auto numbered = fields.names().filter(QRegularExpression("^Field\\d+$")).size();
    if (numbered == 0 || numbered < fields.count() - 1) return sheet;
    const auto cells = std::make_shared<StoredRows>(sheet->read(fields.allAttributesList(), false));
    const auto records = [cells](std::size_t /*width*/, const std::function<void(const Record&)>& visit) {
        for (std::size_t row = 0; row < cells->ids.size(); ++row) {
            std::vector<std::string> texts;
            for (const StoredColumn& column : cells->columns)
                texts.push_back(cellText(column.at(row).value()).toStdString());
            visit({{texts.begin(), texts.end()}, cells->ids.at(row)});
        }
    };
    auto table = std::make_unique<RecordRows>(run, name, sheet->sample(), noSeparator, records);
    table->warnOfLayout();
    return table;
}

} // namespace semis
