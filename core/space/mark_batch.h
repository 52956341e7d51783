#pragma once

#include "core/pattern/statistic.h"
#include "core/space/space.h"

namespace semis {

/// The types and weights of a batch of patterns, by rank in their space.
class MarkBatch {
public:
    MarkBatch(const Space& space, const PatternBatch& patterns, const Progress& progress);

    std::size_t size() const { return types_.size(); }
    std::size_t typeCount() const { return typeCount_; }
    const std::vector<TypeId>& types(std::size_t pattern) const { return types_[pattern]; }
    /// Empty when all are 1.
    const std::vector<double>& weights(std::size_t pattern) const {
        return weights_[weights_[pattern].empty() ? 0 : pattern];
    }
    double weightOf(std::size_t pattern, std::size_t rank) const {
        return weights_[0].empty() ? 1 : weights(pattern)[rank];
    }
    bool movesWeights() const;
    /// One of the patterns, as a batch that takes over its memory.
    MarkBatch take(std::size_t pattern);

private:
    MarkBatch() = default;

    std::size_t typeCount_ = 0;
    std::vector<std::vector<TypeId>> types_;
    std::vector<std::vector<double>> weights_; ///< Empty where they are those of the first pattern.
};

} // namespace semis
