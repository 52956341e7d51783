#pragma once

#include "core/pattern/point.h"

#include <cstdint>
#include <memory>
#include <vector>

namespace semis {

/// Finds nearest neighbours however far they are: in a grid of cells where the points are fairly even, and otherwise in
/// a tree. Searches may run on several threads at once.
class NearestIndex {
public:
    explicit NearestIndex(std::span<const Point> points);

    /// The distance to the nearest point, or to the second nearest; infinite if there is none.
    double distanceFrom(Point place, bool skipNearest) const;

    /// The points have slots, in an order in which searching from each in turn is quickest.
    std::size_t indexOf(std::size_t slot) const { return indexes_[slot]; }
    Point point(std::size_t slot) const { return points_[slot]; }

private:
    struct Tree;

    std::ptrdiff_t columnOf(double x) const;
    std::ptrdiff_t rowOf(double y) const;
    /// Undefined if a point beyond `ring` cells might be nearer.
    double squaredWithin(Point place, std::ptrdiff_t ring, bool skipNearest) const;

    Box bounds_;
    double side_ = 1;
    std::ptrdiff_t columns_ = 1;
    std::ptrdiff_t rows_ = 1;
    bool isCrowded_ = false;
    std::vector<std::uint32_t> starts_;
    std::vector<std::uint32_t> indexes_;
    std::vector<Point> points_;
    std::shared_ptr<Tree> tree_; ///< Built when it is first needed.
};

} // namespace semis
