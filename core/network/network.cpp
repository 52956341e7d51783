#include "core/network/network.h"

#include "core/geometry/feature_distance.h"
#include "core/network/graph.h"
#include "core/space/tile_tree.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

namespace semis {

Network::Network(std::span<const Route> routes, const Progress& progress) {
    join(routes, progress);
    std::vector<Edge> edges;
    std::vector<Box> boxes;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> ends;
    std::vector<Graph::Arc> arcs;
    for (std::uint32_t i = 0; i < segments_.size(); ++i) {
        const Segment& segment = segments_[i];
        length_ += segment.length;
        const Costs costs = costsOf(i);
        cost_ += std::isfinite(costs.forward + costs.backward) ? std::max(costs.forward, costs.backward) : segment.cost;
        edges.push_back(edgeOf(i));
        boxes.push_back(Box::around(std::array{nodes_[segment.from], nodes_[segment.to]}));
        ends.insert(ends.end(), {{segment.from, segment.to}, {segment.to, segment.from}});
        arcs.insert(arcs.end(), {{costs.forward, i}, {costs.backward, i}});
    }
    parallelFor(2, [&](std::size_t job) {
        progress.checkCanceled();
        if (job == 0) {
            edges_ = EdgeIndex(std::move(edges));
        } else {
            boxes_ = BoxTree(boxes);
            byLength_ = WeightedChoice(columnOf(segments_, &Segment::length));
            graph_ =
                std::make_shared<const Graph>(Graph{{boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
                                                     arcs.begin(), static_cast<std::uint32_t>(nodes_.size())}});
        }
    });
}

void Network::join(std::span<const Route> routes, const Progress& progress) {
    std::vector<Point> vertices;
    for (const Route& route : routes) vertices.insert(vertices.end(), route.vertices.begin(), route.vertices.end());
    std::sort(vertices.begin(), vertices.end(), precedes);
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    auto sites = TileTree<2>::merge(vertices.size(), [&](std::size_t i) {
        return std::array{vertices[i].x, vertices[i].y};
    });
    const TileTree<2> ordering(sites);
    const std::vector<std::uint32_t> numbers = TileTree<2>::siteOfPoints(sites, vertices.size());
    for (const auto& site : sites) nodes_.push_back(vertices[site.firstPoint]);
    const auto nodeAt = [&](Point vertex) {
        return numbers[std::lower_bound(vertices.begin(), vertices.end(), vertex, precedes) - vertices.begin()];
    };

    std::vector<std::pair<Segment, Way>> drawn;
    for (const Route& route : routes) {
        progress.checkCanceled();
        const std::size_t first = drawn.size();
        const Way reversed = route.way == Way::Forward ? Way::Backward : Way::Forward;
        double length = 0;
        for (std::size_t i = 1; i < route.vertices.size(); ++i) {
            const double step = std::sqrt(squaredDistance(route.vertices[i - 1], route.vertices[i]));
            if (step == 0) continue;
            const std::array ends{nodeAt(route.vertices[i - 1]), nodeAt(route.vertices[i])};
            drawn.push_back({{std::min(ends[0], ends[1]), std::max(ends[0], ends[1]), step, step},
                             route.way == Way::Both || ends[0] < ends[1] ? route.way : reversed});
            length += step;
        }
        for (std::size_t i = first; isDefined(route.cost) && i < drawn.size(); ++i)
            drawn[i].first.cost = route.cost * (drawn[i].first.length / length);
    }
    merge(std::move(drawn));
}

void Network::merge(std::vector<std::pair<Segment, Way>> drawn) {
    std::sort(drawn.begin(), drawn.end(), [](const auto& a, const auto& b) {
        return std::tie(a.first.from, a.first.to, a.first.cost, a.second) <
               std::tie(b.first.from, b.first.to, b.first.cost, b.second);
    });
    for (const auto& [segment, way] : drawn) {
        if (segments_.empty() || segments_.back().from != segment.from || segments_.back().to != segment.to) {
            segments_.push_back(segment);
            directedCosts_.push_back({infinity, infinity});
        }
        Costs& costs = directedCosts_.back();
        const bool opensForward = way != Way::Backward && costs.forward == infinity;
        const bool opensBackward = way != Way::Forward && costs.backward == infinity;
        if (opensForward) costs.forward = segment.cost;
        if (opensBackward) costs.backward = segment.cost;
        repeated_ += opensForward || opensBackward ? 0 : 1;
    }
    if (std::all_of(directedCosts_.begin(), directedCosts_.end(),
                    [](Costs costs) { return costs.forward == costs.backward; }))
        directedCosts_ = std::vector<Costs>();
}

double Network::medianLength() const {
    std::vector<double> lengths = columnOf(segments_, &Segment::length);
    std::nth_element(lengths.begin(), lengths.begin() + std::ssize(lengths) / 2, lengths.end());
    return lengths[lengths.size() / 2];
}

Edge Network::edgeOf(std::size_t segment) const {
    return edgeBetween(nodes_[segments_[segment].from], nodes_[segments_[segment].to]);
}

Point Network::pointAt(NetworkPlace place) const {
    const Point from = nodes_[segments_[place.segment].from];
    const Point to = nodes_[segments_[place.segment].to];
    return {std::lerp(from.x, to.x, place.share), std::lerp(from.y, to.y, place.share)};
}

NetworkPlace Network::snap(Point point) const {
    const Box spot{point.x, point.y, point.x, point.y};
    const double gap = edges_.distanceTo(point, infinity);
    std::vector<std::uint32_t> candidates;
    boxes_.search(spot.grown(gap * (1 + 1e-9) + 4 * tieTolerance(spot.largestCoordinate())), candidates);
    std::pair<double, std::uint32_t> nearest{infinity, 0};
    for (const std::uint32_t segment : candidates)
        nearest = std::min(nearest, {edgeOf(segment).squaredDistanceTo(point), segment});
    const Edge edge = edgeOf(nearest.second);
    const double share = dot(point - edge.from, edge.to - edge.from) / squaredDistance(edge.from, edge.to);
    // A point meant for a junction misses it by the rounding of its file, and K counts a junction differently.
    constexpr double atNode = 1e-6;
    return {nearest.second, share > atNode && share < 1 - atNode ? share : std::clamp(std::round(share), 0.0, 1.0)};
}

std::vector<NetworkPlace> Network::snap(std::span<const Point> points, const Progress& progress) const {
    std::vector<NetworkPlace> places(points.size());
    parallelSums(points.size(), 0, progress, [&](std::size_t begin, std::size_t end, std::span<double>) {
        for (std::size_t i = begin; i < end; ++i) {
            progress.checkCanceled();
            places[i] = i > begin && points[i] == points[i - 1] ? places[i - 1] : snap(points[i]);
        }
    });
    return places;
}

NetworkPlace Network::drawPlace(Random& random) const {
    return {static_cast<std::uint32_t>(byLength_.draw(random)), random.uniform()};
}

std::vector<Point> Network::draw(std::size_t count, Random& random) const {
    std::vector<Point> points(count);
    for (Point& point : points) point = pointAt(drawPlace(random));
    return points;
}

} // namespace semis
