#pragma once

#include "core/inference/null_models.h"

namespace semis {

// Points that were entered twice look like clusters to every test. These give a second test that they cannot fool.
// Patterns are sorted by place, then by type, and then by value.

/// For each type, its points at the place of an earlier one.
std::vector<std::size_t> repeatsByType(const Pattern& pattern);

/// The pattern with one point of a type at each place, but for `kept[type]` places that keep two.
Pattern withoutRepeats(const Pattern& pattern, std::span<const std::size_t> kept);

/// For a null model that permutes: points that share their place, type and value move together, and trade places only
/// with a stack of their size.
NullModel amongEqualStacks(NullModel model, const Pattern& observed);

} // namespace semis
