#pragma once

#include "processing/input/table/row_source.h"

namespace semis {

/// The table among the records of a text file or a sheet: under any title, and between blank rows.
class RecordRows : public RowSource {
public:
    /// Calls `visit` with every record, from the first. `width` is the number of cells in a row.
    using Records = std::function<void(std::size_t width, const std::function<void(const Record&)>& visit)>;

    /// What a pass over the records met.
    struct Tally {
        qint64 rows = 0;
        qint64 fillers = 0;         ///< Rows of empty cells, and repeats of the header.
        qint64 firstStrayLine = 0;  ///< With a quotation mark that was kept as text; 0 if there is none.
        bool hasStrayPairs = false; ///< Some line has several.
    };

    RecordRows(Run& run, QString name, std::vector<SampledRecord> sample, char separator, Records records,
               bool numbersAreData = false);

    std::vector<SampledRecord> sample() const override;
    StoredRows read(const QgsAttributeList& columns, bool withGeometry) const override;

    const TableLayout& layout() const { return layout_; }
    /// By runs of tabs, which no other reader takes as one.
    bool isAligned() const { return separator_ == aligningTabs; }
    /// Refuses records that do not fit the header.
    Tally forEachRow(const std::function<void(const Record&)>& visit) const;
    void warnOfLayout() const;

private:
    bool isFiller(const Record& record) const;
    void checkWidth(const Record& record, bool othersAreFull) const;

    Run& run_;
    QString name_;
    std::vector<SampledRecord> sample_;
    char separator_;
    Records records_;
    TableLayout layout_;
};

} // namespace semis
