#pragma once

#include "core/pattern/point.h"

#include <memory>
#include <vector>

namespace semis {

struct NearPoint {
    std::uint32_t index;
    double distance;
};

/// Finds nearest neighbours however far they are. Searches may run on several threads at once.
class NearestIndex {
public:
    explicit NearestIndex(std::span<const Point> points);

    /// The distance to the nearest point, or to the second nearest; infinite if there is none.
    double distanceFrom(Point place, bool skipNearest) const;
    /// The `count` nearest points and all that tie with the last, by rising distance.
    std::vector<NearPoint> nearest(Point place, std::size_t count, double tolerance) const;

private:
    struct Tree;
    std::shared_ptr<const Tree> tree_;
};

} // namespace semis
