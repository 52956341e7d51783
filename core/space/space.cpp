#include "core/space/space.h"

#include <numeric>

namespace semis {

void Space::rankPoints(std::span<const std::uint32_t> siteOfPoints, std::size_t siteCount) {
    starts_.assign(siteCount + 2, 0);
    for (const std::uint32_t site : siteOfPoints) ++starts_[site + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    order_.resize(siteOfPoints.size());
    sites_.resize(siteOfPoints.size());
    for (std::uint32_t index = 0; index < siteOfPoints.size(); ++index) {
        const std::uint32_t rank = starts_[siteOfPoints[index] + 1]++;
        order_[rank] = index;
        sites_[rank] = siteOfPoints[index];
    }
    starts_.pop_back();
}

std::vector<std::uint32_t> Space::ranks() const {
    std::vector<std::uint32_t> ranks(order_.size());
    for (std::uint32_t rank = 0; rank < ranks.size(); ++rank) ranks[order_[rank]] = rank;
    return ranks;
}

} // namespace semis
