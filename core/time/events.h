#pragma once

#include "core/pattern/point.h"

#include <tuple>
#include <vector>

namespace semis {

struct Event {
    Point place;
    double time;

    auto key() const { return std::tie(place.y, place.x, time); }
    friend bool operator==(const Event& a, const Event& b) { return a.key() == b.key(); }
    friend bool operator<(const Event& a, const Event& b) { return a.key() < b.key(); }
};

std::vector<Point> placesOf(std::span<const Event> events);

/// The events that share both their place and their time with another.
struct SharedMoments {
    explicit SharedMoments(std::vector<Event> events);

    std::size_t repeats = 0;
    /// They are more than shuffled times would give, as double entries are. Never where places and times are so coarse
    /// that chance alone makes many.
    bool areSuspect = false;
};

} // namespace semis
