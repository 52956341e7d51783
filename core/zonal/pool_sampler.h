#pragma once

#include "core/support/weighted_choice.h"
#include "core/zonal/zone_table.h"

namespace semis {

/// Draws individuals with replacement from a pool; each keeps its type and its weight.
class PoolSampler {
public:
    /// The cohorts of one zone, with whole counts.
    explicit PoolSampler(std::span<const Cohort> cohorts);

    /// Successive samples of a pool, for one thread.
    class Sample {
    public:
        explicit Sample(const PoolSampler& pool)
            : pool_(pool), byType_(pool.typeCount_), pooled_(pool.typeCount_), present_(pool.typeCount_ + 1) {}

        void draw(std::int64_t individuals, Random& random);

        /// The positive amounts of the last sample, by type in no set order.
        const std::vector<double>& amounts() const { return amounts_; }
        double total() const { return total_; }
        /// The positive amounts of all the samples together.
        std::vector<double> pooledAmounts() const;

    private:
        const PoolSampler& pool_;
        std::vector<double> byType_;
        std::vector<double> pooled_;
        std::vector<std::uint32_t> present_;
        std::vector<double> amounts_;
        double total_ = 0;
    };

private:
    std::vector<Cohort> cohorts_; ///< With types renumbered from 0.
    std::size_t typeCount_ = 0;
    double individuals_ = 0;
    std::vector<std::uint32_t> deck_; ///< The cohort of each individual, unless they are too many.
    WeightedChoice choice_;
};

} // namespace semis
