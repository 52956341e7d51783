#pragma once

#include "core/pattern/point.h"

#include <memory>
#include <vector>

namespace semis {

/// Finds nearest neighbours however far they are. Searches may run on several threads at once.
class NearestIndex {
public:
    explicit NearestIndex(std::span<const Point> points);

    /// The distance to the nearest point, or to the second nearest; infinite if there is none.
    double distanceFrom(Point place, bool skipNearest) const;

private:
    struct Tree;
    std::shared_ptr<const Tree> tree_;
};

} // namespace semis
