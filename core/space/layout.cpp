#include "core/space/layout.h"

namespace semis {

std::vector<Point> layOut(const Space& space) {
    const Space::Search search = space.search();
    std::vector<Point> sites(space.siteCount());
    // What the axes found so far leave of the squared distances.
    const auto squaresFrom = [&](std::uint32_t site) {
        std::vector<double> squares(sites.size(), infinity);
        search({&site, 1}, square(2 * space.diameter()), [&](std::size_t, const Neighbors& found) {
            for (std::size_t i = 0; i < found.gridSlots.size(); ++i)
                squares[found.gridSlots[i]] =
                    std::max(found.squaredDistances[i] - squaredDistance(sites[site], sites[found.gridSlots[i]]), 0.0);
        });
        squares[site] = 0;
        return squares;
    };
    const auto farthest = [](const std::vector<double>& squares) {
        return static_cast<std::uint32_t>(std::max_element(squares.begin(), squares.end()) - squares.begin());
    };

    for (const auto axis : {&Point::x, &Point::y}) {
        const std::vector<double> fromStart = squaresFrom(farthest(squaresFrom(0)));
        const std::vector<double> fromEnd = squaresFrom(farthest(fromStart));
        const double length = std::sqrt(fromStart[farthest(fromStart)]);
        if (!isDefined(length + fromEnd[farthest(fromEnd)])) return {};
        for (std::size_t site = 0; length > 0 && site < sites.size(); ++site)
            sites[site].*axis = (fromStart[site] - fromEnd[site]) / (2 * length);
    }
    std::vector<Point> places(space.pointCount());
    for (std::size_t rank = 0; rank < places.size(); ++rank) places[space.indexOf(rank)] = sites[space.siteOf(rank)];
    return places;
}

} // namespace semis
