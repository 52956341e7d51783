#include "core/space/nearest_sites.h"

#include "core/pairs/distance_bins.h"

namespace semis {

std::vector<NearSite> NearestSites::around(std::uint32_t site, double enough) {
    const double farthest = 2 * (space_.diameter() + tolerance_);
    const double shortest = farthest / (64 * static_cast<double>(space_.siteCount()));
    for (double reach = std::max(1.3 * reach_, shortest);; reach *= 2) {
        found_.clear();
        search_({&site, 1}, square(reach), [&](std::size_t, const Neighbors& neighbors) {
            for (std::size_t i = 0; i < neighbors.gridSlots.size(); ++i)
                if (sizes_[neighbors.gridSlots[i]] > 0)
                    found_.emplace_back(neighbors.squaredDistances[i], neighbors.gridSlots[i]);
        });
        std::sort(found_.begin(), found_.end());
        std::vector<NearSite> sites;
        double total = 0;
        double limit = 0;
        while (sites.size() < found_.size() && total < enough) {
            limit = squaredLimit(std::sqrt(found_[sites.size()].first), tolerance_);
            while (sites.size() < found_.size() && found_[sites.size()].first <= limit) {
                sites.push_back({found_[sites.size()].second, false});
                total += sizes_[sites.back().site];
            }
            sites.back().endsTie = true;
        }
        if (reach < farthest && (total < enough || limit > square(reach))) continue;
        reach_ = std::sqrt(limit);
        return sites;
    }
}

} // namespace semis
