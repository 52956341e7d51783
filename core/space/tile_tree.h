#pragma once

#include "core/simd/pair_kernels.h"

#include <array>
#include <numeric>

namespace semis {

/// Distinct places, halved along their longest side into tiles that are compact in space and in memory.
template <std::size_t Dimensions> class TileTree {
public:
    using Place = std::array<double, Dimensions>;

    struct Bounds {
        Place low;
        Place high;

        double squaredGapTo(const Bounds& other) const {
            double sum = 0;
            for (std::size_t axis = 0; axis < Dimensions; ++axis)
                sum += square(std::max({low[axis] - other.high[axis], other.low[axis] - high[axis], 0.0}));
            return sum;
        }
        void include(const Place& place) {
            for (std::size_t axis = 0; axis < Dimensions; ++axis) {
                low[axis] = std::min(low[axis], place[axis]);
                high[axis] = std::max(high[axis], place[axis]);
            }
        }
    };

    struct Site {
        Place place;
        std::uint32_t firstPoint;
    };

    /// Puts the sites in order. All the tiles but the last are full. They are large by default, so that many points of
    /// one share each ring of distance around a centre.
    explicit TileTree(std::span<Site> sites, std::size_t tileSize = simd::batchSize / 2) : tileSize_(tileSize) {
        if (!sites.empty()) split(sites, {0, static_cast<Slot>(sites.size())});
    }

    /// Merges the equal places that follow each other. `placeOf(index)` gives one of `count` points.
    template <class PlaceOf> static std::vector<Site> merge(std::size_t count, const PlaceOf& placeOf) {
        std::vector<Site> sites;
        for (std::uint32_t index = 0; index < count; ++index)
            if (const Place place = placeOf(index); sites.empty() || sites.back().place != place)
                sites.push_back({place, index});
        return sites;
    }

    static std::vector<std::uint32_t> siteOfPoints(std::span<const Site> sites, std::size_t count) {
        std::vector<std::uint32_t> found(count, noSite);
        for (std::uint32_t site = 0; site < sites.size(); ++site) found[sites[site].firstPoint] = site;
        for (std::size_t index = 1; index < count; ++index)
            if (found[index] == noSite) found[index] = found[index - 1];
        return found;
    }

    /// Calls `visit(bounds, tile)` for those within reach of a box.
    template <class Visit> void forEachTile(const Bounds& around, double squaredReach, const Visit& visit) const {
        for (std::size_t index = 0; index < nodes_.size();) {
            const Node& node = nodes_[index];
            const bool isNear = node.bounds.squaredGapTo(around) <= squaredReach;
            if (isNear && node.next == index + 1) visit(node.bounds, node.sites);
            index = isNear ? index + 1 : node.next;
        }
    }

    double diagonal() const {
        return nodes_.empty() ? 0
                              : std::sqrt(Bounds{nodes_[0].bounds.low, nodes_[0].bounds.low}.squaredGapTo(
                                    {nodes_[0].bounds.high, nodes_[0].bounds.high}));
    }

    /// Tile by tile, calls `visit(i, tile)` for each of the `centers` that may have a neighbour there.
    template <class Visit> void search(std::span<const Place> centers, double squaredReach, const Visit& visit) const {
        Bounds around{centers[0], centers[0]};
        for (const Place& center : centers) around.include(center);
        forEachTile(around, squaredReach, [&](const Bounds& bounds, SlotRange tile) {
            for (std::size_t i = 0; i < centers.size(); ++i)
                if (bounds.squaredGapTo({centers[i], centers[i]}) <= squaredReach) visit(i, tile);
        });
    }

private:
    static constexpr std::uint32_t noSite = std::numeric_limits<std::uint32_t>::max();

    struct Node {
        Bounds bounds;
        SlotRange sites;
        std::size_t next; ///< The node after its descendants.
    };

    void split(std::span<Site> all, SlotRange range) {
        const std::span<Site> sites = all.subspan(range.begin, range.end - range.begin);
        Bounds bounds{sites[0].place, sites[0].place};
        for (const Site& site : sites) bounds.include(site.place);
        const std::size_t index = nodes_.size();
        nodes_.push_back({bounds, range, 0});
        std::size_t longest = 0;
        for (std::size_t axis = 1; axis < Dimensions; ++axis)
            if (bounds.high[axis] - bounds.low[axis] > bounds.high[longest] - bounds.low[longest]) longest = axis;
        // A full order, so that the result is the same with any standard library.
        const auto precedes = [longest](const Site& a, const Site& b) {
            return std::pair(a.place[longest], a.firstPoint) < std::pair(b.place[longest], b.firstPoint);
        };
        if (sites.size() <= tileSize_) {
            std::sort(sites.begin(), sites.end(), precedes);
        } else {
            const auto half = static_cast<Slot>((sites.size() + tileSize_ - 1) / tileSize_ / 2 * tileSize_);
            std::nth_element(sites.begin(), sites.begin() + half, sites.end(), precedes);
            split(all, {range.begin, range.begin + half});
            split(all, {range.begin + half, range.end});
        }
        nodes_[index].next = nodes_.size();
    }

    std::size_t tileSize_;
    std::vector<Node> nodes_;
};

} // namespace semis
