#include "processing/input/table/time_column.h"

#include "core/support/columns.h"

#include <QDateTime>
#include <QRegularExpression>
#include <set>

namespace semis {

Form::Entry declareDateOrder(Form& form) {
    return form
        .choice(param::dateOrder, tr("Order in dates such as 04/03/2021"),
                {tr("Found from the data"), tr("Day first"), tr("Month first")})
        .advanced()
        .help(tr("It is found when only one order fits every row. Otherwise the tool asks for it."));
}

TimeColumn::TimeColumn(const InputTable& table, int column) : table_(table), column_(column), numbers_(table, column) {
    scale_.areDates = holdsDates();
    if (scale_.areDates) {
        readDates();
    } else {
        table.forEachRow([&](const Row& row) { moments_.push_back({numbers_.read(row).value_or(undefined)}); });
        refuseCodes();
        table.run().infer({table.name(),
                           tr("times in “%1”", table.fieldName(column)),
                           tr("plain numbers"),
                           tr("no cell is a date"),
                           {}});
    }
    warnOfStrays();
}

std::optional<Moment> TimeColumn::read(const Row& row) const {
    const Moment moment = moments_[row.number - 1];
    return isDefined(moment.time) ? std::optional(moment) : std::nullopt;
}

QString TimeColumn::textIn(const Row& row) const {
    const QVariant cell = row.value(column_);
    QString text =
        cell.userType() == QMetaType::QDateTime ? cell.toDateTime().toString(Qt::ISODateWithMs) : cellText(cell);
    return parseNumber(text.toStdString()).kind == NumberText::Kind::Missing || numbers_.isCode(text) ? QString()
                                                                                                      : text;
}

bool TimeColumn::holdsDates() const {
    static const QRegularExpression decimalYear(R"(^\d{4}[.,]\d$)");
    qint64 words = 0;
    qint64 numbers = 0;
    qint64 compact = 0;
    for (qint64 number = 1; number <= table_.rowCount(); ++number) {
        table_.run().checkCanceled();
        const QString cell = textIn({table_, number}).trimmed();
        if (cell.isEmpty()) continue;
        const std::string text = cell.toStdString();
        const DateText date = parseDate(text);
        if (!isNumber(text) && date.kind != DateText::Kind::Invalid) return true;
        ++(isNumber(text) ? numbers : words);
        const bool exists = date.day(DateOrder::DayFirst) || date.day(DateOrder::MonthFirst);
        compact += exists && date.year >= 1500 && date.year < 2200 && !cell.contains(decimalYear) ? 1 : 0;
    }
    // A few impossible dates among such as 20210304 are mistakes, and do not make the others numbers.
    return words > numbers || 10 * compact > 9 * numbers;
}

/// Such as 202152 or 211231 jump at each new year, which plain numbers must not.
void TimeColumn::refuseCodes() const {
    constexpr std::size_t fewestValues = 8;
    std::set<double> values;
    for (const Moment moment : moments_)
        if (isDefined(moment.time)) values.insert(moment.time);
    const auto areAll = [&](const auto& fits) {
        return std::all_of(values.begin(), values.end(), [&](double value) {
            return value >= 10'000 && value < 1e6 && value == std::floor(value) && fits(static_cast<int>(value));
        });
    };
    const auto isWeek = [](int code) {
        return code >= 190'000 && code < 220'000 && code % 100 >= 1 && code % 100 <= 53;
    };
    const auto isDay = [](int code) {
        return dayNumber({2000, code / 100 % 100, code % 100}) || dayNumber({2000, code / 100 % 100, code / 10'000}) ||
               dayNumber({2000, code / 10'000, code / 100 % 100});
    };
    if (values.size() < fewestValues || *values.rbegin() - *values.begin() < 53 ||
        !(areAll(isWeek) || (*values.rbegin() >= 100'000 && areAll(isDay))))
        return;
    const auto first =
        std::find_if(moments_.begin(), moments_.end(), [](Moment moment) { return isDefined(moment.time); });
    table_.refuseCell({table_, first - moments_.begin() + 1}, column_,
                      tr("seems to be a code for a week, a month or a day, like all the others. Write them as "
                         "2021-W09, 2021-03 or 2021-03-04."));
}

DateOrder TimeColumn::findOrder(std::span<const DateText> dates) const {
    Run& run = table_.run();
    const auto firstRow = [&](const auto& holds) -> std::optional<Row> {
        const auto found = std::find_if(dates.begin(), dates.end(), [&](const DateText& date) {
            return date.kind == DateText::Kind::Unordered && holds(date);
        });
        return found == dates.end() ? std::nullopt : std::optional(Row{table_, found - dates.begin() + 1});
    };
    const std::optional<Row> open = firstRow([](const DateText& date) { return date.first != date.second; });
    if (!open) return DateOrder::DayFirst;
    const std::optional<Row> dayFirst =
        firstRow([](const DateText& date) { return date.first > 12 && date.second <= 12; });
    const std::optional<Row> monthFirst =
        firstRow([](const DateText& date) { return date.second > 12 && date.first <= 12; });
    const int given = run.choiceIndex(param::dateOrder);
    if (given == 0 && dayFirst && monthFirst)
        table_.refuseCell(*monthFirst, column_,
                          tr("has the month first, while “%1” in row %2 has the day first. Write all the dates one "
                             "way, such as 2021-03-04.",
                             dayFirst->text(column_), dayFirst->number));
    if (given == 0 && !dayFirst && !monthFirst)
        table_.refuseCell(*open, column_,
                          tr("may have the day or the month first, and no other row tells which. Set %1.",
                             run.title(param::dateOrder)));
    const bool isDayFirst = given == 0 ? dayFirst.has_value() : given == 1;
    const std::optional<Row>& proof = dayFirst ? dayFirst : monthFirst;
    run.infer({table_.name(), tr("order of the dates"), isDayFirst ? tr("day first") : tr("month first"),
               given == 0 && proof ? tr("only that fits “%1”", proof->text(column_)) : asGiven(), param::dateOrder});
    return isDayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

void TimeColumn::readDates() {
    std::vector<DateText> dates;
    table_.forEachRow([&](const Row& row) {
        const QString text = textIn(row);
        const DateText& date = dates.emplace_back(parseDate(text.toStdString()));
        if (date.kind == DateText::Kind::ShortYear)
            table_.refuseCell(row, column_,
                              tr("has a year of two digits, which leaves its century and its place in the date open. "
                                 "Write the years in full."));
        if (date.kind == DateText::Kind::Invalid && !text.isEmpty())
            table_.refuseCell(row, column_,
                              tr("is not a date. Write it as 2021-03-04, or to leave the row out, empty the cell or "
                                 "list this text in MISSING_VALUES."));
    });
    const DateOrder order = findOrder(dates);
    std::optional<Row> first;
    table_.forEachRow([&](const Row& row) {
        const DateText& date = dates[row.number - 1];
        if (date.kind == DateText::Kind::Invalid) return moments_.push_back({undefined});
        const std::optional<int> day = date.day(order);
        if (!day) table_.refuseCell(row, column_, tr("is not a day of the calendar. Correct it, or empty the cell."));
        if (!first) {
            first.emplace(row);
            scale_.haveZone = date.zoneOffset.has_value();
        }
        if (date.zoneOffset.has_value() != scale_.haveZone)
            table_.refuseCell(row, column_,
                              tr("cannot be compared with “%1” in row %2: only one of them has a time zone. Give a "
                                 "zone to all the times, or to none.",
                                 textIn(*first), first->number));
        scale_.haveClock = scale_.haveClock || date.milliseconds > 0;
        moments_.push_back(
            {*day * millisecondsPerDay + date.milliseconds - 60'000.0 * date.zoneOffset.value_or(0), *day});
    });
    table_.run().infer({table_.name(),
                        tr("times in “%1”", table_.fieldName(column_)),
                        scale_.haveZone ? tr("dates, turned into UTC") : tr("dates, as they are written"),
                        tr("the first is “%1”", first ? textIn(*first) : QString()),
                        {}});
}

void TimeColumn::warnOfStrays() const {
    constexpr std::size_t fewest = 20;
    std::vector<double> times = columnOf(moments_, &Moment::time);
    std::erase_if(times, std::not_fn(isDefined));
    if (times.size() < fewest) return;
    std::sort(times.begin(), times.end());
    const double early = times[times.size() / 10];
    const double late = times[times.size() - 1 - times.size() / 10];
    const auto isStray = [&](Moment moment) {
        return std::max(early - moment.time, moment.time - late) > 5 * (late - early);
    };
    const auto stray = std::find_if(moments_.begin(), moments_.end(), isStray);
    if (late == early || stray == moments_.end()) return;
    const Row row{table_, stray - moments_.begin() + 1};
    table_.run().caution(
        {Caution::StrayDates},
        tr("Layer “%1”: times in “%2” that lie very far from all the others: %3, such as “%4” in row %5. "
           "If they stand for “unknown”, list them in MISSING_VALUES.",
           table_.name(), table_.fieldName(column_), std::count_if(stray, moments_.end(), isStray), textIn(row),
           row.number));
}

} // namespace semis
