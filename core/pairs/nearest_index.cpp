#include "core/pairs/nearest_index.h"

#include <mutex>
#include <nanoflann.hpp>
#include <numeric>
#include <optional>

namespace semis {

struct NearestIndex::Tree {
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

    double squaredFrom(Point place, bool skipNearest, const std::vector<Point>& points) {
        std::call_once(isBuilt, [&] { index.emplace(2, cloud = {points}); });
        const std::size_t count = skipNearest ? 2 : 1;
        std::array<std::uint32_t, 2> indexes{};
        std::array<double, 2> squared{};
        const std::array query{place.x, place.y};
        return index->knnSearch(query.data(), count, indexes.data(), squared.data()) == count ? squared[count - 1]
                                                                                              : infinity;
    }

    std::once_flag isBuilt;
    Cloud cloud;
    std::optional<nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 2>> index;
};

NearestIndex::NearestIndex(std::span<const Point> points)
    : bounds_(Box::around(points)), indexes_(points.size()), points_(points.size()), tree_(std::make_shared<Tree>()) {
    constexpr double pointsPerCell = 1.5;
    const auto count = static_cast<double>(points.size());
    if (const double longest = std::max(bounds_.width(), bounds_.height()); longest > 1e-100) {
        side_ = std::max(std::sqrt(bounds_.area() * pointsPerCell / count), longest / count);
        columns_ = static_cast<std::ptrdiff_t>(bounds_.width() / side_) + 1;
        rows_ = static_cast<std::ptrdiff_t>(bounds_.height() / side_) + 1;
    }
    const auto cellOf = [&](Point place) { return rowOf(place.y) * columns_ + columnOf(place.x); };
    // Counted two cells ahead, so that filling a cell leaves its end where the next one starts.
    starts_.resize(columns_ * rows_ + 2);
    std::uint64_t cellMates = 0;
    for (const Point place : points) cellMates += starts_[cellOf(place) + 2]++;
    isCrowded_ = points.empty() || cellMates > 12 * points.size();
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (std::uint32_t i = 0; i < points.size(); ++i) {
        const std::uint32_t slot = starts_[cellOf(points[i]) + 1]++;
        indexes_[slot] = i;
        points_[slot] = points[i];
    }
}

std::ptrdiff_t NearestIndex::columnOf(double x) const {
    return static_cast<std::ptrdiff_t>(std::clamp((x - bounds_.xMin) / side_, 0.0, static_cast<double>(columns_ - 1)));
}

std::ptrdiff_t NearestIndex::rowOf(double y) const {
    return static_cast<std::ptrdiff_t>(std::clamp((y - bounds_.yMin) / side_, 0.0, static_cast<double>(rows_ - 1)));
}

double NearestIndex::squaredWithin(Point place, std::ptrdiff_t ring, bool skipNearest) const {
    const std::ptrdiff_t column = columnOf(place.x);
    const std::ptrdiff_t middle = rowOf(place.y);
    const std::ptrdiff_t left = std::max<std::ptrdiff_t>(column - ring, 0);
    const std::ptrdiff_t right = std::min(column + ring + 1, columns_);
    double first = infinity;
    double second = infinity;
    for (std::ptrdiff_t row = std::max<std::ptrdiff_t>(middle - ring, 0); row < std::min(middle + ring + 1, rows_);
         ++row) {
        const std::size_t begin = starts_[row * columns_ + left];
        const std::size_t end = starts_[row * columns_ + right];
        for (std::size_t slot = begin; slot < end; ++slot) {
            const double squared = squaredDistance(place, points_[slot]);
            second = std::min(second, std::max(first, squared));
            first = std::min(first, squared);
        }
    }
    const double found = skipNearest ? second : first;
    return found <= 0.999 * square(side_ * static_cast<double>(ring)) ? found : undefined;
}

double NearestIndex::distanceFrom(Point place, bool skipNearest) const {
    for (std::ptrdiff_t ring = 1; !isCrowded_ && ring <= 4; ring *= 2)
        if (const double squared = squaredWithin(place, ring, skipNearest); isDefined(squared))
            return std::sqrt(squared);
    return std::sqrt(tree_->squaredFrom(place, skipNearest, points_));
}

} // namespace semis
