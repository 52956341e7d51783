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

double Space::usualDistance() const {
    constexpr std::size_t probes = 9;
    const Search finder = search();
    std::vector<double> squares;
    for (std::size_t probe = 0; probe < probes && pointCount() > 0; ++probe)
        finder(std::array{siteOf((2 * probe + 1) * pointCount() / (2 * probes))}, square(2 * diameter()),
               [&](std::size_t, const Neighbors& found) {
                   std::copy_if(found.squaredDistances.begin(), found.squaredDistances.end(),
                                std::back_inserter(squares), [](double squared) { return squared > 0; });
               });
    if (squares.empty()) return 0;
    std::nth_element(squares.begin(), squares.begin() + std::ssize(squares) / 2, squares.end());
    return std::sqrt(squares[squares.size() / 2]);
}

} // namespace semis
