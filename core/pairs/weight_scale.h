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
    /// For these weights in any order. With none, every point weighs 1.
    explicit WeightScale(std::span<const double> weights);

    std::size_t digits() const { return units_.size(); }
    std::int64_t digit(double weight, std::size_t place) const;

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
};

} // namespace semis
