#pragma once

#include "processing/input/text_file.h"

namespace semis {

/// Where the table is among the records of a text file or a sheet: under any title, and between blank rows.
class TableLayout {
public:
    /// Refuses records that do not fit the header.
    TableLayout(Run& run, QString name, RecordReader records);

    /// Whether the header is the first record, and every other record is a row.
    bool isTidy() const { return isTidy_; }
    const QStringList& header() const { return header_; }
    /// False when the first record is all numbers, and so is a row.
    bool hasNames() const;
    int columnCount() const { return header_.size(); }

    /// Writes the header and the rows alone, as standard CSV.
    void writeTidy(const QString& path) const;

private:
    void findHeader(Run& run);
    void checkRows();
    void forEachRow(const std::function<void(const QStringList&, qint64 record)>& visit) const;

    QString name_;
    RecordReader records_;
    QStringList header_;
    qint64 headerRecord_ = 0;
    bool isTidy_ = true;
};

} // namespace semis
