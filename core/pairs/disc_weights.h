#pragma once

#include "core/pairs/distance_bins.h"
#include "core/pairs/neighbor_scanner.h"
#include "core/pairs/point_grid.h"
#include "core/pairs/weight_scale.h"

namespace semis {

/// The total weight of a grid's points within each radius of a centre, in the digits of a WeightScale.
class DiscWeights {
public:
    enum class Method { Cheapest, Pairs, Chords };

    /// `weights` are in slot order, or empty for weights of 1. Keeps references to the grid and the bins.
    DiscWeights(const PointGrid& grid, std::span<const double> weights, const WeightScale& scale,
                const DistanceBins& bins);

    /// Sets `sums`, centre by centre, digit by digit and then radius by radius. A point at the centre counts.
    /// Every method gives the same sums. Centres that are near each other are faster together than apart.
    void around(std::span<const Point> centers, NeighborScanner& scanner, std::span<std::int64_t> sums,
                Method method = Method::Cheapest) const;

    /// The weight of all the points, digit by digit.
    std::vector<std::int64_t> total() const;

private:
    struct Digit {
        std::vector<std::int64_t> values;
        std::vector<std::int64_t> totals;
    };

    void sumChords(std::span<const Point> centers, std::span<const std::size_t> chosen,
                   std::span<std::int64_t> sums) const;
    void sumPairs(NeighborScanner& scanner, std::span<std::int64_t> sums) const;

    const PointGrid& grid_;
    const DistanceBins& bins_;
    bool weighted_;
    std::vector<Digit> digits_;
};

} // namespace semis
