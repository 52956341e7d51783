#pragma once

#include "core/support/random.h"

#include <boost/random/discrete_distribution.hpp>

#include <cstddef>
#include <span>

namespace semis {

/// Draws an index in proportion to its weight, in constant time. At least one weight must be positive.
class WeightedChoice {
public:
    WeightedChoice() = default;
    explicit WeightedChoice(std::span<const double> weights) : distribution_(weights.begin(), weights.end()) {}

    std::size_t draw(Random& random) const { return distribution_(random); }

private:
    boost::random::discrete_distribution<std::size_t> distribution_;
};

} // namespace semis
