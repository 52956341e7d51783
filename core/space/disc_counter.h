#pragma once

#include "core/pairs/distance_bins.h"
#include "core/pairs/weight_scale.h"
#include "core/space/mark_batch.h"
#include "core/space/ring_tiles.h"

#include <optional>

namespace semis {

/// The weights within each radius of one centre in one pattern, the centre included: digit by digit, then by radius.
class Discs {
public:
    virtual ~Discs() = default;
    virtual void ofAll(std::span<std::int64_t> sums) = 0;
    virtual void ofType(TypeId type, std::span<std::int64_t> sums) = 0;
};

/// What to count in a batch of patterns.
struct DiscRequest {
    const Space& space;
    const DistanceBins& bins;
    const WeightScale& scale;
    const MarkBatch& marks;
    /// For each type, those to count around its points. A type with none has no centre.
    std::vector<std::vector<TypeId>> counted;
    /// If not empty, the types that make the centres in every pattern, by rank.
    std::span<const TypeId> heldTypes;

    std::span<const TypeId> countedAround(std::size_t pattern, std::size_t rank) const {
        const TypeId type = heldTypes.empty() ? marks.types(pattern)[rank] : heldTypes[rank];
        return type < 0 ? std::span<const TypeId>() : counted[type];
    }
    bool isEverCenter(std::size_t rank) const {
        for (std::size_t pattern = 0; pattern < (heldTypes.empty() ? marks.size() : 1); ++pattern)
            if (!countedAround(pattern, rank).empty()) return true;
        return false;
    }
    /// Rising and distinct.
    std::vector<TypeId> countedTypes() const;
};

using VisitCenter = std::function<void(std::size_t pattern, std::size_t rank, Discs&)>;
/// Visits the centres among some ranks, in rising order for each pattern. All the counters give the same sums, and
/// keep a reference to their request.
using DiscCounter = std::function<void(std::size_t begin, std::size_t end, const VisitCenter&, const Progress&)>;

/// Lays the patterns side by side, and compares types in the lanes. Each centre must count one type.
DiscCounter matchingCounter(const DiscRequest& request);
/// Lays each site's total of each type and pattern side by side: the cost follows the sites, and not the points.
DiscCounter siteCounter(const DiscRequest& request);
/// All the places of a plane, indexed once for the sums around a few centres.
struct PlaneIndex {
    /// `places` are by rank. Keeps a reference to the bins.
    PlaneIndex(std::vector<Point> places, const DistanceBins& bins, const WeightScale& scale);

    std::vector<Point> places;
    PointGrid grid;
    std::optional<RingTiles> tiles; ///< Only where they are quicker than the grid.
};

/// In the plane, indexes each pattern's types apart, which suits few centres. The weights must not move within the
/// batch.
DiscCounter chordCounter(const DiscRequest& request, const PlaneIndex& index);

/// A scale whose digits leave room for the types in a lane.
WeightScale laneScale(const Pattern& pattern);
/// The bytes of a lane, for matchingCounter or for siteCounter.
std::size_t laneBytes(const DiscRequest& request, bool matches);

/// The weight of all the points and then of each type, digit by digit.
std::vector<std::int64_t> wholeWeights(const MarkBatch& marks, std::size_t pattern, const WeightScale& scale);

} // namespace semis
