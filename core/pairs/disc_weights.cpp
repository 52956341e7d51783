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

void DiscWeights::around(std::span<const Point> centers, NeighborScanner& scanner, std::span<std::int64_t> sums,
                         Method method) const {
    // Measured: one radius in one row takes as long as this many pairs.
    constexpr std::size_t pairsPerChord = 8;
    const std::size_t width = digits_.size() * bins_.size();
    std::fill_n(sums.begin(), centers.size() * width, 0);
    std::vector<std::size_t> byChords;
    for (std::size_t i = 0; i < centers.size(); ++i) {
        const std::size_t candidates = scanner.locate(grid_, {centers[i], bins_.squaredReach()});
        const bool chordsAreCheaper =
            candidates > pairsPerChord * bins_.size() * grid_.rowsNear(centers[i].y, bins_.reach()).size();
        if (method == Method::Chords || (method == Method::Cheapest && chordsAreCheaper))
            byChords.push_back(i);
        else
            sumPairs(scanner, sums.subspan(i * width, width));
    }
    if (!byChords.empty()) sumChords(centers, byChords, sums);
}

// All the centres visit one band of rows while it is in the cache.
void DiscWeights::sumChords(std::span<const Point> centers, std::span<const std::size_t> chosen,
                            std::span<std::int64_t> sums) const {
    constexpr std::size_t pointsPerBand = 12'000;
    const double reach = bins_.reach() * (1 + simd::chordMargin);
    Box bounds;
    for (const std::size_t i : chosen) bounds.include(centers[i]);
    const PointGrid::Row* const last = &grid_.rowsNear(bounds.yMax, reach).back() + 1;
    for (const PointGrid::Row* begin = grid_.rowsNear(bounds.yMin, reach).data(); begin < last;) {
        const PointGrid::Row* end = begin + 1;
        while (end < last &&
               (chosen.size() == 1 || end - begin < 4 || end->range.end - begin->range.begin < pointsPerBand))
            ++end;
        for (const std::size_t i : chosen) {
            const std::span<const PointGrid::Row> nearby = grid_.rowsNear(centers[i].y, reach);
            const PointGrid::Row* const from = std::max(begin, nearby.data());
            const PointGrid::Row* const to = std::min(end, nearby.data() + nearby.size());
            for (std::size_t place = 0; from < to && place < digits_.size(); ++place)
                simd::sumDiscs(grid_, {from, to}, {digits_[place].values.data(), digits_[place].totals.data()},
                               centers[i], bins_.squaredLimits(), &sums[(i * digits_.size() + place) * bins_.size()]);
        }
        begin = end;
    }
}

void DiscWeights::sumPairs(NeighborScanner& scanner, std::span<std::int64_t> sums) const {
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
