#include "core/text/street_text.h"

#include "core/text/number_text.h"
#include "core/text/table_layout.h"

#include <algorithm>
#include <array>
#include <string>

namespace semis {

std::optional<double> parseSpeed(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, double>, 4> units{
        {{"mph", 1.609344}, {"km/h", 1}, {"kmh", 1}, {"kph", 1}}};
    constexpr double fastest = 1e6;
    std::optional<double> lowest;
    double factor = 1;
    // From the end, since a unit there holds for the whole list.
    for (bool isLast = false; !isLast;) {
        const std::size_t cut = text.find_last_of(";|");
        isLast = cut == std::string_view::npos;
        std::string_view item = trimmed(text.substr(isLast ? 0 : cut + 1));
        text = text.substr(0, cut);
        for (const auto& [unit, worth] : units) {
            if (!item.ends_with(unit)) continue;
            item.remove_suffix(unit.size());
            factor = worth;
        }
        const NumberText number = parseNumber(item);
        if (number.kind != NumberText::Kind::Number || !(number.value > 1 / fastest && number.value < fastest))
            return std::nullopt;
        lowest = std::min(lowest.value_or(2 * fastest), number.value * factor);
    }
    return lowest;
}

std::string_view tagIn(std::string_view tags, std::string_view key) {
    const std::string start = '"' + std::string(key) + R"("=>")";
    const std::size_t at = tags.find(start);
    if (at == std::string_view::npos) return {};
    tags.remove_prefix(at + start.size());
    return tags.substr(0, tags.find('"'));
}

} // namespace semis
