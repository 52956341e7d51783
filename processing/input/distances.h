#pragma once

#include "processing/input/point_input.h"

namespace semis {

/// DISTANCES, MAX_DISTANCE and STEPS.
void declareDistances(Form& form, int steps = 100);

/// A quarter of the shorter side of the window, or of the points' extent, in two digits.
double usualReach(const PointInput& input);

/// Rising and distinct. `usualLargest` is the last one when the user sets none.
std::vector<double> readDistances(Run& run, const PointInput& input, double usualLargest);

/// The numbers of a list parameter, in the order written.
std::vector<double> readNumberList(const Run& run, const QString& parameter);

/// Rounds down to two significant digits.
double roundedDown(double value);

} // namespace semis
