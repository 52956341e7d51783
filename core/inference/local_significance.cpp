#include "core/inference/local_significance.h"

#include <numeric>

namespace semis {

ConditionalShuffle::ConditionalShuffle(std::vector<std::uint32_t> sources)
    : sources_(std::move(sources)), destinations_(sources_.size()) {
    for (std::uint32_t place = 0; place < sources_.size(); ++place) destinations_[sources_[place]] = place;
}

ConditionalShuffle ConditionalShuffle::identity(std::size_t count) {
    std::vector<std::uint32_t> sources(count);
    std::iota(sources.begin(), sources.end(), 0);
    return ConditionalShuffle(std::move(sources));
}

} // namespace semis
