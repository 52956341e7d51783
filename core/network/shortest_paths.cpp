#include "core/network/shortest_paths.h"

#include "core/network/graph.h"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/detail/d_ary_heap.hpp>

#include <numeric>
#include <utility>

namespace semis {

/// Boost's own dijkstra_shortest_paths clears arrays of every node at each call, so this drives its traversal and its
/// heap.
struct ShortestPaths::Search {
    using Heap = boost::d_ary_heap_indirect<std::uint32_t, 4, std::uint32_t*, double*, std::less<>>;

    /// Looks empty once all that is left lies beyond the reach.
    struct Frontier {
        Heap heap;
        const double* distances;
        double reach;

        bool empty() const { return heap.empty() || distances[heap.top()] > reach; }
        std::uint32_t top() const { return heap.top(); }
        void pop() { heap.pop(); }
        void push(std::uint32_t node) { heap.push(node); }
    };

    // NOLINTBEGIN(readability-identifier-naming)
    struct Relaxer : boost::default_bfs_visitor {
        ShortestPaths* paths;
        Frontier* frontier;

        template <class Graph> void discover_vertex(std::uint32_t node, const Graph& /*graph*/) {
            paths->search_->touched.push_back(node);
        }
        template <class Arc, class Graph> void tree_edge(Arc arc, const Graph& graph) { relax(arc, graph); }
        template <class Arc, class Graph> void gray_target(Arc arc, const Graph& graph) {
            if (relax(arc, graph)) frontier->heap.update(target(arc, graph));
        }

        // Each segment comes here once, from the end that is settled first.
        template <class Arc, class Graph> bool relax(Arc arc, const Graph& graph) {
            if (graph[arc].segment != paths->source_.segment) paths->segments_.push_back(graph[arc].segment);
            const double distance = paths->distances_[source(arc, graph)] + graph[arc].cost;
            double& known = paths->distances_[target(arc, graph)];
            return distance < std::exchange(known, std::min(known, distance));
        }
    };
    // NOLINTEND(readability-identifier-naming)

    std::vector<boost::default_color_type> colors;
    std::vector<std::uint32_t> heapSlots;
    std::vector<std::uint32_t> touched;
};

ShortestPaths::ShortestPaths(const Network& network)
    : network_(network), distances_(network.nodes().size(), infinity), search_(std::make_shared<Search>()) {
    search_->colors.resize(distances_.size(), boost::white_color);
    search_->heapSlots.resize(distances_.size());
}

void ShortestPaths::searchFrom(NetworkPlace source, double reach) {
    for (const std::uint32_t node : search_->touched) {
        distances_[node] = infinity;
        search_->colors[node] = boost::white_color;
    }
    search_->touched.clear();
    source_ = source;
    segments_.assign(1, source.segment);
    const Network::Segment& segment = network_.segments()[source.segment];
    const std::array ends{segment.from, segment.to};
    distances_[segment.from] = part(source.share, network_.costsOf(source.segment).backward);
    distances_[segment.to] = part(1 - source.share, network_.costsOf(source.segment).forward);
    Search::Frontier frontier{{distances_.data(), search_->heapSlots.data()}, distances_.data(), reach};
    boost::breadth_first_visit(network_.graph().arcs, ends.begin(), ends.end(), frontier,
                               Search::Relaxer{{}, this, &frontier}, search_->colors.data());
}

PlacesBySegment::PlacesBySegment(const Network& network, std::span<const NetworkPlace> places)
    : places_(places), starts_(network.segments().size() + 1) {
    for (const NetworkPlace& place : places) ++starts_[place.segment + 1];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
}

} // namespace semis
