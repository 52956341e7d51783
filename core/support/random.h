#pragma once

#include <Random123/philox.h>

#include <cstdint>
#include <limits>
#include <span>
#include <utility>
#include <vector>

namespace semis {

/// Names one simulation. Its draws depend on nothing else.
struct SimulationKey {
    std::uint64_t seed = 0;
    std::uint64_t number = 0;
};

/// A Philox stream. The streams of one simulation are independent of each other.
/// Standard distributions and std::shuffle differ between vendors, so all draws go through this class.
class Random {
public:
    explicit Random(SimulationKey key, std::uint64_t stream = 0)
        : counter_{{0, key.number, stream, 0}}, key_{{key.seed, 0}} {}

    using result_type = std::uint64_t;
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }

    result_type operator()() {
        if (unused_ == 0) {
            block_ = r123::Philox4x64()(counter_, key_);
            ++counter_[0];
            unused_ = block_.size();
        }
        return block_[--unused_];
    }

    /// In [0, 1).
    double uniform() { return static_cast<double>((*this)() >> 11U) * 0x1p-53; }

    /// In [0, count). The bias, count / 2^64, is beyond the reach of any test.
    std::uint64_t below(std::uint64_t count) {
        std::uint64_t high = 0;
        mulhilo64((*this)(), count, &high);
        return high;
    }

    /// Two independent draws from one word. Up to this count, their bias stays under 2^-24.
    static constexpr std::uint64_t largestPairedCount = 1U << 20U;
    std::pair<std::uint64_t, std::uint64_t> twoBelow(std::uint64_t count) {
        std::pair<std::uint64_t, std::uint64_t> draws;
        mulhilo64(mulhilo64((*this)(), count, &draws.first), count, &draws.second);
        return draws;
    }

    template <class T> void shuffle(std::span<T> items) {
        for (std::size_t left = items.size(); left > 1; --left) std::swap(items[left - 1], items[below(left)]);
    }

    double normal();
    /// With a scale of 1.
    double gamma(double shape);
    std::int64_t poisson(double mean);
    std::int64_t binomial(std::int64_t trials, double probability);
    /// The marked items among `draws` taken without replacement.
    std::int64_t hypergeometric(std::int64_t draws, std::int64_t marked, std::int64_t others);

private:
    r123::Philox4x64::ctr_type counter_;
    r123::Philox4x64::key_type key_;
    r123::Philox4x64::ctr_type block_{};
    std::size_t unused_ = 0;
};

/// A permutation of 0 to count - 1.
std::vector<std::uint32_t> randomOrder(std::size_t count, Random& random);

} // namespace semis
