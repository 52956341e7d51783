#include "core/simulation/matern_thinning.h"

#include "core/pairs/neighbor_scanner.h"
#include "core/support/parallel.h"

namespace semis {

std::vector<Point> drawMaternThinned(const Window& window, std::size_t candidates, double intensity, double radius,
                                     Thinning thinning, Random& random, const Progress& progress) {
    const DilatedPoisson process(window, radius);
    std::vector<Point> places = process.drawInside(candidates, random, progress.part(0.1));
    const std::vector<Point> around = process.drawBand(intensity, random, progress);
    places.insert(places.end(), around.begin(), around.end());
    // At this distance a candidate has some twenty neighbours, which nearly always settle its fate.
    const double nearby = std::min(radius, std::sqrt(20 / (pi * intensity)));
    const PointGrid grid(places, nearby);
    const std::vector<std::uint32_t> births = grid.inSlotOrder(randomOrder(places.size(), random));
    std::vector<std::uint8_t> survives(candidates);
    parallelBlocks(grid.size(), progress.part(0.9), [&](std::size_t begin, std::size_t end) {
        NeighborScanner scanner;
        for (std::size_t slot = begin; slot < end; ++slot) {
            progress.checkCanceled();
            bool isAlive = grid.indexOf(slot) < candidates;
            for (double reach = 0; isAlive && reach < radius;) {
                reach = std::min(std::max(2 * reach, nearby), radius);
                scanner.scan(grid, {grid.point(slot), square(reach), slot}, [&](const Neighbors& neighbors) {
                    for (const std::int64_t other : neighbors.gridSlots)
                        isAlive = isAlive && thinning == Thinning::LaterOfAPair && births[other] > births[slot];
                });
            }
            if (isAlive) survives[grid.indexOf(slot)] = 1;
        }
    });
    std::vector<Point> kept;
    for (std::size_t i = 0; i < candidates; ++i)
        if (survives[i] != 0) kept.push_back(places[i]);
    return kept;
}

} // namespace semis
