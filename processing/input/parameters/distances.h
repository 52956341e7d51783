#pragma once

#include "processing/input/points/point_input.h"

namespace semis {

/// DISTANCES, MAX_DISTANCE and STEPS.
void declareDistances(Form& form, int steps = 100, bool advanced = false);

/// A quarter of the shorter side of the window, or of the points' extent, in two digits; less where
/// circles that wide would miss the window. For other distances than the plane's, half the median one.
double usualReach(const PointInput& input);

/// Rising and distinct. `usualLargest` is the last one when the user sets none.
std::vector<double> readDistances(Run& run, const QString& unit, double usualLargest);

/// BANDWIDTH and BANDWIDTH_USED.
void declareBandwidth(Form& form, const QString& help, bool advanced = true);
/// Logs the range of the curves' bandwidths. If they share one, it is BANDWIDTH_USED.
void describeBandwidths(Run& run, double narrowest, double widest, const QString& unit);

/// The numbers of a list parameter, in the order written.
std::vector<double> readNumberList(const Run& run, const QString& parameter, bool takesNegatives = false);
/// The text of such a parameter, and the numbers in a part of it.
QString listText(const Run& run, const QString& parameter);
std::vector<double> numbersIn(const Run& run, const QString& parameter, const QString& text,
                              bool takesNegatives = false);

/// Rounds down to two significant digits.
double roundedDown(double value);

} // namespace semis
