#include "core/geometry/feature_distance.h"

namespace semis {
namespace {

std::vector<Edge> edgesOfPaths(const Shapes& shapes) {
    std::vector<Edge> edges;
    for (const std::vector<Point>& path : shapes.paths)
        for (std::size_t i = path.size() > 1 ? 1 : 0; i < path.size(); ++i)
            edges.push_back(edgeBetween(path[i - std::min<std::size_t>(i, 1)], path[i]));
    return edges;
}

} // namespace

Edge edgeBetween(Point from, Point to) {
    const double length = std::sqrt(squaredDistance(from, to));
    return {from, to, length > 0 ? (to - from) * (1 / length) : Point{1, 0}};
}

FeatureDistance::FeatureDistance(const Shapes& shapes) : paths_(edgesOfPaths(shapes)), polygons_(shapes.polygons) {}

double FeatureDistance::from(Point place) const {
    return polygons_.area() > 0 && polygons_.contains(place)
               ? 0
               : polygons_.clearance(place, paths_.distanceTo(place, infinity));
}

} // namespace semis
