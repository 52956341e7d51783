#include "core/space/mark_batch.h"

#include "core/support/parallel.h"

namespace semis {

MarkBatch::MarkBatch(const Space& space, const PatternBatch& patterns, const Progress& progress)
    : types_(patterns.count), weights_(patterns.count) {
    // A few at a time, so that memory does not grow with the number of cores.
    const std::size_t together = std::max<std::size_t>(10'000'000 / (space.pointCount() + 1), 2);
    for (std::size_t first = 0; first < size(); first += together) {
        const std::size_t end = std::min(first + together, size());
        parallelFor(end - first, [&](std::size_t offset) {
            const std::size_t i = first + offset;
            const Pattern pattern = patterns.draw(i);
            if (i == 0) typeCount_ = pattern.typeCount;
            types_[i] = space.inRankOrder(pattern.types);
            weights_[i] = space.inRankOrder(pattern.values);
            progress.advance(1 / static_cast<double>(size()));
        });
        for (std::size_t i = std::max<std::size_t>(first, 1); i < end; ++i)
            if (weights_[i] == weights_[0]) weights_[i] = std::vector<double>();
    }
}

bool MarkBatch::movesWeights() const {
    return std::any_of(weights_.begin() + 1, weights_.end(), [](const auto& weights) { return !weights.empty(); });
}

MarkBatch MarkBatch::take(std::size_t pattern) {
    MarkBatch one;
    one.typeCount_ = typeCount_;
    one.types_.push_back(std::move(types_[pattern]));
    one.weights_.push_back(weights(pattern));
    return one;
}

} // namespace semis
