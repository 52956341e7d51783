#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace semis {

/// Turns weights into whole numbers, whose sums and differences are exact in any order.
///
/// A weight is a few digits, each a multiple of its own power of two. One digit does for ordinary data; more
/// are added until every weight is kept to a relative 1e-8.
class WeightScale {
public:
    /// For these weights in any order. With none, each of `count` points weighs 1. No sum of digits exceeds `mostBits`.
    explicit WeightScale(std::span<const double> weights, std::size_t count = 0, int mostBits = 62);

    /// What the largest sum of digits needs.
    int bits() const { return bits_; }

    std::size_t digits() const { return units_.size(); }
    std::int64_t digit(double weight, std::size_t place) const {
        return static_cast<std::int64_t>((place == 0 ? weight : remainder(weight, place)) / units_[place]);
    }

    /// The weight whose digits stand `stride` apart.
    double weight(const std::int64_t* first, std::size_t stride) const {
        double sum = static_cast<double>(*first) * units_[0];
        for (std::size_t place = 1; place < units_.size(); ++place)
            sum += static_cast<double>(first[place * stride]) * units_[place];
        return sum;
    }

private:
    double remainder(double weight, std::size_t places) const;

    std::vector<double> units_;
    int bits_;
};

} // namespace semis
