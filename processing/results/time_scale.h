#pragma once

#include "core/support/calendar.h"

#include <QString>

namespace semis {

/// What the times of a field are, and so how they are written.
struct TimeScale {
    bool areDates = false;
    bool haveClock = false;
    bool haveZone = false;

    /// ISO 8601, or the number.
    QString textOf(double time) const;
    /// For a moment that was read: a date without a clock stays as it was written.
    QString textOf(Moment moment) const {
        return textOf(areDates && !haveClock ? moment.day * millisecondsPerDay : moment.time);
    }
    /// As tables hold a delay: in days, or as a plain number.
    double tabled(double length) const { return areDates ? length / millisecondsPerDay : length; }
};

/// "3 weeks", or the plain number.
QString shownDuration(Duration duration);

} // namespace semis
