#include "core/support/calendar.h"

#include "core/support/numeric.h"

#include <algorithm>
#include <array>
#include <chrono>

namespace semis {

std::optional<int> dayNumber(CalendarDate date) {
    if (date.month < 1 || date.month > 12 || date.day < 1 || date.day > 31) return std::nullopt;
    const std::chrono::year_month_day civil(std::chrono::year(date.year), std::chrono::month(date.month),
                                            std::chrono::day(date.day));
    if (!civil.ok()) return std::nullopt;
    return static_cast<int>(std::chrono::sys_days(civil).time_since_epoch().count());
}

CalendarDate dateOfDay(int day) {
    const std::chrono::year_month_day civil{std::chrono::sys_days(std::chrono::days(day))};
    return {static_cast<int>(civil.year()), static_cast<int>(static_cast<unsigned>(civil.month())),
            static_cast<int>(static_cast<unsigned>(civil.day()))};
}

double Duration::length() const {
    constexpr double day = millisecondsPerDay;
    constexpr std::array lengths{1.0, 1e3, 60e3, 3600e3, day, 7 * day, 30.4375 * day, 365.25 * day};
    const double exact = count * lengths.at(static_cast<std::size_t>(unit));
    return unit == TimeUnit::None ? exact : std::round(exact);
}

TimeSteps::TimeSteps(std::span<const Moment> moments, Duration step)
    : step_(step), stride_(step.followsCalendar() ? step.count * (step.unit == TimeUnit::Week ? 7 : 1) : step.length()),
      last_(-infinity) {
    for (const Moment moment : moments) last_ = std::max(last_, positionOf(moment));
    for (const Moment moment : moments) count_ = std::max(count_, stepsBack(moment) + 1);
}

double TimeSteps::positionOf(Moment moment) const {
    if (!step_.followsCalendar()) return moment.time;
    if (step_.unit < TimeUnit::Month) return moment.day;
    const CalendarDate date = dateOfDay(moment.day);
    return step_.unit == TimeUnit::Year ? date.year : 12 * date.year + date.month - 1;
}

double TimeSteps::stepsBack(Moment moment) const {
    const double position = positionOf(moment);
    const double rounding = 16 * std::numeric_limits<double>::epsilon() * std::max(std::abs(last_), std::abs(position));
    return std::floor((last_ - position + rounding) / stride_);
}

double TimeSteps::endOf(std::size_t index) const {
    const double position = last_ - (count_ - 1 - static_cast<double>(index)) * stride_;
    if (!step_.followsCalendar()) return position;
    if (step_.unit < TimeUnit::Month) return position * millisecondsPerDay;
    const int nextMonth = (static_cast<int>(position) + 1) * (step_.unit == TimeUnit::Year ? 12 : 1);
    return (dayNumber({nextMonth / 12, nextMonth % 12 + 1, 1}).value_or(0) - 1) * millisecondsPerDay;
}

Duration TimeSteps::usualStep(std::span<const Moment> moments, bool areDates, double most) {
    const auto areAll = [&](const auto& holds) { return std::all_of(moments.begin(), moments.end(), holds); };
    Duration step{1, TimeUnit::None};
    if (areDates) {
        step.unit = TimeUnit::Second;
        if (areAll([](Moment moment) { return std::fmod(moment.time, millisecondsPerDay) == 0; })) {
            const bool areMonths = areAll([](Moment moment) { return dateOfDay(moment.day).day == 1; });
            step.unit = areMonths ? TimeUnit::Month : TimeUnit::Day;
            if (areMonths && areAll([](Moment moment) { return dateOfDay(moment.day).month == 1; }))
                step.unit = TimeUnit::Year;
        }
    } else if (!areAll([](Moment moment) { return moment.time == std::floor(moment.time); })) {
        const auto [first, last] =
            std::minmax_element(moments.begin(), moments.end(), [](Moment a, Moment b) { return a.time < b.time; });
        if (last->time > first->time)
            step.count = std::pow(10, std::floor(std::log10((last->time - first->time) / most)));
    }
    while (TimeSteps(moments, step).count() > most) {
        if (areDates && step.unit < TimeUnit::Year)
            step.unit = static_cast<TimeUnit>(static_cast<int>(step.unit) + 1);
        else
            step.count *= 10;
    }
    return step;
}

} // namespace semis
