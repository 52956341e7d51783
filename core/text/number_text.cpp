#include "core/text/number_text.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>

#include <cmath>
#include <string>

namespace semis {
namespace {

using Kind = NumberText::Kind;
constexpr auto nowhere = std::string_view::npos;

bool isDigit(char c) { return c >= '0' && c <= '9'; }

bool readPlain(std::string_view text, double& value) {
    const auto result = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    return result.ec == std::errc() && result.ptr == text.data() + text.size() && std::isfinite(value);
}

/// The ASCII twin of the full-width character that starts the text; 0 if there is none.
char narrowForm(std::string_view text) {
    if (text.starts_with("\u3000")) return ' ';
    if (text.size() < 3 || text[0] != '\xef' || (text[1] != '\xbc' && text[1] != '\xbd')) return 0;
    const int code = (text[1] == '\xbd' ? 0x60 : 0x20) + (static_cast<unsigned char>(text[2]) - 0x80);
    return code > 0x20 && code < 0x7f ? static_cast<char>(code) : '\0';
}

/// Typographic spaces, apostrophes, minus signs and full-width characters become their ASCII forms, and the ends are
/// trimmed.
std::string simplified(std::string_view text) {
    static constexpr std::array<std::pair<std::string_view, char>, 9> forms{{{"\u00a0", ' '},
                                                                             {"\u202f", ' '},
                                                                             {"\u2009", ' '},
                                                                             {"\t", ' '},
                                                                             {"\r", ' '},
                                                                             {"\n", ' '},
                                                                             {"\u2019", '\''},
                                                                             {"\u2212", '-'},
                                                                             {"\u2013", '-'}}};
    std::string result;
    while (!text.empty()) {
        if (const char narrow = narrowForm(text); narrow != 0) {
            result += narrow;
            text.remove_prefix(3);
            continue;
        }
        const auto* form = isDigit(text[0]) ? forms.end()
                                            : std::find_if(forms.begin(), forms.end(),
                                                           [&](const auto& f) { return text.starts_with(f.first); });
        result += form == forms.end() ? text[0] : form->second;
        text.remove_prefix(form == forms.end() ? 1 : form->first.size());
    }
    result.erase(result.find_last_not_of(' ') + 1);
    return result.erase(0, result.find_first_not_of(' '));
}

bool meansMissing(std::string text) {
    static constexpr std::array<std::string_view, 9> words{"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "."};
    for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return std::find(words.begin(), words.end(), text) != words.end();
}

/// Whether `whole` is digits in threes, such as 12 345 678, with one kind of separator.
bool isGrouped(std::string_view whole) {
    const std::size_t first = whole.find_first_not_of("0123456789");
    if (first == 0 || first > 3 || whole[0] == '0' || (whole.size() - first) % 4 != 0) return false;
    for (std::size_t i = first; i < whole.size(); ++i)
        if ((i - first) % 4 == 0 ? whole[i] != whole[first] : !isDigit(whole[i])) return false;
    return std::string_view(" ',.").find(whole[first]) != nowhere;
}

DecimalMark markOf(char c) { return c == '.' ? DecimalMark::Dot : DecimalMark::Comma; }

} // namespace

NumberText parseNumber(std::string_view text, DecimalMark convention) {
    // Nearly every cell is plain, and only a dot before three digits leaves room for doubt.
    if (double value = 0; !text.empty() && isDigit(text.back()) && readPlain(text, value)) {
        const std::size_t dot = text.find('.');
        if (dot > 4 || text.size() != dot + 4)
            return {Kind::Number, value, dot == nowhere ? DecimalMark::Unknown : DecimalMark::Dot};
    }
    const std::string simple = simplified(text);
    std::string_view body = simple;
    const bool negative = body.starts_with('-');
    if (negative || body.starts_with('+')) body.remove_prefix(1);
    if (std::none_of(body.begin(), body.end(), isDigit)) return {meansMissing(simple) ? Kind::Missing : Kind::Invalid};
    if (body.starts_with('-')) return {};

    NumberText number{Kind::Number};
    std::size_t split = body.find_last_of(".,");
    if (split != nowhere) {
        const char last = body[split];
        number.ambiguous = split <= 3 && isGrouped(body) && body.size() == split + 4;
        const bool repeated = body.find(last) != split;
        const bool groups =
            repeated || (number.ambiguous && convention != DecimalMark::Unknown && convention != markOf(last));
        number.mark = groups ? markOf(last == '.' ? ',' : '.') : markOf(last);
        if (groups) split = nowhere;
    }
    std::string plain(body.substr(0, split));
    if (plain.find_first_of(" ',.") != nowhere) {
        if (!isGrouped(plain)) return {};
        std::erase_if(plain, [](char c) { return !isDigit(c); });
    }
    if (split != nowhere) plain.append(".").append(body.substr(split + 1));
    if (!readPlain(plain, number.value)) return {};
    if (negative) number.value = -number.value;
    return number;
}

std::string_view withoutPercent(std::string_view text) {
    const std::size_t last = text.find_last_not_of(' ');
    return last != nowhere && text[last] == '%' ? text.substr(0, last) : text;
}

std::optional<double> parseDuration(std::string_view text) {
    if (std::count(text.begin(), text.end(), ':') != 2) return std::nullopt;
    const std::string simple = simplified(text);
    std::string_view clock = simple;
    double days = 0;
    if (const std::size_t word = clock.find(" day"); word != nowhere) {
        if (!readPlain(clock.substr(0, word), days) || days < 0) return std::nullopt;
        clock.remove_prefix(clock.rfind(' ') + 1);
    }
    std::array<double, 3> parts{};
    for (double& part : parts) {
        const std::string_view digits = clock.substr(0, clock.find(':'));
        if (digits.empty() || !isDigit(digits[0]) || !readPlain(digits, part)) return std::nullopt;
        clock.remove_prefix(std::min(digits.size() + 1, clock.size()));
    }
    const double minutes = (24 * days + parts[0]) * 60 + parts[1] + parts[2] / 60;
    return parts[1] < 60 && parts[2] < 60 && std::isfinite(minutes) ? std::optional(minutes) : std::nullopt;
}

} // namespace semis
