// libFuzzer's entry point for the parsers that Semis has of its own.

#include "core/text/angle_text.h"
#include "core/text/date_text.h"
#include "core/text/number_list.h"
#include "core/text/number_text.h"
#include "core/text/street_text.h"
#include "core/text/table_layout.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace {

void require(bool holds) {
    if (!holds) std::abort();
}

void checkNumber(std::string_view text, semis::DecimalMark convention) {
    const semis::NumberText number = semis::parseNumber(text, convention);
    if (number.kind != semis::NumberText::Kind::Number) return;
    require(std::isfinite(number.value));
    std::array<char, 32> buffer{};
    const char* end = std::to_chars(buffer.begin(), buffer.end(), number.value).ptr;
    require(semis::parseNumber({buffer.data(), end}).value == number.value);
}

void checkDate(std::string_view text) {
    const semis::DateText date = semis::parseDate(text);
    if (date.day(semis::DateOrder::DayFirst)) require(date.milliseconds >= 0 && date.milliseconds <= 86'400'000);
}

void checkList(std::string_view text) {
    constexpr std::size_t most = 300;
    const semis::NumberList list = semis::parseNumberList(text, most);
    require(list.values.size() <= most);
    for (const double value : list.values) require(std::isfinite(value) && value >= 0);
}

using Table = std::vector<std::vector<std::string>>;

Table split(const semis::RecordSplitter::Refill& refill, char separator, std::size_t width) {
    Table table;
    semis::RecordSplitter splitter(refill, separator, width);
    for (semis::Record record; splitter.next(record);) table.emplace_back(record.cells.begin(), record.cells.end());
    return table;
}

/// However the text arrives it splits alike, and without quotation marks no line is lost.
void checkTable(std::string_view text) {
    const auto open = [text] { return semis::RecordSplitter::once(text); };
    const char separator = semis::findSeparator(open);
    const semis::TableLayout layout = semis::findLayout(semis::sampleRecords(open, separator), separator);
    const Table table = split(open(), separator, layout.names.size());
    const auto byteByByte = [rest = text](std::string& buffer) mutable {
        if (rest.empty()) return false;
        buffer += rest.front();
        rest.remove_prefix(1);
        return true;
    };
    require(table == split(byteByByte, separator, layout.names.size()));
    if (text.find('"') == std::string_view::npos)
        require(std::ssize(table) >= std::count(text.begin(), text.end(), '\n'));
}

void checkAngle(std::string_view text) {
    if (const std::optional<semis::Angle> angle = semis::parseAngle(text)) require(std::abs(angle->degrees) <= 360);
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    for (const auto convention : {semis::DecimalMark::Unknown, semis::DecimalMark::Dot, semis::DecimalMark::Comma})
        checkNumber(text, convention);
    checkList(text);
    checkDate(text);
    checkAngle(text);
    for (const std::optional<double> value : {semis::parseDuration(text), semis::parseSpeed(text)})
        require(!value || (std::isfinite(*value) && *value >= 0));
    semis::tagIn(text, "oneway");
    checkTable(text);
    return 0;
}
