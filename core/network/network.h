#pragma once

#include "core/geometry/box_tree.h"
#include "core/geometry/edge_index.h"
#include "core/support/progress.h"
#include "core/support/weighted_choice.h"

namespace semis {

enum class Way { Both, Forward, Backward };

/// A line to travel along. Its cost is spread evenly over its length; when undefined, it is that length.
struct Route {
    std::vector<Point> vertices;
    double cost = undefined;
    Way way = Way::Both;
};

/// A place on a network.
struct NetworkPlace {
    std::uint32_t segment;
    double share; ///< Of the way from the segment's first node.

    friend bool operator==(const NetworkPlace&, const NetworkPlace&) = default;
    friend bool operator<(const NetworkPlace& a, const NetworkPlace& b) {
        return std::tie(a.segment, a.share) < std::tie(b.segment, b.share);
    }
};

/// Straight segments that join where they share a vertex. Nothing in it depends on the order of the routes.
class Network {
public:
    struct Segment {
        std::uint32_t from;
        std::uint32_t to;
        double length;
        double cost;
    };

    /// Of going from a segment's first node to its second, and back; infinite where that is forbidden.
    struct Costs {
        double forward;
        double backward;
    };

    /// A segment that is drawn twice is kept once, at its lower cost each way. It needs a route of some length.
    explicit Network(std::span<const Route> routes, const Progress& progress = {});

    const std::vector<Point>& nodes() const { return nodes_; }
    const std::vector<Segment>& segments() const { return segments_; }
    /// Empty unless some line is one-way.
    const std::vector<Costs>& directedCosts() const { return directedCosts_; }
    Costs costsOf(std::size_t segment) const {
        return directedCosts_.empty() ? Costs{segments_[segment].cost, segments_[segment].cost}
                                      : directedCosts_[segment];
    }
    std::size_t repeatedSegments() const { return repeated_; }
    double length() const { return length_; }
    double cost() const { return cost_; }
    double medianLength() const;
    /// Length for each unit of cost; finite even where the cost is 0.
    double speedOn(std::size_t segment) const {
        return segments_[segment].length /
               std::max(segments_[segment].cost, 1e-9 * segments_[segment].length * cost_ / length_);
    }

    Edge edgeOf(std::size_t segment) const;
    Point pointAt(NetworkPlace place) const;

    /// The nearest place; of several, the one on the first segment.
    NetworkPlace snap(Point point) const;
    std::vector<NetworkPlace> snap(std::span<const Point> points, const Progress& progress) const;

    /// The segments whose bounds meet a box.
    const BoxTree& boxes() const { return boxes_; }

    /// Uniform along the lines.
    NetworkPlace drawPlace(Random& random) const;
    std::vector<Point> draw(std::size_t count, Random& random) const;

    /// Boost's graph, which only ShortestPaths sees.
    struct Graph;
    const Graph& graph() const { return *graph_; }

private:
    void join(std::span<const Route> routes, const Progress& progress);

    /// Sorts the segments, and merges those between the same nodes. Each may be travelled its own way.
    void merge(std::vector<std::pair<Segment, Way>> drawn);

    std::vector<Point> nodes_; ///< Near ones have close numbers.
    std::vector<Segment> segments_;
    std::vector<Costs> directedCosts_;
    std::size_t repeated_ = 0;
    double length_ = 0;
    double cost_ = 0;
    EdgeIndex edges_{{}};
    BoxTree boxes_{{}};
    WeightedChoice byLength_;
    std::shared_ptr<const Graph> graph_;
};

} // namespace semis
