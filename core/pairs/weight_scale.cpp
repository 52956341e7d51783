#include "core/pairs/weight_scale.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace semis {

WeightScale::WeightScale(std::span<const double> weights, std::size_t count, int mostBits) : bits_(mostBits) {
    const double sum =
        weights.empty() ? static_cast<double>(count) : std::accumulate(weights.begin(), weights.end(), 0.0);
    if (sum < 0x1p40 &&
        std::all_of(weights.begin(), weights.end(), [](double weight) { return weight == std::floor(weight); })) {
        units_ = {1};
        bits_ = std::ilogb(sum + 1) + 1;
        return;
    }
    constexpr double precision = 1e-8;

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
        const int exponent = std::ilogb(total * (1 + 1e-6)) + 1 - mostBits;
        units_.push_back(std::ldexp(1, exponent > smallestExponent ? exponent : smallestExponent));
        if (exponent <= smallestExponent) break;
    }
    if (units_.empty()) units_.push_back(1);
}

double WeightScale::remainder(double weight, std::size_t places) const {
    for (std::size_t place = 0; place < places; ++place) weight -= std::floor(weight / units_[place]) * units_[place];
    return weight;
}

} // namespace semis
