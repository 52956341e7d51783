#pragma once

#include <optional>
#include <string_view>

namespace semis {

enum class DateOrder { DayFirst, MonthFirst };

/// What a UTF-8 text says as a date, perhaps followed by a time. The date need not exist.
struct DateText {
    enum class Kind {
        Invalid,
        ShortYear, ///< The year has two digits, so its century is unknown.
        Ordered,   ///< `first` is the month, and `second` the day.
        Unordered  ///< As in 04/03/2021: they are in the order written.
    };

    Kind kind = Kind::Invalid;
    int year = 0;
    int first = 0;
    int second = 0;
    double milliseconds = 0;       ///< Since midnight, as written.
    std::optional<int> zoneOffset; ///< In minutes east of Greenwich.

    /// The days since 1 January 1970; nothing if there is no such date.
    std::optional<int> day(DateOrder order) const;
};

/// Reads 2021-03-04, 2021/3/4, 20210304, 2021-03, 2021-W09, 04/03/2021, 04032021, and English or French names of
/// months.
DateText parseDate(std::string_view text);

} // namespace semis
