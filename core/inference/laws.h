#pragma once

namespace semis {

/// Upper tails. A tail too small for a double is given as the smallest one, never as 0; one of an undefined
/// value is undefined.
double chiSquareTail(double value, double degrees);
double chiSquareTwoSided(double value, double degrees);
double fisherTail(double value, double numeratorDegrees, double denominatorDegrees);
double normalTwoSided(double z);

/// The z whose two-sided tail is `significance`.
double normalBound(double significance);

} // namespace semis
