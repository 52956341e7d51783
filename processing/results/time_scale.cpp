#include "processing/results/time_scale.h"

#include "processing/support/text.h"

#include <QDate>
#include <QTime>

#include <cmath>

namespace semis {

QString TimeScale::textOf(double time) const {
    if (!areDates) return QString::number(time, 'g', 15);
    const double day = std::floor(time / millisecondsPerDay);
    QString date = QDate(1970, 1, 1).addDays(static_cast<qint64>(day)).toString(Qt::ISODate);
    if (!haveClock) return date;
    const QTime clock = QTime::fromMSecsSinceStartOfDay(static_cast<int>(time - day * millisecondsPerDay));
    return date + 'T' + clock.toString(clock.msec() == 0 ? Qt::ISODate : Qt::ISODateWithMs) + (haveZone ? "Z" : "");
}

QString shownDuration(Duration duration) {
    const QStringList one{"%1",         tr("%1 second"), tr("%1 minute"), tr("%1 hour"),
                          tr("%1 day"), tr("%1 week"),   tr("%1 month"),  tr("%1 year")};
    const QStringList several{"%1",          tr("%1 seconds"), tr("%1 minutes"), tr("%1 hours"),
                              tr("%1 days"), tr("%1 weeks"),   tr("%1 months"),  tr("%1 years")};
    return (duration.count == 1 ? one : several)[static_cast<int>(duration.unit)].arg(shown(duration.count, 4));
}

} // namespace semis
