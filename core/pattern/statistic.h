#pragma once

#include "core/pattern/pattern.h"
#include "core/support/progress.h"

#include <bit>
#include <functional>

namespace semis {

/// Patterns that are drawn on demand and perhaps on several threads.
struct PatternBatch {
    std::size_t count;
    std::function<Pattern(std::size_t)> draw;
};

/// Computes a pattern's curves, one after the other in one list. It is called from several threads at once.
class Statistic {
public:
    using Curves = std::span<const TypePair>;
    using One = std::function<std::vector<double>(const Pattern&, Curves, const Progress&)>;
    using Many = std::function<std::vector<std::vector<double>>(const PatternBatch&, Curves, const Progress&)>;
    /// The most patterns to take at once, for a number of curves.
    using BatchSize = std::function<std::size_t(std::size_t curves)>;

    Statistic() = default;
    template <class Function,
              class = std::enable_if_t<!std::is_same_v<Function, Statistic> && std::is_convertible_v<Function, One>>>
    Statistic(Function function) : one_(std::move(function)) {} // NOLINT(google-explicit-constructor)

    /// The geometry that patterns share, such as their places or their network, is walked once for a batch of them.
    /// A pattern's curves must not depend on the rest of its batch.
    Statistic(Many many, BatchSize batchSize) : many_(std::move(many)), batchSize_(std::move(batchSize)) {}

    std::size_t batchSize(std::size_t curves) const { return many_ ? batchSize_(curves) : 1; }

    std::vector<double> operator()(const Pattern& pattern, Curves curves, const Progress& progress) const {
        return one_ ? one_(pattern, curves, progress)
                    : many_({1, [&](std::size_t) { return pattern; }}, curves, progress)[0];
    }

    /// The batch must not exceed batchSize.
    std::vector<std::vector<double>> operator()(const PatternBatch& batch, Curves curves,
                                                const Progress& progress) const {
        return many_ ? many_(batch, curves, progress) : std::vector(1, one_(batch.draw(0), curves, progress));
    }

private:
    One one_;
    Many many_;
    BatchSize batchSize_;
};

/// A power of two, up to 128, of patterns that fit the memory of one batch.
inline std::size_t patternsPerBatch(std::size_t points, std::size_t sumsPerPattern) {
    constexpr std::size_t mostMarks = 56'000'000;
    constexpr std::size_t mostSums = 8'000'000;
    return std::bit_floor(
        std::clamp<std::size_t>(std::min(mostMarks / (points + 1), mostSums / (sumsPerPattern + 1)), 1, 128));
}

} // namespace semis
