#include "core/pairs/weight_scale.h"

#include <cmath>

namespace semis {

WeightScale::WeightScale(std::span<const double> weights) {
    constexpr double precision = 1e-8;
    constexpr int bits = 61;
    constexpr int smallestExponent = -1000;
    while (true) {
        double total = 0;
        bool precise = true;
        for (const double weight : weights) {
            const double left = std::abs(remainder(weight, digits()));
            total += left;
            precise = precise && left <= precision * weight;
        }
        if (precise) break;
        const int exponent = std::ilogb(total) - bits;
        units_.push_back(std::ldexp(1, exponent > smallestExponent ? exponent : smallestExponent));
        if (exponent <= smallestExponent) break;
    }
    if (units_.empty()) units_.push_back(1);
}

double WeightScale::remainder(double weight, std::size_t places) const {
    for (std::size_t place = 0; place < places; ++place) weight -= std::floor(weight / units_[place]) * units_[place];
    return weight;
}

std::int64_t WeightScale::digit(double weight, std::size_t place) const {
    return static_cast<std::int64_t>(remainder(weight, place) / units_[place]);
}

} // namespace semis
