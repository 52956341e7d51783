#pragma once

#include "core/pairs/point_grid.h"
#include "core/simd/pair_kernels.h"

#include <array>
#include <vector>

namespace semis {

inline constexpr std::size_t noSlot = std::numeric_limits<Slot>::max();

/// Which points of a grid to visit around a centre.
struct NeighborQuery {
    Point center;
    double squaredReach = 0;
    std::size_t skipped = noSlot; ///< The centre's own slot, if it is in the grid.
    bool laterOnly = false;       ///< Only slots after `skipped`: each unordered pair once.
    double squaredGap = -1;       ///< Points this near, or nearer, are passed over.
};

struct Neighbors {
    std::span<const double> squaredDistances;
    std::span<const std::int64_t> gridSlots; ///< Empty for scanDistances.
};

/// The pair engine: hands over a centre's neighbours in batches of bounded size. Use one for each thread.
class NeighborScanner {
public:
    /// Finds the runs of slots to test, and returns how many points they hold.
    std::size_t locate(const PointGrid& grid, const NeighborQuery& query);

    std::span<const SlotRange> runs() const { return {runs_.data(), runCount_}; }

    /// Calls `consume(Neighbors)` with the neighbours of the query that was last located.
    template <class Consume> void collect(bool withSlots, const Consume& consume) {
        for (std::size_t run = 0; run < runCount_;) {
            const std::size_t count = simd::collectNeighbors(
                *grid_, {runs_.data(), runCount_}, run, query_.center, query_.squaredGap, query_.squaredReach,
                squaredDistances_.data(), withSlots ? slots_.data() : nullptr);
            if (count > 0)
                consume(Neighbors{{squaredDistances_.data(), count}, {slots_.data(), withSlots ? count : 0}});
        }
    }

    template <class Consume> void scan(const PointGrid& grid, const NeighborQuery& query, const Consume& consume) {
        locate(grid, query);
        collect(true, consume);
    }

    template <class Consume>
    void scanDistances(const PointGrid& grid, const NeighborQuery& query, const Consume& consume) {
        locate(grid, query);
        collect(false, consume);
    }

private:
    const PointGrid* grid_ = nullptr;
    NeighborQuery query_;
    std::vector<SlotRange> runs_;
    std::size_t runCount_ = 0;
    std::array<double, simd::batchSize + simd::padding> squaredDistances_;
    std::array<std::int64_t, simd::batchSize + simd::padding> slots_;
};

} // namespace semis
