#pragma once

#include "core/pairs/distance_kernel.h"
#include "core/pairs/neighbor_scanner.h"

#include <functional>

namespace semis {

/// Some neighbours of one centre, with their edge weights.
struct PairBatch {
    std::size_t centerIndex;
    Point center;
    const PointGrid& grid;
    Neighbors neighbors;
    std::span<const double> edgeWeights; ///< Empty when all are 1.
};

/// Two points, by their positions in the lists that made the PairSet.
struct Pair {
    std::size_t center;
    std::size_t neighbor;
    Point offset; ///< From the centre to the neighbour.
};

/// What a function sums over pairs: a value for each of its channels.
struct PairAccumulator {
    std::size_t channels;
    std::function<void(const PairBatch&, const DistanceKernel&, double* sums)> add;
};

/// An accumulator from `terms(pair, add)`, which calls `add(channel, value)` for what the pair brings.
/// Edge weights and the distance kernel are applied here.
template <class Terms> PairAccumulator accumulate(std::size_t channels, Terms terms) {
    return {channels, [terms](const PairBatch& batch, const DistanceKernel& kernel, double* sums) {
                const std::size_t stride = kernel.sumCount();
                kernel.bins().forEach(batch.neighbors.squaredDistances, [&](std::size_t i, std::size_t bin) {
                    const auto slot = static_cast<std::size_t>(batch.neighbors.gridSlots[i]);
                    const double weight = batch.edgeWeights.empty() ? 1 : batch.edgeWeights[i];
                    terms(Pair{batch.centerIndex, batch.grid.indexOf(slot), batch.grid.point(slot) - batch.center},
                          [&](std::size_t channel, double value) {
                              kernel.add(sums + channel * stride, bin, batch.neighbors.squaredDistances[i],
                                         weight * value);
                          });
                });
            }};
}

/// Each pair counts once.
inline PairAccumulator pairCounter() {
    return accumulate(1, [](const Pair&, const auto& add) { add(0, 1); });
}

} // namespace semis
