#include "core/text/date_text.h"

#include "core/support/calendar.h"
#include "core/text/table_layout.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace semis {
namespace {

bool isAsciiDigit(char byte) { return byte >= '0' && byte <= '9'; }
bool isSmallLetter(char byte) { return byte >= 'a' && byte <= 'z'; }

/// In small letters, without the accents of French months, and with plain spaces.
std::string plainDateText(std::string_view text) {
    std::string plain(trimmed(text));
    for (const auto& [marked, bare] : {std::pair<std::string_view, std::string_view>("é", "e"),
                                       {"É", "e"},
                                       {"û", "u"},
                                       {"Û", "u"},
                                       {"à", "at"},
                                       {"\xc2\xa0", " "},
                                       {"\xe2\x80\xaf", " "}})
        for (std::size_t at = 0; (at = plain.find(marked, at)) != std::string::npos;)
            plain.replace(at, marked.size(), bare);
    for (char& byte : plain) byte = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
    return plain;
}

struct Digits {
    int value = 0;
    int count = 0;
};

struct DateCursor {
    std::string_view rest;

    bool take(std::string_view start) {
        const bool isThere = rest.starts_with(start);
        if (isThere) rest.remove_prefix(start.size());
        return isThere;
    }
    Digits digits(int most = 9) {
        Digits number;
        for (; number.count < most && !rest.empty() && isAsciiDigit(rest[0]); rest.remove_prefix(1), ++number.count)
            number.value = 10 * number.value + (rest[0] - '0');
        return number;
    }
    std::string_view word() {
        const auto length = std::find_if_not(rest.begin(), rest.end(), isSmallLetter) - rest.begin();
        const std::string_view letters = rest.substr(0, length);
        rest.remove_prefix(length);
        return letters;
    }
};

bool readZone(DateCursor& text, DateText& date) {
    text.take(" ");
    if (text.take("z") || text.take("utc") || text.take("gmt")) date.zoneOffset = 0;
    const bool isWest = text.take("-");
    if (!isWest && !text.take("+")) return true;
    const Digits hours = text.digits(2);
    text.take(":");
    const Digits minutes = text.digits(2);
    date.zoneOffset = (isWest ? -1 : 1) * (60 * hours.value + minutes.value);
    return hours.count > 0 && hours.value <= 14 && minutes.count != 1 && minutes.value < 60;
}

bool readClock(DateCursor text, DateText& date) {
    int hours = text.digits(2).value;
    text.rest.remove_prefix(1);
    const Digits minutes = text.digits(2);
    double seconds = text.take(":") ? text.digits(2).value : 0;
    if (text.take(".") || text.take(",")) {
        const Digits fraction = text.digits();
        seconds += fraction.value / std::pow(10, fraction.count);
    }
    text.take(" ");
    if (const bool isLate = text.take("pm") || text.take("p.m."); isLate || text.take("am") || text.take("a.m.")) {
        if (hours > 12) return false;
        hours = hours % 12 + (isLate ? 12 : 0);
    }
    date.milliseconds = std::round(1000 * (3600 * hours + 60 * minutes.value + seconds));
    return readZone(text, date) && text.rest.empty() && minutes.count == 2 && minutes.value < 60 && seconds < 61 &&
           date.milliseconds <= millisecondsPerDay;
}

/// Where 14:30 or 14h30 begins; the size of the text if nowhere.
std::size_t startOfClock(std::string_view text) {
    for (std::size_t at = 2; at < text.size(); ++at)
        if ((text[at] == ':' || text[at] == 'h') && isAsciiDigit(text[at - 1]) &&
            !(at > 2 && isAsciiDigit(text[at - 2]) && isAsciiDigit(text[at - 3])))
            return at - (isAsciiDigit(text[at - 2]) ? 2 : 1);
    return text.size();
}

/// From 1; 0 if the word begins no month, or two.
int monthNamed(std::string_view word) {
    constexpr std::array<std::string_view, 24> names{
        "january",   "february", "march",    "april",    "may",       "june",    "july",     "august",
        "september", "october",  "november", "december", "janvier",   "fevrier", "mars",     "avril",
        "mai",       "juin",     "juillet",  "aout",     "septembre", "octobre", "novembre", "decembre"};
    int month = 0;
    for (int i = 0; i < std::ssize(names) && word.size() >= 3; ++i) {
        if (!names[i].starts_with(word)) continue;
        if (month != 0 && month != i % 12 + 1) return 0;
        month = i % 12 + 1;
    }
    return month;
}

bool saysNothingOfDate(std::string_view word) {
    constexpr std::array<std::string_view, 14> weekdays{"monday",   "tuesday",  "wednesday", "thursday", "friday",
                                                        "saturday", "sunday",   "lundi",     "mardi",    "mercredi",
                                                        "jeudi",    "vendredi", "samedi",    "dimanche"};
    constexpr std::array<std::string_view, 9> fillers{"t", "st", "nd", "rd", "th", "er", "of", "at", "le"};
    return std::find(fillers.begin(), fillers.end(), word) != fillers.end() ||
           std::any_of(weekdays.begin(), weekdays.end(),
                       [&](std::string_view name) { return word.size() >= 3 && name.starts_with(word); });
}

struct DateParts {
    std::vector<Digits> numbers;
    int month = 0; ///< If it is named.
};

std::optional<DateParts> splitDate(DateCursor text) {
    DateParts parts;
    while (!text.rest.empty()) {
        if (const Digits number = text.digits(); number.count > 0) {
            parts.numbers.push_back(number);
        } else if (const std::string_view word = text.word(); !word.empty()) {
            const int month = monthNamed(word);
            if (month == 0 ? !saysNothingOfDate(word) : parts.month != 0) return std::nullopt;
            parts.month += month;
        } else if (std::string_view(" /.,-:").find(text.rest[0]) != std::string_view::npos) {
            text.rest.remove_prefix(1);
        } else {
            return std::nullopt;
        }
    }
    return parts;
}

/// 20210304, perhaps with the time, or 04032021, whose first zero a number has lost.
DateText dateOfDigits(DateCursor text) {
    const std::size_t size = text.rest.size();
    if (size != 7 && size != 8 && size != 12 && size != 14) return {};
    const int all = text.digits(8).value;
    if (const int year = all % 10'000; size <= 8 && year >= 1500)
        return {DateText::Kind::Unordered, year, all / 1'000'000, all / 10'000 % 100};
    DateText date{DateText::Kind::Ordered, all / 10'000, all / 100 % 100, all % 100};
    for (const auto& [length, count] : {std::pair(3600'000, 24), {60'000, 60}, {1000, 60}}) {
        const int value = text.digits(2).value;
        if (value >= count || size == 7) return {};
        date.milliseconds += value * length;
    }
    return date;
}

/// The Monday of an ISO week.
DateText dateOfWeek(DateCursor text) {
    const Digits year = text.digits();
    text.take("-");
    const bool isWeek = text.take("w");
    const Digits week = text.digits();
    if (!isWeek || year.count != 4 || week.value < 1 || week.value > 53 || !text.rest.empty()) return {};
    // The first week holds 4 January, and day 4 was a Monday.
    const int fourth = dayNumber({year.value, 1, 4}).value_or(0);
    const CalendarDate monday = dateOfDay(fourth - ((fourth - 4) % 7 + 7) % 7 + 7 * (week.value - 1));
    return {DateText::Kind::Ordered, monday.year, monday.month, monday.day};
}

DateText dateOfParts(DateParts parts) {
    using Kind = DateText::Kind;
    std::vector<Digits>& numbers = parts.numbers;
    const std::size_t count = numbers.size() + (parts.month > 0 ? 1 : 0);
    if (count < 2 || count > 3) return {};
    const auto isShort = [](Digits number) { return number.count <= 2; };
    if (std::all_of(numbers.begin(), numbers.end(), isShort)) return {count == 3 ? Kind::ShortYear : Kind::Invalid};
    const bool startsWithYear = numbers.front().count == 4;
    const Digits year = startsWithYear ? numbers.front() : numbers.back();
    numbers.erase(startsWithYear ? numbers.begin() : numbers.end() - 1);
    if (year.count != 4 || !std::all_of(numbers.begin(), numbers.end(), isShort)) return {};
    const int day = count == 3 ? numbers.back().value : 1;
    return {startsWithYear || numbers.size() < 2 ? Kind::Ordered : Kind::Unordered, year.value,
            parts.month > 0 ? parts.month : numbers[0].value, day};
}

} // namespace

std::optional<int> DateText::day(DateOrder order) const {
    if (kind == Kind::Unordered && order == DateOrder::DayFirst) return dayNumber({year, second, first});
    return kind == Kind::Ordered || kind == Kind::Unordered ? dayNumber({year, first, second}) : std::nullopt;
}

DateText parseDate(std::string_view text) {
    constexpr std::size_t longest = 80;
    if (text.size() > longest) return {};
    const std::string plain = plainDateText(text);
    const std::size_t clock = startOfClock(plain);
    std::string_view day = std::string_view(plain).substr(0, clock);
    if (day.size() > 1 && isAsciiDigit(day[day.size() - 2]) && (day.back() == ' ' || day.back() == 't'))
        day.remove_suffix(1);
    const std::optional<DateParts> parts = splitDate({day});
    DateText date = parts ? dateOfParts(*parts) : dateOfWeek({day});
    if (std::all_of(day.begin(), day.end(), isAsciiDigit)) date = dateOfDigits({day});
    return clock == plain.size() || readClock({std::string_view(plain).substr(clock)}, date) ? date : DateText();
}

} // namespace semis
