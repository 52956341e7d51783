#pragma once

#include "core/space/space.h"
#include "core/support/progress.h"

namespace semis {

/// Distances between numbered places, as a table lists them.
class DistanceTable {
public:
    explicit DistanceTable(std::size_t places) : links_(places) {}

    void add(std::uint32_t from, std::uint32_t to, double distance) { links_[from].push_back({distance, to}); }

    struct Summary {
        SharedSpace space;
        std::size_t conflicts = 0; ///< Pairs listed with several distances, of which the shortest holds.
        std::size_t pairs = 0;     ///< Ordered, of distinct places that have a distance.
        std::size_t fillers = 0;   ///< Zeros that were dropped, since they fill one half of the table.
        std::size_t zeros = 0;     ///< Those between distinct places that were kept.
        std::size_t oneWay = 0;    ///< Pairs that are given one way only.
        bool isDirected = false;   ///< So many others are given both ways that those stay closed the other way.
    };

    /// The space of points at these places; the table is used up. If pairs are given one way only they hold both ways,
    /// a missing one is beyond every distance, and a place is at 0 from itself unless the table says otherwise.
    Summary intoSpace(std::span<const std::uint32_t> placeOfPoints, const Progress& progress = {}) &&;

    struct Link {
        double distance;
        std::uint32_t to;
    };

private:
    std::vector<std::vector<Link>> links_;
};

} // namespace semis
