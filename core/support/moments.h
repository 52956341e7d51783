#pragma once

#include "core/support/numeric.h"

#include <span>

namespace semis {

struct Moments {
    double mean = undefined;
    double variance = undefined; ///< With divisor n; exactly 0 for equal values.

    explicit Moments(std::span<const double> values) {
        if (values.empty()) return;
        const auto count = static_cast<double>(values.size());
        double offsets = 0;
        for (const double value : values) offsets += value - values[0];
        mean = values[0] + offsets / count;
        double squares = 0;
        for (const double value : values) squares += square(value - mean);
        variance = squares / count;
    }
};

} // namespace semis
