// libFuzzer's entry point for the two parsers that Semis has of its own.

#include "core/text/number_list.h"
#include "core/text/number_text.h"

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

void checkList(std::string_view text) {
    constexpr std::size_t most = 300;
    const semis::NumberList list = semis::parseNumberList(text, most);
    require(list.values.size() <= most);
    for (const double value : list.values) require(std::isfinite(value) && value >= 0);
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    for (const auto convention : {semis::DecimalMark::Unknown, semis::DecimalMark::Dot, semis::DecimalMark::Comma})
        checkNumber(text, convention);
    checkList(text);
    return 0;
}
