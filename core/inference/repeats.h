#pragma once

#include "core/inference/null_models.h"

namespace semis {

// Points that were entered twice look like clusters to every test. These give a second test that they cannot fool.
// Patterns are sorted by place, then by type, and then by value.

/// For each type, its points at the place of an earlier one.
std::vector<std::size_t> repeatsByType(const Pattern& pattern);

/// How many of `points` random ones rounding puts at the place of an earlier one, with `crowding` points to a cell.
double expectedRepeats(double points, double crowding);

/// The pattern with no more stacks of any height than rounding makes, at each type's `crowding`. With 0, that leaves
/// one point of the type at each place; with an undefined one, all of them.
Pattern withoutRepeats(const Pattern& pattern, std::span<const double> crowding);

/// For a null model that permutes: points that share their place, type and value move together, and trade places only
/// with a stack of their size.
NullModel amongEqualStacks(NullModel model, const Pattern& observed);

} // namespace semis
