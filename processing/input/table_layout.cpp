#include "processing/input/table_layout.h"

#include "core/text/number_text.h"
#include "processing/framework/run.h"

#include <QFile>

namespace semis {
namespace {

bool isFilled(const QString& cell) {
    return std::any_of(cell.begin(), cell.end(), [](QChar c) { return !c.isSpace(); });
}

int filledCount(const QStringList& cells) {
    return static_cast<int>(std::count_if(cells.begin(), cells.end(), isFilled));
}

int usedWidth(const QStringList& cells) {
    return static_cast<int>(cells.rend() - std::find_if(cells.rbegin(), cells.rend(), isFilled));
}

bool hasNumber(const QStringList& cells) {
    return std::any_of(cells.begin(), cells.end(), [](const QString& cell) {
        return parseNumber(cell.toStdString()).kind == NumberText::Kind::Number;
    });
}

int commonWidth(const QList<QStringList>& records) {
    std::map<int, int> counts;
    int common = 0;
    for (const QStringList& cells : records)
        if (const int width = usedWidth(cells); width > 0 && ++counts[width] >= counts[common]) common = width;
    return common;
}

QByteArray csvLine(const QStringList& cells, int width) {
    QStringList quoted;
    for (int i = 0; i < width; ++i) quoted << '"' + cells.value(i).replace('"', "\"\"") + '"';
    // GDAL takes a file of one column for something else.
    return quoted.join(',').toUtf8() + (width == 1 ? ",\n" : "\n");
}

} // namespace

TableLayout::TableLayout(Run& run, QString name, RecordReader records)
    : name_(std::move(name)), records_(std::move(records)) {
    findHeader(run);
    checkRows();
}

void TableLayout::findHeader(Run& run) {
    constexpr int sampleSize = 200;
    QList<QStringList> sample;
    records_([&](const QStringList& cells) {
        sample << cells;
        return sample.size() < sampleSize;
    });
    const int width = commonWidth(sample);
    if (width == 0) refuse(tr("The layer “%1” is empty.", name_));
    const auto isTitle = [&](const QStringList& cells) {
        return filledCount(cells) < std::min(width, 2) || cells[0].startsWith("# ");
    };
    auto header = std::find_if_not(sample.cbegin(), sample.cend(), isTitle);
    if (header == sample.cend()) header = sample.cbegin();
    // A title of several cells shows by not fitting the table, when a line of names further down does.
    const auto fits = [&](const QStringList& cells) {
        return filledCount(cells) >= width && cells.size() == sample.back().size();
    };
    for (auto below = header + 1; !fits(*header) && isFilled(header->value(0)) && below != sample.cend(); ++below) {
        if (!fits(*below)) continue;
        if (!hasNumber(*below) && std::any_of(below, sample.cend(), hasNumber)) header = below;
        break;
    }
    headerRecord_ = header - sample.cbegin();
    for (const QString& cell : *header) header_ << cell.simplified();
    isTidy_ = headerRecord_ == 0 && header_ == *header;
    if (const auto titles = std::count_if(sample.cbegin(), header, filledCount); titles > 0)
        run.warn(tr("“%1”: the column names were found on line %2. Lines of text skipped above them: %3.", name_,
                    headerRecord_ + 1, titles));
}

bool TableLayout::hasNames() const {
    return std::any_of(header_.begin(), header_.end(), [](const QString& cell) { return !hasNumber({cell}); });
}

void TableLayout::forEachRow(const std::function<void(const QStringList&, qint64)>& visit) const {
    qint64 record = 0;
    records_([&](const QStringList& cells) {
        if (record++ > headerRecord_) visit(cells, record);
        return true;
    });
}

void TableLayout::checkRows() {
    forEachRow([&](const QStringList& cells, qint64 record) {
        const int width = usedWidth(cells);
        if (width == 0 || cells == header_) isTidy_ = false;
        if (width > header_.size())
            refuse(tr("“%1”, line %2, has %3 cells for %4 column names. Name every column; if numbers have decimal "
                      "commas or labels have the separator in them, quote them or separate cells with semicolons.",
                      name_, record, width, header_.size()));
        for (const QString& cell : cells)
            if (cell.contains('\n') && (cells.size() < header_.size() || cell.count('\n') > 20) &&
                !cell.contains("POLYGON"))
                refuse(tr("“%1”, line %2, has a quotation mark that is not closed, and swallows the next lines. Put "
                          "that cell between quotation marks, and double those inside it.",
                          name_, record));
    });
}

void TableLayout::writeTidy(const QString& path) const {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly)) refuseUnwritable(path);
    file.write(csvLine(header_, columnCount()));
    forEachRow([&](const QStringList& cells, qint64) {
        if (usedWidth(cells) > 0 && cells != header_ && file.write(csvLine(cells, columnCount())) < 0)
            refuseUnwritable(path);
    });
    if (!file.flush()) refuseUnwritable(path);
}

} // namespace semis
