#include "core/time/space_time_k.h"

#include "core/geometry/local_boundary.h"
#include "core/pairs/neighbor_scanner.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

struct StudyPeriod {
    double first;
    double last;
    double tolerance;

    /// A delay of at least this reaches an end of the period, so that only one side of the event could have shown it.
    double clearance(double time) const { return std::min(time - first, last - time) - tolerance; }
};

/// For each delay, the weights of the ordered pairs within it. The times rise.
std::vector<double> pairsInTime(const std::vector<double>& times, StudyPeriod period, const DistanceBins& delays,
                                const Progress& progress) {
    return parallelSums(
        times.size(), delays.size(), progress, [&](std::size_t begin, std::size_t end, std::span<double> sums) {
            for (std::size_t i = begin; i < end; ++i) {
                const auto othersWithin = [&, own = times[i]](const auto& holds) {
                    const auto here = times.begin() + static_cast<std::ptrdiff_t>(i);
                    const auto low =
                        std::partition_point(times.begin(), here, [&](double time) { return !holds(own - time); });
                    const auto high =
                        std::partition_point(here + 1, times.end(), [&](double time) { return holds(time - own); });
                    return static_cast<double>(high - low - 1);
                };
                const double single = othersWithin([&](double gap) { return gap < period.clearance(times[i]); });
                for (std::size_t k = 0; k < delays.size(); ++k) {
                    const double close =
                        othersWithin([&](double gap) { return square(gap) <= delays.squaredLimits()[k]; });
                    sums[k] += close + std::max(close - single, 0.0);
                }
            }
        });
}

} // namespace

SpaceTimeK spaceTimeK(std::span<const Event> events, const Window& window, const SpaceTimeCells& cells,
                      const Progress& progress) {
    const PointGrid grid(placesOf(events), cells.distances.reach());
    std::vector<double> rising = columnOf(events, &Event::time);
    const std::vector<double> times = grid.inSlotOrder(rising);
    std::sort(rising.begin(), rising.end());
    const StudyPeriod period{rising.front(), rising.back(), cells.delays.tolerance()};
    const std::span<const double> limits = cells.delays.squaredLimits();
    const auto sumPairs = [&](std::size_t begin, std::size_t end, std::span<double> sums) {
        NeighborScanner scanner;
        LocalBoundary boundary(window, cells.distances.reach(), cells.distances.tolerance());
        for (std::size_t slot = begin; slot < end; ++slot) {
            progress.checkCanceled();
            boundary.moveTo(grid.point(slot));
            scanner.scan(grid, {grid.point(slot), cells.distances.squaredReach(), slot}, [&](Neighbors batch) {
                const auto weights =
                    boundary.isClear() ? std::span<const double>() : boundary.ripleyWeights(batch.squaredDistances);
                cells.distances.forEach(batch.squaredDistances, [&](std::size_t i, std::size_t ring) {
                    const double weight = weights.empty() ? 1 : weights[i];
                    sums[cells.size() + ring] += weight;
                    const double gap = std::abs(times[batch.gridSlots[i]] - times[slot]);
                    if (square(gap) > limits.back()) return;
                    const auto delay = std::lower_bound(limits.begin(), limits.end(), square(gap)) - limits.begin();
                    sums[ring * limits.size() + delay] += gap < period.clearance(times[slot]) ? weight : 2 * weight;
                });
            });
        }
    };
    SpaceTimeK k{parallelSums(grid.size(), cells.size() + cells.distances.size(), progress.part(0.9), sumPairs),
                 {},
                 pairsInTime(rising, period, cells.delays, progress.part(0.1))};
    std::partial_sum(k.joint.begin() + static_cast<std::ptrdiff_t>(cells.size()), k.joint.end(),
                     std::back_inserter(k.inSpace));
    k.joint.resize(cells.size());
    cells.accumulate(k.joint);
    const auto count = static_cast<double>(events.size());
    const double span = period.last - period.first;
    for (const auto& [values, size] :
         {std::pair(&k.joint, window.area() * span), {&k.inSpace, window.area()}, {&k.inTime, span}})
        for (double& value : *values) value *= size / (count * (count - 1));
    return k;
}

} // namespace semis
