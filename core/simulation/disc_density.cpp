#include "core/simulation/disc_density.h"

#include "core/geometry/chords.h"
#include "core/geometry/local_boundary.h"

namespace semis {

DiscDensity::DiscDensity(const Window& window, double radius, const Progress& progress)
    : window_(window), radius_(std::min(radius, window.bounds().diagonal())), leastArea_(infinity) {
    std::vector<Point> probes = gridInside(window, 1000);
    for (const Edge& edge : window.edges()) probes.insert(probes.end(), {edge.from, (edge.from + edge.to) * 0.5});
    LocalBoundary boundary(window, radius_, 0);
    double most = 0;
    for (const Point probe : probes) {
        progress.checkCanceled();
        boundary.moveTo(probe);
        const double area = boundary.discAreas({&radius_, 1})[0];
        most = std::max(most, area);
        leastArea_ = std::min(leastArea_, area);
    }
    leastArea_ = std::max(leastArea_, most / 20);
}

std::vector<Point> DiscDensity::draw(std::span<const Point> points, std::size_t count, Random& random,
                                     const Progress& progress) const {
    LocalBoundary boundary(window_, radius_, 0);
    const Retention overArea = [&](Point place) {
        boundary.moveTo(place);
        return leastArea_ / (boundary.isClear() ? pi * square(radius_) : boundary.discAreas({&radius_, 1})[0]);
    };
    std::optional<Offspring> drawn =
        Dispersal(ClusterKind::Matern, radius_, window_).ofCount(points, {}, count, overArea, random, progress);
    if (!drawn) throw NoRoom();
    return std::move(drawn->places);
}

} // namespace semis
