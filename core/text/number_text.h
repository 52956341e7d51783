#pragma once

#include <optional>
#include <string_view>

namespace semis {

enum class DecimalMark { Unknown, Dot, Comma };

/// What a UTF-8 text says as a number, in any of the usual spellings and whatever the locale.
struct NumberText {
    enum class Kind { Number, Missing, Invalid };

    Kind kind = Kind::Invalid;
    double value = 0;
    /// The decimal mark that this reading rests on, if the text has a dot or a comma.
    DecimalMark mark = DecimalMark::Unknown;
    /// The only mark stands before three digits, as in 1,234: it may group thousands.
    bool ambiguous = false;
};

/// An ambiguous mark is read as a decimal mark, unless `convention` is the other one.
NumberText parseNumber(std::string_view text, DecimalMark convention = DecimalMark::Unknown);

/// Without a sign % at its end.
std::string_view withoutPercent(std::string_view text);

/// The minutes in "1:05:30", perhaps after "2 days". Nothing for any other text, "5:30" included, which may be hours or
/// minutes.
std::optional<double> parseDuration(std::string_view text);

inline bool isNumber(std::string_view text) { return parseNumber(text).kind == NumberText::Kind::Number; }

} // namespace semis
