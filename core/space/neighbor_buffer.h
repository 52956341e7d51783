#pragma once

#include "core/space/space.h"

namespace semis {

/// Gathers the neighbours that a space finds one by one, and hands them over in batches.
class NeighborBuffer {
public:
    void start(std::size_t center, const Space::Visit& visit) {
        center_ = center;
        visit_ = &visit;
        count_ = 0;
    }

    void add(std::size_t site, double squaredDistance) {
        squares_[count_] = squaredDistance;
        sites_[count_] = static_cast<std::int64_t>(site);
        if (++count_ == simd::batchSize) flush();
    }

    void flush() {
        if (count_ > 0) (*visit_)(center_, {{squares_.data(), count_}, {sites_.data(), count_}});
        count_ = 0;
    }

private:
    std::array<double, simd::batchSize + simd::padding> squares_{};
    std::array<std::int64_t, simd::batchSize + simd::padding> sites_{};
    std::size_t count_ = 0;
    std::size_t center_ = 0;
    const Space::Visit* visit_ = nullptr;
};

} // namespace semis
