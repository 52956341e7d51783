#pragma once

#include "core/text/missing_codes.h"
#include "core/text/number_text.h"
#include "processing/framework/form.h"
#include "processing/input/table/input_table.h"

#include <span>

namespace semis {

enum class Sign { Any, NotNegative, Positive };

/// MISSING_VALUES.
void declareMissingValues(Form& form);

/// Reads a field as numbers, whatever its type and its spelling of them.
///
/// 1,234 and 1.234 follow the decimal mark that the column's other cells show, or else the other columns'.
/// Without such evidence a comma is decimal only in a file with semicolons. A dot is decimal, except in such a
/// file when the column also has whole numbers. What stays in doubt is refused.
class NumberColumn {
public:
    /// A negative `column` makes an absent one.
    NumberColumn(const InputTable& table, int column, Sign sign = Sign::Any);

    int column() const { return column_; }
    bool exists() const { return column_ >= 0; }
    /// Cells such as 1:05:30 are then read as minutes.
    void allowDurations() { allowsDurations_ = true; }
    bool hasDurations() const { return spelling_ == Spelling::Duration; }

    /// Nothing for an empty or NA cell, or a code of MISSING_VALUES. Refuses any other text that is no number.
    std::optional<double> read(const Row& row);
    /// The same, with `absent` for a column that does not exist.
    std::optional<double> readOr(const Row& row, double absent) { return exists() ? read(row) : absent; }

    /// Whether MISSING_VALUES lists this text.
    bool isCode(const QString& text) const;

    /// Once all is read: warns of values that look like codes for "unknown".
    void warnOfCodes() const;

private:
    enum class Spelling { Unknown, Plain, Percent, Duration };

    /// Refuses a column that mixes them, since its plain numbers may be in another unit.
    void keepTo(Spelling spelling, const Row& row);
    std::optional<double> readText(const Row& row, std::string_view text);
    DecimalMark findConvention(DecimalMark inDoubt) const;

    const InputTable& table_;
    int column_;
    Sign sign_;
    bool allowsDurations_ = false;
    Spelling spelling_ = Spelling::Unknown;
    std::vector<double> missingNumbers_;
    QStringList missingWords_;
    ExtremeValues extremes_;
    std::optional<DecimalMark> convention_; ///< Looked for at the first ambiguous cell.
};

/// Refuses a field whose values are all the same.
void requireVariation(std::span<const double> values, const QString& field);

/// Counts what a reader leaves out for one reason, and warns once.
class Omissions {
public:
    void add(const Row& row) {
        if (count_++ == 0) firstRow_ = row.number;
    }
    void warn(const InputTable& table, const QString& reason) const;

private:
    qint64 count_ = 0;
    qint64 firstRow_ = 0;
};

/// How many individuals a row stands for: 1 without the column, and nothing where that is unknown.
std::optional<double> readIndividuals(const Row& row, NumberColumn& counts);

} // namespace semis
