#include "core/inference/global_envelopes.h"

#include "core/inference/p_values.h"

#include <cstdint>
#include <numeric>

namespace semis {
namespace {

using CurveIndexes = std::vector<std::size_t>;

GlobalBand rangeOf(const TestedColumns& columns, const CurveIndexes& kept) {
    GlobalBand band;
    for (const std::vector<double>& column : columns) {
        const auto extremes = std::minmax_element(kept.begin(), kept.end(),
                                                  [&](std::size_t a, std::size_t b) { return column[a] < column[b]; });
        band.low.push_back(column[*extremes.first]);
        band.high.push_back(column[*extremes.second]);
    }
    return band;
}

CurveIndexes curvesFrom(std::size_t first, std::size_t end) {
    CurveIndexes curves(end - first);
    std::iota(curves.begin(), curves.end(), first);
    return curves;
}

/// Each curve's mid-ranks from above, or from the nearer of two sides, doubled to make them whole, and sorted upward.
std::vector<std::vector<std::uint32_t>> sortedRanks(const TestedColumns& columns, int sides, const Progress& progress) {
    const std::size_t count = columns.front().size();
    std::vector<std::vector<std::uint32_t>> ranks(count, std::vector<std::uint32_t>(columns.size()));
    CurveIndexes order = curvesFrom(0, count);
    for (std::size_t k = 0; k < columns.size(); ++k) {
        progress.checkCanceled();
        const std::vector<double>& column = columns[k];
        const double tie = tieWidth(column);
        std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return column[a] < column[b]; });
        for (std::size_t begin = 0, end = 0; begin < count; begin = end) {
            while (end < count && column[order[end]] - column[order[begin]] <= tie) ++end;
            const std::size_t fromBelow = begin + 1 + end;
            const std::size_t fromAbove = 2 * (count + 1) - fromBelow;
            for (std::size_t i = begin; i < end; ++i)
                ranks[order[i]][k] =
                    static_cast<std::uint32_t>(sides == 1 ? fromAbove : std::min(fromBelow, fromAbove));
        }
    }
    for (std::vector<std::uint32_t>& curve : ranks) {
        progress.checkCanceled();
        std::sort(curve.begin(), curve.end());
    }
    return ranks;
}

} // namespace

double tieWidth(const std::vector<double>& column) {
    const auto extremes = std::minmax_element(column.begin(), column.end());
    return relativeTie * std::max(-*extremes.first, *extremes.second);
}

RankTest extremeRankLength(const TestedColumns& columns, double significance, const Progress& progress, int sides) {
    const auto ranks = sortedRanks(columns, sides, progress);
    CurveIndexes order = curvesFrom(0, ranks.size());
    const auto moreExtreme = [&](std::size_t a, std::size_t b) { return ranks[a] < ranks[b]; };
    std::sort(order.begin(), order.end(), moreExtreme);
    const auto asExtreme = std::upper_bound(order.begin(), order.end(), 0, moreExtreme) - order.begin();
    const std::size_t firstKept = order[std::min(wholeShare(significance, ranks.size()), ranks.size() - 1)];
    order.erase(order.begin(), std::lower_bound(order.begin(), order.end(), firstKept, moreExtreme));
    RankTest test{static_cast<double>(asExtreme) / static_cast<double>(ranks.size()), rangeOf(columns, order)};
    if (sides == 1) test.band.low.assign(columns.size(), std::numeric_limits<double>::lowest());
    return test;
}

PeeledBand durantonOverman(const TestedColumns& columns, double significance, const Progress& progress) {
    const std::size_t count = columns.front().size();
    const double target = (1 - significance) * static_cast<double>(count - 1);
    std::vector<bool> removed(count);
    CurveIndexes kept = curvesFrom(1, count);
    CurveIndexes before;
    do {
        progress.checkCanceled();
        before = kept;
        for (const std::vector<double>& column : columns) {
            const auto lower = [&](std::size_t a, std::size_t b) { return column[a] < column[b]; };
            removed[*std::min_element(kept.begin(), kept.end(), lower)] = true;
            removed[*std::max_element(kept.begin(), kept.end(), lower)] = true;
        }
        std::erase_if(kept, [&](std::size_t curve) { return removed[curve]; });
    } while (static_cast<double>(kept.size()) > target + 1e-9);

    PeeledBand result{rangeOf(columns, before),
                      before.size() == count - 1 && static_cast<double>(kept.size()) < target - 1e-9};
    if (kept.empty()) return result;
    const GlobalBand inner = rangeOf(columns, kept);
    const double inward =
        std::min((static_cast<double>(before.size()) - target) / static_cast<double>(before.size() - kept.size()), 1.0);
    for (std::size_t k = 0; k < columns.size(); ++k) {
        result.band.low[k] = std::lerp(result.band.low[k], inner.low[k], inward);
        result.band.high[k] = std::lerp(result.band.high[k], inner.high[k], inward);
    }
    return result;
}

} // namespace semis
