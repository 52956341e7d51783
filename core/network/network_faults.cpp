#include "core/network/network_faults.h"

#include <boost/pending/disjoint_sets.hpp>
#include <boost/property_map/vector_property_map.hpp>
#include <optional>

namespace semis {
namespace {

std::optional<Point> crossingOf(const Edge& a, const Edge& b) {
    const double before = cross(b.to - b.from, a.from - b.from);
    const double after = cross(b.to - b.from, a.to - b.from);
    if (before * after >= 0 || cross(a.to - a.from, b.from - a.from) * cross(a.to - a.from, b.to - a.from) >= 0)
        return std::nullopt;
    return a.from + (a.to - a.from) * (before / (before - after));
}

} // namespace

NetworkFaults findFaults(const Network& network, double gap, const Progress& progress) {
    const std::vector<Network::Segment>& segments = network.segments();
    std::vector<std::uint32_t> degrees(network.nodes().size());
    for (const Network::Segment& segment : segments)
        for (const std::uint32_t node : {segment.from, segment.to}) ++degrees[node];
    NetworkFaults faults;
    std::vector<std::uint32_t> nearby;
    for (std::uint32_t i = 0; i < segments.size(); ++i) {
        progress.checkCanceled();
        const Network::Segment& own = segments[i];
        const Edge edge = network.edgeOf(i);
        network.boxes().search(Box::around(std::array{edge.from, edge.to}).grown(gap), nearby);
        std::erase_if(nearby, [&](std::uint32_t other) {
            return segments[other].from == own.from || segments[other].from == own.to ||
                   segments[other].to == own.from || segments[other].to == own.to;
        });
        for (const std::uint32_t other : nearby)
            if (const std::optional<Point> crossing =
                    other > i ? crossingOf(edge, network.edgeOf(other)) : std::nullopt)
                faults.crossings.push_back(*crossing);
        for (const std::uint32_t node : {own.from, own.to}) {
            const auto isNear = [&](std::uint32_t other) {
                return network.edgeOf(other).squaredDistanceTo(network.nodes()[node]) <= square(gap);
            };
            // The end of a tiny segment is near the rest of its own line.
            if (degrees[node] == 1 && own.length > gap && std::any_of(nearby.begin(), nearby.end(), isNear))
                faults.nearMisses.push_back(network.nodes()[node]);
        }
    }
    return faults;
}

std::vector<std::uint32_t> connectedParts(const Network& network) {
    using NodeMap = boost::vector_property_map<std::size_t>;
    boost::disjoint_sets<NodeMap, NodeMap> sets({}, {});
    for (std::size_t node = 0; node < network.nodes().size(); ++node) sets.make_set(node);
    for (const Network::Segment& segment : network.segments())
        sets.union_set(std::size_t{segment.from}, std::size_t{segment.to});
    std::vector<std::uint32_t> parts;
    for (const Network::Segment& segment : network.segments())
        parts.push_back(static_cast<std::uint32_t>(sets.find_set(std::size_t{segment.from})));
    return parts;
}

} // namespace semis
