#pragma once

#include "core/pairs/distance_bins.h"
#include "core/simd/lane_kernels.h"
#include "core/space/space.h"

#include <numeric>
#include <utility>

namespace semis {

/// Sorts a centre's neighbours by ring, as rows of a table of sites or of points.
class RingSorter {
public:
    RingSorter(const Space& space, const DistanceBins& bins, bool byPoint)
        : space_(space), bins_(bins), byPoint_(byPoint && space.siteCount() < space.pointCount()), ends_(bins.size()) {}

    void sort(const Neighbors& neighbors) {
        std::size_t count = neighbors.gridSlots.size();
        rings_.resize(std::max(rings_.size(), count + simd::padding));
        bins_.find(neighbors.squaredDistances, rings_.data());
        const auto [low, high] = rangeOf(count);
        runs.clear();
        if (low == high) {
            runs.push_back({low, static_cast<std::uint32_t>(listRows(neighbors, rows))});
            return;
        }
        count = listRows(neighbors, unsorted_);
        const std::int32_t* const rings = byPoint_ ? pointRings_.data() : rings_.data();
        rows.resize(std::max(rows.size(), count + simd::padding));
        if (high - low < fewRings) {
            for (std::uint32_t ring = low, end = 0; ring <= high; ++ring)
                if (const std::size_t found =
                        simd::rowsOfRing({rings, count}, unsorted_.data(), static_cast<std::int32_t>(ring), &rows[end]);
                    found > 0)
                    runs.push_back({ring, end += static_cast<std::uint32_t>(found)});
            return;
        }
        std::fill(&ends_[low], &ends_[high] + 1, 0);
        for (std::size_t i = 0; i < count; ++i) ++ends_[rings[i]];
        for (std::uint32_t ring = low, end = 0; ring <= high; ++ring) {
            if (ends_[ring] == 0) continue;
            end += std::exchange(ends_[ring], end);
            runs.push_back({ring, end});
        }

        std::size_t i = 0;
        // Positions are found ahead of the stores to them, which some processors will not let a load overtake.
        for (; i + 4 <= count; i += 4) {
            const std::array four{rings[i], rings[i + 1], rings[i + 2], rings[i + 3]};
            const std::array from{unsorted_[i], unsorted_[i + 1], unsorted_[i + 2], unsorted_[i + 3]};
            const std::array to{ends_[four[0]]++, ends_[four[1]]++, ends_[four[2]]++, ends_[four[3]]++};
            for (std::size_t j = 0; j < 4; ++j) rows[to[j]] = from[j];
        }
        for (; i < count; ++i) rows[ends_[rings[i]]++] = unsorted_[i];
    }

    std::vector<std::uint32_t> rows;
    std::vector<simd::RingRun> runs;

private:
    /// Up to so many, a vector pass for each ring is faster than a counting sort.
    static constexpr std::uint32_t fewRings = 6;

    std::pair<std::uint32_t, std::uint32_t> rangeOf(std::size_t count) const {
        std::int32_t low = rings_[0];
        std::int32_t high = low;
        for (std::size_t i = 0; i < count; ++i) {
            low = std::min(low, rings_[i]);
            high = std::max(high, rings_[i]);
        }
        return {low, high};
    }

    std::size_t listRows(const Neighbors& neighbors, std::vector<std::uint32_t>& list) {
        const std::span<const std::int64_t> sites = neighbors.gridSlots;
        if (!byPoint_) {
            list.resize(std::max(list.size(), sites.size() + simd::padding));
            for (std::size_t i = 0; i < sites.size(); ++i) list[i] = static_cast<std::uint32_t>(sites[i]);
            return sites.size();
        }
        std::size_t count = 0;
        for (std::size_t i = 0; i < sites.size();) {
            // Sites that follow each other have points that follow each other.
            std::size_t end = i + 1;
            if (isRising_ && sites.back() - sites[i] + 1 == static_cast<std::int64_t>(sites.size() - i))
                end = sites.size();
            while (end < sites.size() && sites[end] == sites[end - 1] + 1) ++end;
            const std::uint32_t first = space_.firstRank(sites[i]);
            const std::size_t length = space_.firstRank(sites[end - 1] + 1) - first;
            if (std::min(list.size(), pointRings_.size()) < count + length + simd::padding) {
                list.resize(std::max(list.size(), 2 * (count + length) + simd::padding));
                pointRings_.resize(std::max(pointRings_.size(), list.size()));
            }
            const std::int64_t offset = static_cast<std::int64_t>(i) - sites[i];
            std::iota(&list[count], &list[count + length], first);
            for (std::size_t j = 0; j < length; ++j) pointRings_[count + j] = rings_[space_.siteOf(first + j) + offset];
            count += length;
            i = end;
        }
        return count;
    }

    const Space& space_;
    const DistanceBins& bins_;
    bool byPoint_;
    bool isRising_ = space_.isPlane(); ///< Whether a visit lists its sites in order.
    std::vector<std::int32_t> rings_;
    std::vector<std::int32_t> pointRings_;
    std::vector<std::uint32_t> unsorted_;
    std::vector<std::uint32_t> ends_;
};

} // namespace semis
