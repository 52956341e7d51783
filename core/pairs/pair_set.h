#pragma once

#include "core/pairs/distance_bins.h"
#include "core/pairs/neighbor_scanner.h"
#include "core/support/progress.h"

#include <optional>

namespace semis {

/// The ordered pairs of a centre and a distinct neighbour, indexed for searches out to a reach.
class PairSet {
public:
    /// Pairs within one set of points.
    PairSet(std::span<const Point> points, double reach) : neighbors_(points, reach) {}
    /// Pairs between two sets that share no point.
    PairSet(std::span<const Point> centers, std::span<const Point> neighbors, double reach)
        : centers_(std::in_place, centers, reach), neighbors_(neighbors, reach) {}

    /// Exchanges the centres and the neighbours.
    void reverse() {
        if (centers_) std::swap(*centers_, neighbors_);
    }

    bool isOneSet() const { return !centers_; }
    const PointGrid& centers() const { return centers_ ? *centers_ : neighbors_; }
    const PointGrid& neighbors() const { return neighbors_; }
    double neighborsPerCenter() const { return static_cast<double>(neighbors_.size()) - (isOneSet() ? 1 : 0); }
    double count() const { return static_cast<double>(centers().size()) * neighborsPerCenter(); }

    /// All the neighbours of a centre.
    NeighborQuery around(std::size_t centerSlot, double squaredReach) const {
        return {centers().point(centerSlot), squaredReach, isOneSet() ? centerSlot : noSlot};
    }

    /// For symmetric sums: over all centres, these queries find each unordered pair once.
    NeighborQuery onceAround(std::size_t centerSlot, double squaredReach) const {
        NeighborQuery query = around(centerSlot, squaredReach);
        query.laterOnly = isOneSet();
        return query;
    }

    /// How many ordered pairs a pair found by onceAround stands for.
    double multiplicity() const { return isOneSet() ? 2 : 1; }

private:
    std::optional<PointGrid> centers_;
    PointGrid neighbors_;
};

/// Neighbours in a row often fall in one bin; taking turns between counters keeps them from queueing.
inline constexpr std::size_t counterCopies = 8;

/// The number of ordered pairs in each bin.
std::vector<double> countPairs(const PairSet& pairs, const DistanceBins& bins, const Progress& progress);

} // namespace semis
