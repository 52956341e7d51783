#include "core/pairs/nearest_index.h"

#include "core/pairs/distance_bins.h"

#include <nanoflann.hpp>

namespace semis {
namespace {

// NOLINTBEGIN(readability-identifier-naming)
struct Cloud {
    std::vector<Point> points;

    std::size_t kdtree_get_point_count() const { return points.size(); }
    double kdtree_get_pt(std::size_t index, std::size_t axis) const {
        return axis == 0 ? points[index].x : points[index].y;
    }
    template <class Bounds> bool kdtree_get_bbox(Bounds& /*bounds*/) const { return false; }
};
// NOLINTEND(readability-identifier-naming)

/// Collects a search. nanoflann's own list has changed its type between versions.
struct Within {
    using DistanceType = double;

    double squaredReach;
    std::vector<NearPoint> points;

    bool addPoint(double squared, std::uint32_t index) {
        if (squared < squaredReach) points.push_back({index, std::sqrt(squared)});
        return true;
    }
    double worstDist() const { return squaredReach; }
    static bool full() { return true; }
    static void sort() {}
};

} // namespace

struct NearestIndex::Tree {
    explicit Tree(std::span<const Point> points) : cloud{{points.begin(), points.end()}}, index(2, cloud) {}

    Cloud cloud;
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 2> index;
};

NearestIndex::NearestIndex(std::span<const Point> points) : tree_(std::make_shared<const Tree>(points)) {}

double NearestIndex::distanceFrom(Point place, bool skipNearest) const {
    const std::size_t count = skipNearest ? 2 : 1;
    std::array<std::uint32_t, 2> indexes{};
    std::array<double, 2> squared{};
    const std::array query{place.x, place.y};
    return tree_->index.knnSearch(query.data(), count, indexes.data(), squared.data()) == count
               ? std::sqrt(squared[count - 1])
               : infinity;
}

std::vector<NearPoint> NearestIndex::nearest(Point place, std::size_t count, double tolerance) const {
    std::vector<std::uint32_t> indexes(count);
    std::vector<double> squared(count);
    const std::array query{place.x, place.y};
    const std::size_t found = tree_->index.knnSearch(query.data(), count, indexes.data(), squared.data());
    if (found == 0) return {};
    Within within{std::nextafter(squaredLimit(std::sqrt(squared[found - 1]), tolerance), infinity)};
    tree_->index.findNeighbors(within, query.data(), {});
    // Ties go by index, so that the order owes nothing to the tree.
    std::sort(within.points.begin(), within.points.end(),
              [](NearPoint a, NearPoint b) { return std::pair(a.distance, a.index) < std::pair(b.distance, b.index); });
    return std::move(within.points);
}

} // namespace semis
