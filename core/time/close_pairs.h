#pragma once

#include "core/inference/simulation_plan.h"
#include "core/pairs/distance_bins.h"
#include "core/pairs/point_grid.h"
#include "core/time/events.h"

namespace semis {

/// The cells of a table of distances by delays: a row for each distance.
struct SpaceTimeCells {
    DistanceBins distances;
    DistanceBins delays;

    std::size_t size() const { return distances.size() * delays.size(); }
    /// Turns the count of each cell into that of all the cells up to it.
    void accumulate(std::span<double> counts) const;
};

/// Counts the pairs of events that are close in both space and time, as they are and with their times shuffled.
class ClosePairs {
public:
    enum class Shuffle {
        WithinBlocks, ///< Of four times the largest distance, and twice the largest delay. Trends and seasons stay.
        AmongAll      ///< Knox's test.
    };

    /// The events are sorted. The largest distance and the largest delay are positive.
    ClosePairs(std::span<const Event> events, SpaceTimeCells cells, Shuffle shuffle);

    /// The unordered pairs of each cell, beyond the previous distance and delay: observed, and then simulated.
    SimulationTable simulate(const SimulationPlan& plan, const Progress& progress) const;
    /// Their exact means over all the shuffles.
    std::vector<double> expected(const Progress& progress) const;

    /// Of those that hold an event.
    std::size_t blockCount() const { return blocks_.size(); }

private:
    struct Block {
        std::vector<std::uint32_t> members; ///< Slots of the grid.
        std::vector<double> times;          ///< Rising.
    };
    struct Neighbor {
        std::uint32_t slot;
        std::uint32_t ring;
    };
    class Finder;

    /// A table of cells for each list of times, which are by slot.
    std::vector<double> count(std::span<const std::vector<double>> lists, const Progress& progress) const;
    std::vector<double> shuffledTimes(SimulationKey key) const;
    /// For each delay, the share of the pairs between two blocks that it holds.
    std::vector<double> sharesOfDelays(const Block& one, const Block& other) const;

    SpaceTimeCells cells_;
    PointGrid grid_;
    std::vector<double> times_;          ///< By slot.
    std::vector<std::uint32_t> blockOf_; ///< The same.
    std::vector<double> periodOf_;       ///< The same: the rank of the block in time.
    std::vector<Block> blocks_;
};

} // namespace semis
