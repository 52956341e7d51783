#include "core/pairs/disc_weights.h"

#include <numeric>

namespace semis {

DiscWeights::DiscWeights(const PointGrid& grid, std::span<const double> weights, const WeightScale& scale,
                         const DistanceBins& bins)
    : grid_(grid), bins_(bins), weighted_(!weights.empty()), digits_(scale.digits()) {
    for (std::size_t place = 0; place < digits_.size(); ++place) {
        Digit& digit = digits_[place];
        digit.values.resize(grid.size() + simd::padding);
        digit.totals.resize(grid.size() + 1);
        for (std::size_t slot = 0; slot < grid.size(); ++slot) {
            digit.values[slot] = weighted_ ? scale.digit(weights[slot], place) : 1;
            digit.totals[slot + 1] = digit.totals[slot] + digit.values[slot];
        }
    }
}

std::vector<std::int64_t> DiscWeights::total() const {
    std::vector<std::int64_t> sums;
    sums.reserve(digits_.size());
    for (const Digit& digit : digits_) sums.push_back(digit.totals.back());
    return sums;
}

void DiscWeights::around(Point center, NeighborScanner& scanner, std::span<std::int64_t> sums, Method method) const {
    // Measured: one radius in one row takes as long as this many pairs.
    constexpr std::size_t pairsPerChord = 4;
    const std::size_t candidates = scanner.locate(grid_, {center, bins_.squaredReach()});
    const auto chordsAreCheaper = [&] {
        return candidates > pairsPerChord * bins_.size() * grid_.rowsNear(center.y, bins_.reach()).size();
    };
    if (method == Method::Pairs || (method == Method::Cheapest && !chordsAreCheaper())) return sumPairs(scanner, sums);
    for (std::size_t place = 0; place < digits_.size(); ++place)
        simd::sumDiscs(grid_, {digits_[place].values.data(), digits_[place].totals.data()}, center,
                       bins_.squaredLimits(), &sums[place * bins_.size()]);
}

void DiscWeights::sumPairs(NeighborScanner& scanner, std::span<std::int64_t> sums) const {
    std::fill(sums.begin(), sums.end(), 0);
    scanner.collect(weighted_, [&](const Neighbors& neighbors) {
        for (std::size_t place = 0; place < digits_.size(); ++place) {
            std::int64_t* const histogram = &sums[place * bins_.size()];
            const std::int64_t* const values = digits_[place].values.data();
            const std::int64_t* const gridSlots = neighbors.gridSlots.data();
            if (weighted_)
                bins_.forEach(neighbors.squaredDistances,
                              [=](std::size_t i, std::size_t bin) { histogram[bin] += values[gridSlots[i]]; });
            else
                bins_.forEach(neighbors.squaredDistances, [=](std::size_t, std::size_t bin) { ++histogram[bin]; });
        }
    });
    for (std::size_t place = 0; place < digits_.size(); ++place) {
        const std::span<std::int64_t> histogram = sums.subspan(place * bins_.size(), bins_.size());
        std::partial_sum(histogram.begin(), histogram.end(), histogram.begin());
    }
}

} // namespace semis
