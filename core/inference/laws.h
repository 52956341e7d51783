#pragma once

#include <span>
#include <utility>

namespace semis {

/// Upper tails. A tail too small for a double is given as the smallest one, never as 0; one of an undefined
/// value is undefined.
double chiSquareTail(double value, double degrees);
double chiSquareTwoSided(double value, double degrees);
double fisherTail(double value, double numeratorDegrees, double denominatorDegrees);
double normalTwoSided(double z);

/// The z whose two-sided tail is `significance`.
double normalBound(double significance);

/// Clopper and Pearson's interval for a probability. With no success, or no failure, all the risk is on one side.
std::pair<double, double> binomialInterval(double successes, double trials, double risk);

/// Twice the smaller tail of finding `found` marked items among `draws`, taken without replacement.
double hypergeometricTwoSided(double found, double draws, double marked, double others);

/// Twice the smaller tail of `found` successes in some trials.
double binomialTwoSided(double found, double trials, double chance);

/// A trial adds `weight` with this chance.
struct WeightedChance {
    double weight;
    double chance;
};

/// The same for the sum of what some trials add, by the saddlepoint approximation. Weights must be of like sizes.
double weightedSumTwoSided(double found, double trials, std::span<const WeightedChance> outcomes);

} // namespace semis
