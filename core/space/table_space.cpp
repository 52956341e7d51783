#include "core/space/table_space.h"

#include "core/space/neighbor_buffer.h"
#include "core/support/parallel.h"

#include <atomic>

namespace semis {
namespace {

using Links = std::vector<DistanceTable::Link>;

class TableSpace : public Space {
public:
    /// Each site's links are by rising distance.
    TableSpace(std::vector<Links> links, std::span<const std::uint32_t> siteOfPoints) : links_(std::move(links)) {
        rankPoints(siteOfPoints, links_.size());
        for (std::uint32_t site = 0; site < links_.size(); ++site) {
            const Links& own = links_[site];
            diameter_ = std::max(diameter_, own.back().distance);
            ownSquares_.push_back(square(
                std::find_if(own.begin(), own.end(), [site](const auto& link) { return link.to == site; })->distance));
        }
    }

    double diameter() const override { return diameter_; }
    double squaredOwnDistance(std::size_t site) const override { return ownSquares_[site]; }

    Search search() const override {
        return [this, buffer = std::make_shared<NeighborBuffer>()](std::span<const std::uint32_t> sites,
                                                                   double squaredReach, const Visit& visit) {
            for (std::size_t i = 0; i < sites.size(); ++i) {
                buffer->start(i, visit);
                for (const DistanceTable::Link& link : links_[sites[i]]) {
                    if (square(link.distance) > squaredReach) break;
                    buffer->add(link.to, square(link.distance));
                }
                buffer->flush();
            }
        };
    }

private:
    std::vector<Links> links_;
    std::vector<double> ownSquares_;
    double diameter_ = 0;
};

/// Orders them by place, keeps the shortest to each, and counts the longer ones.
std::size_t keepShortest(Links& links) {
    std::sort(links.begin(), links.end(),
              [](const auto& a, const auto& b) { return std::tie(a.to, a.distance) < std::tie(b.to, b.distance); });
    std::size_t conflicts = 0;
    for (std::size_t i = 1; i < links.size(); ++i)
        conflicts += links[i].to == links[i - 1].to && links[i].distance != links[i - 1].distance ? 1 : 0;
    links.erase(std::unique(links.begin(), links.end(), [](const auto& a, const auto& b) { return a.to == b.to; }),
                links.end());
    return conflicts;
}

/// A matrix of one triangle often has zeros in the other. The links are by place.
void dropFillers(std::vector<Links>& links, DistanceTable::Summary& summary) {
    const auto isFiller = [&](std::uint32_t site, const DistanceTable::Link& link) {
        if (link.distance > 0 || link.to == site) return false;
        const Links& back = links[link.to];
        const auto found =
            std::partition_point(back.begin(), back.end(), [site](const auto& one) { return one.to < site; });
        return found != back.end() && found->to == site && found->distance > 0;
    };
    std::size_t all = 0;
    std::size_t fillers = 0;
    for (std::uint32_t site = 0; site < links.size(); ++site) {
        for (const DistanceTable::Link& link : links[site]) {
            all += link.to != site ? 1 : 0;
            summary.zeros += link.to != site && link.distance == 0 ? 1 : 0;
            fillers += isFiller(site, link) ? 1 : 0;
        }
    }
    if (4 * fillers <= all) return;
    summary.fillers = fillers;
    summary.zeros -= fillers;
    for (std::uint32_t site = 0; site < links.size(); ++site) {
        Links kept;
        std::copy_if(links[site].begin(), links[site].end(), std::back_inserter(kept),
                     [&](const auto& link) { return !isFiller(site, link); });
        links[site] = std::move(kept);
    }
}

/// The ways back that the table leaves unsaid, and each place's link to itself. The links are by place.
std::vector<Links> impliedLinks(const std::vector<Links>& links, DistanceTable::Summary& summary,
                                const Progress& progress) {
    // Origins come in rising order, so a cursor in each destination's list finds the way back.
    std::vector<Links> added(links.size());
    std::vector<std::size_t> cursors(links.size());
    std::size_t twoWay = 0;
    for (std::uint32_t site = 0; site < links.size(); ++site) {
        progress.checkCanceled();
        for (const DistanceTable::Link& link : links[site]) {
            const Links& back = links[link.to];
            std::size_t& cursor = cursors[link.to];
            while (cursor < back.size() && back[cursor].to < site) ++cursor;
            if (cursor < back.size() && back[cursor].to == site) {
                twoWay += link.to > site && link.distance > 0 ? 1 : 0;
            } else {
                added[link.to].push_back({link.distance, site});
                ++summary.oneWay;
            }
        }
    }
    summary.isDirected = 4 * twoWay > summary.oneWay;
    for (std::uint32_t site = 0; site < links.size(); ++site) {
        if (summary.isDirected) added[site].clear();
        if (std::none_of(links[site].begin(), links[site].end(), [site](const auto& link) { return link.to == site; }))
            added[site].push_back({0, site});
    }
    return added;
}

} // namespace

DistanceTable::Summary DistanceTable::intoSpace(std::span<const std::uint32_t> placeOfPoints,
                                                const Progress& progress) && {
    constexpr std::uint32_t unused = std::numeric_limits<std::uint32_t>::max();
    std::vector<std::uint32_t> siteOf(links_.size(), unused);
    for (const std::uint32_t place : placeOfPoints) siteOf[place] = 0;
    std::vector<Links> links;
    for (std::size_t place = 0; place < links_.size(); ++place) {
        if (siteOf[place] == unused) continue;
        siteOf[place] = static_cast<std::uint32_t>(links.size());
        links.push_back(std::move(links_[place]));
    }
    std::atomic<std::size_t> conflicts = 0;
    parallelFor(links.size(), [&](std::size_t site) {
        progress.advance(0.4 / static_cast<double>(links.size()));
        for (Link& link : links[site]) link.to = siteOf[link.to];
        std::erase_if(links[site], [](const Link& link) { return link.to == unused; });
        conflicts += keepShortest(links[site]);
    });
    Summary summary{nullptr, conflicts};
    dropFillers(links, summary);
    std::vector<Links> added = impliedLinks(links, summary, progress);
    parallelFor(links.size(), [&](std::size_t site) {
        progress.advance(0.6 / static_cast<double>(links.size()));
        links[site].insert(links[site].end(), added[site].begin(), added[site].end());
        added[site] = Links();
        links[site].shrink_to_fit();
        std::sort(links[site].begin(), links[site].end(),
                  [](const Link& a, const Link& b) { return std::tie(a.distance, a.to) < std::tie(b.distance, b.to); });
    });
    for (const Links& own : links) summary.pairs += own.size() - 1;
    std::vector<std::uint32_t> siteOfPoints(placeOfPoints.size());
    for (std::size_t i = 0; i < siteOfPoints.size(); ++i) siteOfPoints[i] = siteOf[placeOfPoints[i]];
    summary.space = std::make_shared<TableSpace>(std::move(links), siteOfPoints);
    return summary;
}

} // namespace semis
