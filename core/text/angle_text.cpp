#include "core/text/angle_text.h"

#include "core/text/number_text.h"

#include <algorithm>
#include <array>
#include <string>

namespace semis {
namespace {

struct UnitMark {
    std::string_view text;
    int unit; ///< 0 degrees, 1 minutes, 2 seconds.
};

constexpr std::array<UnitMark, 13> unitMarks{{{"°", 0},
                                              {"º", 0},
                                              {"˚", 0},
                                              {"d", 0},
                                              {"''", 2},
                                              {"′′", 2},
                                              {"\"", 2},
                                              {"″", 2},
                                              {"”", 2},
                                              {"'", 1},
                                              {"′", 1},
                                              {"’", 1},
                                              {"m", 1}}};

bool skip(std::string_view& text, std::string_view prefix) {
    if (!text.starts_with(prefix)) return false;
    text.remove_prefix(prefix.size());
    return true;
}

void trim(std::string_view& text) {
    while (skip(text, " ") || skip(text, "\u00a0")) continue;
    while (text.ends_with(' ')) text.remove_suffix(1);
}

/// Removes the hemisphere's letter from either end, and returns it in capitals; 0 if there is none.
char takeHemisphere(std::string_view& text) {
    // O is the west of French and Spanish.
    constexpr std::string_view letters = "NSEWOnsewo";
    const bool endsInSeconds = text.ends_with('s') && text.find('m') != std::string_view::npos;
    std::size_t found = text.empty() ? std::string_view::npos : letters.find(text.front());
    if (found != std::string_view::npos) {
        text.remove_prefix(1);
    } else if (!text.empty() && !endsInSeconds && (found = letters.find(text.back())) != std::string_view::npos) {
        text.remove_suffix(1);
    }
    trim(text);
    return found == std::string_view::npos ? '\0' : letters[found % 5];
}

/// Reads one number and its mark, which must be that of `unit`. Only the last number may have decimals.
std::optional<double> takePart(std::string_view& text, int unit) {
    std::string digits(text.substr(0, text.find_first_not_of("0123456789.,")));
    text.remove_prefix(digits.size());
    std::replace(digits.begin(), digits.end(), ',', '.');
    const NumberText number = parseNumber(digits);
    if (number.kind != NumberText::Kind::Number || (unit > 0 && number.value > 60)) return std::nullopt;
    trim(text);
    const auto mark =
        std::find_if(unitMarks.begin(), unitMarks.end(), [&](const UnitMark& known) { return skip(text, known.text); });
    if (mark != unitMarks.end() && mark->unit != unit) return std::nullopt;
    if (mark == unitMarks.end()) skip(text, unit == 2 ? "s" : ":");
    trim(text);
    return text.empty() || digits.find('.') == std::string::npos ? std::optional(number.value) : std::nullopt;
}

} // namespace

std::optional<Angle> parseAngle(std::string_view text) {
    if (isNumber(text)) return std::nullopt;
    trim(text);
    const char hemisphere = takeHemisphere(text);
    const bool hasMinus = skip(text, "-") || skip(text, "−");
    if (!hasMinus) skip(text, "+");
    if (text.empty() || (hasMinus && (hemisphere == 'N' || hemisphere == 'E'))) return std::nullopt;
    Angle angle;
    constexpr std::array<double, 3> perDegree{1, 60, 3600};
    for (int unit = 0; unit < 3 && !text.empty(); ++unit) {
        const std::optional<double> part = takePart(text, unit);
        if (!part) return std::nullopt;
        angle.degrees += *part / perDegree[unit];
    }
    if (!text.empty() || angle.degrees > 360) return std::nullopt;
    if (hasMinus || hemisphere == 'S' || hemisphere == 'W' || hemisphere == 'O') angle.degrees = -angle.degrees;
    if (hemisphere != 0)
        angle.axis = hemisphere == 'N' || hemisphere == 'S' ? Angle::Axis::Latitude : Angle::Axis::Longitude;
    return angle;
}

} // namespace semis
