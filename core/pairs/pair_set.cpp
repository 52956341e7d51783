#include "core/pairs/pair_set.h"

#include "core/support/parallel.h"

namespace semis {

std::vector<double> countPairs(const PairSet& pairs, const DistanceBins& bins, const Progress& progress) {
    return parallelSums(
        pairs.centers().size(), bins.size(), progress, [&](std::size_t begin, std::size_t end, std::span<double> sums) {
            std::vector<std::int64_t> counts(counterCopies * bins.size());
            NeighborScanner scanner;
            for (std::size_t slot = begin; slot < end; ++slot) {
                progress.checkCanceled();
                scanner.scanDistances(pairs.neighbors(), pairs.onceAround(slot, bins.squaredReach()),
                                      [&](const Neighbors& neighbors) {
                                          bins.forEach(neighbors.squaredDistances,
                                                       [counters = counts.data()](std::size_t i, std::size_t bin) {
                                                           ++counters[bin * counterCopies + i % counterCopies];
                                                       });
                                      });
            }
            for (std::size_t i = 0; i < counts.size(); ++i)
                sums[i / counterCopies] += pairs.multiplicity() * static_cast<double>(counts[i]);
        });
}

} // namespace semis
