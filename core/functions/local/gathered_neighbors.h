#pragma once

#include "core/functions/relative/type_ratio.h"
#include "core/simd/node_kernels.h"
#include "core/space/mark_batch.h"

namespace semis {

/// The weights around a centre in one pattern, shared between the nodes of a fine scale of distance.
struct GatheredWeights {
    double spacing = 0;
    std::span<const double> distances; ///< Of the nodes; padded.
    const WeightPair* weights = nullptr;
};

/// A batch's marks, a few patterns side by side. Weights are scaled alike, to fit single precision.
class LaneMarks {
public:
    /// The same in every pattern that permutes these weights.
    static bool canHold(std::span<const double> weights);

    explicit LaneMarks(const MarkBatch& marks);

    const simd::MarkLanes* chunk(std::size_t index) const { return &table_[index * points_]; }

private:
    std::size_t points_;
    std::vector<simd::MarkLanes> table_;
};

/// Gathers a crowd of neighbours on nodes that every pattern shares, so that each pattern smooths the nodes and not the
/// crowd. Use one for each thread.
class GatheredNeighbors {
public:
    explicit GatheredNeighbors(double lastRadius);

    /// Whether the nodes are fine enough for a bandwidth, and fewer than the neighbours within its reach.
    bool suits(double bandwidth, double reach, std::size_t neighbors) const;

    void findStops(std::span<const double> distances, const std::uint32_t* ranks,
                   std::vector<simd::NodeStop>& stops) const;

    /// In each pattern, the numerator counts its type of `wanted`, and the denominator all.
    void gather(const simd::MarkLanes* marks, const std::array<TypeId, simd::MarkLanes::count>& wanted,
                std::span<const simd::NodeStop> stops, double reach);

    /// One of those patterns, short of its own reach. The result lasts until the next call.
    GatheredWeights of(std::size_t lane, double reach);

private:
    static constexpr std::size_t nodesToLastRadius = 1536;
    static constexpr std::size_t mostNodes = 2 * nodesToLastRadius;

    double spacing_;
    std::vector<double> distances_;
    std::vector<simd::NodeLanes> nodes_;
    std::vector<WeightPair> weights_;
};

} // namespace semis
