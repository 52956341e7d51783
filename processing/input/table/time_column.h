#pragma once

#include "core/text/date_text.h"
#include "processing/input/table/number_column.h"
#include "processing/results/time_scale.h"

namespace semis {

/// DATE_ORDER.
Form::Entry declareDateOrder(Form& form);

/// Reads a field as dates or as plain numbers. All its cells decide which, and whether the day or the month comes
/// first; what they leave open is refused.
class TimeColumn {
public:
    /// The table has been read.
    TimeColumn(const InputTable& table, int column);

    int column() const { return column_; }
    const TimeScale& scale() const { return scale_; }
    /// Nothing for an empty cell, or a code of MISSING_VALUES.
    std::optional<Moment> read(const Row& row) const;

private:
    /// Empty if the cell is missing.
    QString textIn(const Row& row) const;
    bool holdsDates() const;
    void refuseCodes() const;
    void readDates();
    DateOrder findOrder(std::span<const DateText> dates) const;
    void warnOfStrays() const;

    const InputTable& table_;
    int column_;
    NumberColumn numbers_;
    TimeScale scale_;
    std::vector<Moment> moments_; ///< By row; the time is undefined where it is missing.
};

} // namespace semis
