#pragma once

#include <cmath>
#include <limits>
#include <numbers>

namespace semis {

using std::numbers::pi;

/// The value of a statistic that does not exist. Outputs show it as NULL.
inline constexpr double undefined = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double epsilon = std::numeric_limits<double>::epsilon();

inline bool isDefined(double value) { return std::isfinite(value); }
inline double square(double value) { return value * value; }
inline double ratio(double numerator, double denominator) {
    return denominator != 0 ? numerator / denominator : undefined;
}

/// Statistics closer than this share of their size are equal: one sum taken in two orders must tie.
inline constexpr double relativeTie = 1e-11;

double logFactorial(double count);
inline double logChoose(double from, double chosen) {
    return logFactorial(from) - logFactorial(chosen) - logFactorial(from - chosen);
}

/// Rounds to the 15 significant digits that text formats keep, so that a stored value reads back unchanged.
double roundForStorage(double value);

} // namespace semis
