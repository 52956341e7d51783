#include "core/support/numeric.h"

#include <array>
#include <charconv>

namespace semis {

double logFactorial(double count) {
    // std::lgamma writes a global, and so cannot run on two threads.
    int sign = 0;
    return count == 0 || count == 1 ? 0 : lgamma_r(count + 1, &sign);
}

double roundForStorage(double value) {
    if (!isDefined(value)) return undefined;
    std::array<char, 32> text{};
    const auto written = std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific, 14);
    std::from_chars(text.begin(), written.ptr, value);
    return value + 0.0; // No negative zero.
}

} // namespace semis
