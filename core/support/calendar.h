#pragma once

#include <optional>
#include <span>
#include <vector>

namespace semis {

inline constexpr double millisecondsPerDay = 86'400'000;

struct CalendarDate {
    int year;
    int month;
    int day;
};

/// The days since 1 January 1970; nothing if there is no such date.
std::optional<int> dayNumber(CalendarDate date);
CalendarDate dateOfDay(int day);

/// A date, or a plain number that stands for a time.
struct Moment {
    double time = 0; ///< For a date, the milliseconds since 1970: in UTC if it has a zone.
    int day = 0;     ///< The number of the date as it was written.
};

enum class TimeUnit { None, Second, Minute, Hour, Day, Week, Month, Year };

struct Duration {
    double count;
    TimeUnit unit;

    /// In the unit of Moment::time. Months and years have their mean lengths.
    double length() const;
    bool followsCalendar() const { return unit >= TimeUnit::Day; }
};

/// Equal steps that count back from the last of some moments: in whole days, months or years if they follow the
/// calendar.
class TimeSteps {
public:
    TimeSteps(std::span<const Moment> moments, Duration step);
    /// The finest unit, or power of ten, that gives at most `most` steps, and is no finer than the moments are.
    static Duration usualStep(std::span<const Moment> moments, bool areDates, double most);

    /// A real, since a fine step may give more than any limit.
    double count() const { return count_; }
    /// From 0, for one of the moments.
    std::size_t indexOf(Moment moment) const { return static_cast<std::size_t>(count_ - 1 - stepsBack(moment)); }
    /// The time at which a step ends; for steps of the calendar, that of its last day.
    double endOf(std::size_t index) const;

private:
    double positionOf(Moment moment) const;
    double stepsBack(Moment moment) const;

    Duration step_;
    double stride_; ///< In positions.
    double last_;
    double count_ = 1;
};

} // namespace semis
