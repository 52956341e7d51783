#pragma once

#include "core/network/network.h"

namespace semis {

/// Dijkstra's search from one place at a time, only as far as it is asked. Its cost follows what it reaches, and not
/// the whole network. Use one for each thread. Keeps a reference to the network.
class ShortestPaths {
public:
    explicit ShortestPaths(const Network& network);

    void searchFrom(NetworkPlace source, double reach);

    /// The segments with an end within the reach, the source's first. A longer reach keeps their order.
    std::span<const std::uint32_t> segments() const { return segments_; }

    /// Exact within the reach, and otherwise beyond it.
    double toNode(std::size_t node) const { return distances_[node]; }

    double toPlace(NetworkPlace place) const {
        const Network::Segment& segment = network_.segments()[place.segment];
        const Network::Costs costs = network_.costsOf(place.segment);
        const double around = std::min(toNode(segment.from) + part(place.share, costs.forward),
                                       toNode(segment.to) + part(1 - place.share, costs.backward));
        if (place.segment != source_.segment) return around;
        return std::min(around, part(std::abs(place.share - source_.share),
                                     place.share > source_.share ? costs.forward : costs.backward));
    }

private:
    struct Search;

    /// Staying in place costs nothing, even on a forbidden way.
    static double part(double share, double cost) { return share > 0 ? share * cost : 0; }

    const Network& network_;
    NetworkPlace source_{};
    std::vector<double> distances_;
    std::vector<std::uint32_t> segments_;
    std::shared_ptr<Search> search_;
};

/// Places on a network, by segment.
class PlacesBySegment {
public:
    /// They are in order. Keeps a reference to them.
    PlacesBySegment(const Network& network, std::span<const NetworkPlace> places);

    /// Calls `visit(index, distance)` for those on the segments that a search has reached, some beyond its reach.
    template <class Visit> void forEachReached(const ShortestPaths& paths, const Visit& visit) const {
        for (const std::uint32_t segment : paths.segments())
            for (std::uint32_t i = starts_[segment]; i < starts_[segment + 1]; ++i) visit(i, paths.toPlace(places_[i]));
    }

    /// The index of the first place on this segment or a later one.
    std::uint32_t startOf(std::size_t segment) const { return starts_[segment]; }

private:
    std::span<const NetworkPlace> places_;
    std::vector<std::uint32_t> starts_;
};

} // namespace semis
