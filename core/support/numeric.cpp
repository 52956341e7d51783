#include "core/support/numeric.h"

#include <boost/math/special_functions/gamma.hpp>
#include <fast_float/fast_float.h>

#include <array>
#include <charconv>

namespace semis {

double logFactorial(double count) {
    // std::lgamma writes a global, and so cannot run on two threads.
    using namespace boost::math::policies;
    return count == 0 || count == 1
               ? 0
               : boost::math::lgamma(
                     count + 1,
                     policy<promote_double<false>, pole_error<ignore_error>, overflow_error<ignore_error>>());
}

double roundForStorage(double value) {
    if (!isDefined(value)) return undefined;
    std::array<char, 32> text{};
    const auto written =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific, 14);
    fast_float::from_chars(text.data(), written.ptr, value);
    return value + 0.0; // No negative zero.
}

} // namespace semis
