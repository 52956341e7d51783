#pragma once

#include "core/pairs/distance_bins.h"
#include "core/pairs/weight_scale.h"
#include "core/simd/tile_kernels.h"
#include "core/space/tile_tree.h"

namespace semis {

/// Sums small whole weights within equal steps of distance, a tile of places at a time. It suits many radii among
/// dense points, whose weights change from one simulation to the next.
class RingTiles {
public:
    struct Weights {
        std::vector<simd::TileWeights> ofSites;
        std::vector<std::int64_t> ofTiles;
    };

    static bool accepts(const DistanceBins& bins, const WeightScale& scale) {
        return bins.evenSteps() && scale.digits() == 1 && scale.bits() <= 31;
    }

    /// Equal places follow each other. Keeps a reference to the bins.
    RingTiles(std::span<const Point> places, const DistanceBins& bins);

    /// About the cycles that each point within reach of a centre costs.
    double cyclesPerPoint() const;
    /// `values` are those of the places, or empty for weights of 1.
    Weights weigh(std::span<const double> values, const WeightScale& scale) const;
    /// Sets `sums`, centre by centre and then radius by radius. The centres should be few, and near each other.
    void around(std::span<const Point> centers, const Weights& weights, std::span<std::int64_t> sums) const;

private:
    struct Frame {
        Point middle;
        double radius; ///< In steps.
    };

    void addExactly(SlotRange tile, Point center, const Weights& weights, std::int64_t* rings) const;

    const DistanceBins& bins_;
    double stepsPerUnit_;
    std::vector<TileTree<2>::Site> sites_;
    TileTree<2> tree_;
    std::vector<std::uint32_t> siteOfPoints_;
    std::vector<Frame> frames_;
    std::vector<simd::TilePlaces> places_;
};

} // namespace semis
