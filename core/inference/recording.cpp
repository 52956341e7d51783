#include "core/inference/recording.h"

namespace semis {
namespace {

std::vector<Point> recorded(const Recording& recording, const Window& window, TypeId type, std::size_t count,
                            const std::function<std::vector<Point>(std::size_t count)>& draw) {
    constexpr int mostRounds = 30;
    std::vector<Point> places = recording.pinned.empty() ? std::vector<Point>() : recording.pinned[type];
    for (int round = 0; round == 0 || places.size() < count; ++round) {
        const std::vector<Point> drawn = draw(count - places.size());
        // A process may draw a number of its own.
        if (round == 0) count = places.size() + drawn.size();
        for (std::size_t i = 0; i < drawn.size() && places.size() < count; ++i) {
            const Point rounded = round < mostRounds ? recording.lattice.nearest(drawn[i]) : drawn[i];
            if (rounded == drawn[i] || window.contains(rounded)) places.push_back(rounded);
        }
    }
    return places;
}

} // namespace

void Recording::pin(const Pattern& pattern, std::span<const Point> corners) {
    std::vector<Point> left(corners.begin(), corners.end());
    std::sort(left.begin(), left.end(), precedes);
    left.erase(std::unique(left.begin(), left.end()), left.end());
    std::vector<bool> isTaken(left.size());
    pinned.assign(pattern.typeCount, {});
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto corner = std::lower_bound(left.begin(), left.end(), (*pattern.places)[i], precedes);
        if (corner == left.end() || *corner != (*pattern.places)[i] || isTaken[corner - left.begin()]) continue;
        isTaken[corner - left.begin()] = true;
        if (pattern.types[i] >= 0) pinned[pattern.types[i]].push_back(*corner);
    }
}

PlaceDrawer Recording::record(PlaceDrawer drawer, const Window& window) const {
    if (isPlain()) return drawer;
    return [recording = *this, drawer = std::move(drawer), &window](TypeId type, std::size_t count, Random& random) {
        return recorded(recording, window, type, count, [&](std::size_t left) { return drawer(type, left, random); });
    };
}

ProcessDrawer Recording::recordEach(ProcessDrawer drawer, const Window& window) const {
    if (isPlain()) return drawer;
    return [recording = *this, drawer = std::move(drawer), &window](TypeId type, std::size_t count, Random& random,
                                                                    const Progress& progress) {
        return recorded(recording, window, type, count,
                        [&](std::size_t left) { return drawer(type, left, random, progress); });
    };
}

ProcessDrawer Recording::round(ProcessDrawer drawer, const Window& window) const {
    if (!lattice.exists()) return drawer;
    return [lattice = lattice, drawer = std::move(drawer), &window](TypeId type, std::size_t count, Random& random,
                                                                    const Progress& progress) {
        std::vector<Point> places = drawer(type, count, random, progress);
        for (Point& place : places)
            if (const Point rounded = lattice.nearest(place); window.contains(rounded)) place = rounded;
        return places;
    };
}

} // namespace semis
