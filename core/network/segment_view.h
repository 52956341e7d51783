#pragma once

#include "core/network/shortest_paths.h"

namespace semis {

/// What lies within reach of one segment of a two-way network. Two searches from its ends give the distances from
/// every place on it, so all the simulations of a batch share them. Use one for each thread.
class SegmentView {
public:
    /// Distances within `tolerance` of each other tie. Keeps a reference to the network.
    SegmentView(const Network& network, double reach, double tolerance);

    void moveTo(std::uint32_t segment);
    /// Stands at a share of the segment. False at either end, where the view does not hold.
    bool standAt(double share);

    /// Calls `visit(index, distance)` for the places within reach, and for some beyond.
    template <class Visit>
    void forEachReached(std::span<const NetworkPlace> places, const PlacesBySegment& bySegment,
                        const Visit& visit) const {
        for (const auto& [first, end] : runs_) {
            for (std::uint32_t i = bySegment.startOf(first); i < bySegment.startOf(end); ++i) {
                const Network::Segment& segment = network_.segments()[places[i].segment];
                const double around = std::min(distances_[segment.from] + places[i].share * segment.cost,
                                               distances_[segment.to] + (1 - places[i].share) * segment.cost);
                visit(i, places[i].segment == center_.segment
                             ? std::min(around, std::abs(places[i].share - center_.share) * segment.cost)
                             : around);
            }
        }
    }

    /// As Perimeter::at, but undefined where the distance ties with that of a node, or of two fronts that meet.
    double perimeterAt(double distance) const;

private:
    struct Node {
        std::uint32_t id;
        std::array<double, 2> fromEnds;
        double speeds; ///< Of its segments.
    };

    struct Link {
        std::uint32_t from;
        std::uint32_t to;
        double cost;
        double speed;
    };

    /// The perimeter changes by `step` here. Those of a bucket of distance are chained.
    struct Change {
        double distance;
        double step;
        std::uint32_t previous;
    };

    struct Bucket {
        double sum = 0; ///< Of its steps, and in the end of all the steps before it.
        std::uint32_t last = 0;
    };

    void listSegments();

    const Network& network_;
    double reach_;
    double tolerance_;
    std::array<ShortestPaths, 2> paths_;
    NetworkPlace center_{};
    std::vector<std::pair<std::uint32_t, std::uint32_t>> runs_; ///< Of segments that follow each other.
    std::vector<std::uint8_t> isListed_;
    std::vector<std::uint32_t> slots_; ///< Of each node of the network among `nodes_`, from 1.
    std::vector<Node> nodes_;
    std::vector<Link> links_;
    std::vector<double> distances_; ///< By node of the network.
    std::vector<Change> changes_;   ///< The first is unused, and ends each chain.
    std::vector<Bucket> buckets_;   ///< The last takes all that is beyond reach.
    double bucketsPerUnit_ = 0;
};

} // namespace semis
