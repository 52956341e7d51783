#include "core/text/number_list.h"

#include "core/support/numeric.h"
#include "core/text/number_text.h"

#include <algorithm>

namespace semis {
namespace {

using Fault = NumberList::Fault;

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    for (std::size_t begin = 0; begin <= text.size();) {
        const std::size_t end = std::min(text.find_first_of(separators, begin), text.size());
        parts.push_back(text.substr(begin, end - begin));
        begin = end + 1;
    }
    return parts;
}

std::string withoutSpacesAroundColons(std::string_view text) {
    std::string result;
    for (const char c : text) {
        if (c == ':') result.erase(result.find_last_not_of(' ') + 1);
        if (c != ' ' || !result.ends_with(':')) result += c;
    }
    return result;
}

Fault appendItem(std::string_view item, std::size_t most, bool takesNegatives, std::vector<double>& values) {
    std::vector<double> numbers;
    for (const std::string_view part : split(item, ":")) {
        const NumberText number = parseNumber(part);
        if (number.kind != NumberText::Kind::Number) return Fault::NotANumber;
        if (number.value < 0 && !takesNegatives) return Fault::Negative;
        numbers.push_back(number.value);
    }
    if (numbers.size() == 1) numbers = {numbers[0], numbers[0], 1};
    if (numbers.size() != 3 || numbers[1] < numbers[0] || numbers[2] <= 0) return Fault::BadRange;
    // 0.1:0.3:0.1 ends at 0.3, though the division falls just short of 2.
    const double steps = std::floor((numbers[1] - numbers[0]) / numbers[2] + 1e-9);
    if (steps >= static_cast<double>(most - values.size())) return Fault::TooLong;
    for (std::size_t step = 0; step <= static_cast<std::size_t>(steps); ++step) {
        const double value = roundForStorage(numbers[0] + static_cast<double>(step) * numbers[2]);
        if (!isDefined(value)) return Fault::NotANumber;
        values.push_back(value);
    }
    return Fault::None;
}

} // namespace

NumberList parseNumberList(std::string_view text, std::size_t most, bool takesNegatives) {
    const std::string tight = withoutSpacesAroundColons(text);
    NumberList list;
    for (const std::string_view item :
         split(tight, text.find(';') == std::string_view::npos ? ", \t\r\n" : "; \t\r\n")) {
        if (item.empty()) continue;
        if (const Fault fault = appendItem(item, most, takesNegatives, list.values); fault != Fault::None)
            return {{}, fault, std::string(item)};
    }
    return list;
}

} // namespace semis
