#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace semis {

struct NumberList {
    enum class Fault { None, NotANumber, Negative, BadRange, TooLong };

    std::vector<double> values; ///< In the order written.
    Fault fault = Fault::None;
    std::string faultyItem;
};

/// Reads numbers, and ranges written from:to:step, separated by commas or spaces. If the
/// text has a semicolon, that separates them, and a comma is a decimal mark. Never builds more than `most` values.
NumberList parseNumberList(std::string_view text, std::size_t most, bool takesNegatives = false);

} // namespace semis
