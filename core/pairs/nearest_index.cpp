#include "core/pairs/nearest_index.h"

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

} // namespace semis
