#include "core/pairs/pair_set.h"

#include "core/support/parallel.h"

namespace semis {

std::vector<double> countPairs(const PairSet& pairs, const DistanceBins& bins, const Progress& progress) {
    return parallelSums(
        pairs.centers().size(), bins.size(), progress, [&](std::size_t begin, std::size_t end, std::span<double> sums) {
            // Neighbours at one address fall in one bin; taking turns between counters keeps them from queueing.
            constexpr std::size_t copies = 4;
            std::vector<std::int64_t> counts(copies * bins.size());
            NeighborScanner scanner;
            for (std::size_t slot = begin; slot < end; ++slot) {
                progress.checkCanceled();
                scanner.scanDistances(pairs.neighbors(), pairs.onceAround(slot, bins.squaredReach()),
                                      [&](const Neighbors& neighbors) {
                                          bins.forEach(neighbors.squaredDistances,
                                                       [counters = counts.data()](std::size_t i, std::size_t bin) {
                                                           ++counters[bin * copies + i % copies];
                                                       });
                                      });
            }
            for (std::size_t i = 0; i < counts.size(); ++i)
                sums[i / copies] += pairs.multiplicity() * static_cast<double>(counts[i]);
        });
}

} // namespace semis
