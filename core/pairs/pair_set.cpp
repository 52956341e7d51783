#include "core/pairs/pair_set.h"

#include "core/simd/ring_kernels.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

/// Counts the neighbours of some centres by bin. Use one for each thread.
class RingCounts {
public:
    explicit RingCounts(const DistanceBins& bins) : bins_(bins), counts_(counterCopies * bins.size()) {}

    void add(const PointGrid& grid, const NeighborQuery& query) {
        const std::size_t candidates = scanner_.locate(grid, query);
        // The table of two points at a time must repay its folding, and its runs their last vectors.
        if (!bins_.evenSteps() || bins_.size() > 400 ||
            candidates < std::max(48 * scanner_.runs().size(), 4 * bins_.size()))
            return scanner_.collect(false, [&](const Neighbors& neighbors) {
                bins_.forEach(neighbors.squaredDistances, [counters = counts_.data()](std::size_t i, std::size_t bin) {
                    ++counters[bin * counterCopies + i % counterCopies];
                });
            });
        if (tabled_ + candidates > std::numeric_limits<std::int32_t>::max()) fold();
        tabled_ += candidates;
        table_.resize((bins_.size() + 1) * (bins_.size() + 1));
        simd::countInRings(grid, scanner_.runs(), query.center, *bins_.evenSteps(), bins_.squaredLimits(),
                           table_.data());
    }

    void addTo(std::span<double> sums, double multiplicity) {
        fold();
        for (std::size_t i = 0; i < counts_.size(); ++i)
            sums[i / counterCopies] += multiplicity * static_cast<double>(counts_[i]);
    }

private:
    void fold() {
        for (std::size_t cell = 0; cell < table_.size(); ++cell) {
            if (table_[cell] == 0) continue;
            for (const std::size_t bin : {cell / (bins_.size() + 1), cell % (bins_.size() + 1)})
                if (bin < bins_.size()) counts_[bin * counterCopies] += table_[cell];
        }
        table_.clear();
        tabled_ = 0;
    }

    const DistanceBins& bins_;
    NeighborScanner scanner_;
    std::vector<std::int64_t> counts_;
    std::vector<std::uint32_t> table_;
    std::size_t tabled_ = 0;
};

} // namespace

std::vector<double> countPairs(const PairSet& pairs, const DistanceBins& bins, const Progress& progress) {
    return parallelSums(pairs.centers().size(), bins.size(), progress,
                        [&](std::size_t begin, std::size_t end, std::span<double> sums) {
                            RingCounts counts(bins);
                            for (std::size_t slot = begin; slot < end; ++slot) {
                                progress.checkCanceled();
                                counts.add(pairs.neighbors(), pairs.onceAround(slot, bins.squaredReach()));
                            }
                            counts.addTo(sums, pairs.multiplicity());
                        });
}

} // namespace semis
