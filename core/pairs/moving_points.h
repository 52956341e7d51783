#pragma once

#include "core/pattern/point.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace semis {

/// Points that come and go, each with a number. The cells of an endless grid share a square of buckets, so that memory
/// follows the points and not their extent.
class MovingPoints {
public:
    MovingPoints(const Box& bounds, double reach, double expected)
        : origin_{bounds.xMin, bounds.yMin}, squaredReach_(square(reach)),
          cellsPerUnit_(1 / std::max({reach, bounds.diagonal() / 1e9, 1e-100})),
          side_(std::bit_ceil(static_cast<std::size_t>(std::clamp(std::sqrt(2 * expected), 4.0, 4096.0)))),
          buckets_(side_ * side_) {}

    void add(Point place, std::size_t number = 0) { buckets_[bucketOf(place, 0, 0)].push_back({place, number}); }

    void remove(Point place, std::size_t number = 0) {
        std::vector<Entry>& bucket = buckets_[bucketOf(place, 0, 0)];
        *std::find(bucket.begin(), bucket.end(), Entry{place, number}) = bucket.back();
        bucket.pop_back();
    }

    /// Calls `visit(number, squaredDistance)` for the points within the reach.
    template <class Visit> void forEachNear(Point place, const Visit& visit) const {
        for (const int up : {-1, 0, 1})
            for (const int across : {-1, 0, 1})
                for (const Entry& other : buckets_[bucketOf(place, across, up)])
                    if (const double squared = squaredDistance(place, other.place); squared <= squaredReach_)
                        visit(other.number, squared);
    }

private:
    struct Entry {
        Point place;
        std::size_t number;

        friend bool operator==(const Entry&, const Entry&) = default;
    };

    std::size_t bucketOf(Point point, int across, int up) const {
        const auto wrapped = [&](double offset, int shift) {
            return static_cast<std::size_t>(static_cast<std::int64_t>(offset * cellsPerUnit_) + shift) & (side_ - 1);
        };
        return wrapped(point.y - origin_.y, up) * side_ + wrapped(point.x - origin_.x, across);
    }

    Point origin_;
    double squaredReach_;
    double cellsPerUnit_;
    std::size_t side_;
    std::vector<std::vector<Entry>> buckets_;
};

} // namespace semis
