#include "core/pairs/neighbor_scanner.h"

namespace semis {

std::size_t NeighborScanner::locate(const PointGrid& grid, const NeighborQuery& query) {
    grid_ = &grid;
    query_ = query;
    const Point center = query.center;
    const double squaredReach = query.squaredReach * (1 + simd::chordMargin);
    const std::span<const PointGrid::Row> rows = grid.rowsNear(center.y, std::sqrt(squaredReach));
    if (runs_.size() <= 2 * rows.size()) runs_.resize(2 * rows.size() + 1);
    runCount_ = 0;
    std::size_t candidates = 0;
    const auto add = [&](Slot begin, Slot end) {
        if (begin >= end) return;
        runs_[runCount_++] = {begin, end};
        candidates += end - begin;
    };
    const auto skipped = static_cast<Slot>(query.skipped);
    const auto addAround = [&](Slot begin, Slot end) {
        if (begin <= skipped && skipped < end) {
            add(begin, skipped);
            begin = skipped + 1;
        }
        add(begin, end);
    };
    constexpr Slot shortestGap = 16;
    const Slot firstSlot = query.laterOnly ? skipped + 1 : 0;
    for (const PointGrid::Row& row : rows) {
        if (row.range.end <= firstSlot) continue;
        const double room = squaredReach - square(std::max({row.box.yMin - center.y, center.y - row.box.yMax, 0.0}));
        if (room < 0) continue;
        const double halfChord = std::sqrt(room);
        Slot begin = std::max(grid.slotBefore(row, center.x - halfChord), firstSlot);
        const Slot end = grid.slotAfter(row, center.x + halfChord);
        const double gapRoom = query.squaredGap * (1 - simd::chordMargin) -
                               square(std::max(center.y - row.box.yMin, row.box.yMax - center.y));
        if (gapRoom > 0) {
            const Slot gapBegin = grid.slotAfter(row, center.x - std::sqrt(gapRoom));
            const Slot gapEnd = grid.slotBefore(row, center.x + std::sqrt(gapRoom));
            if (gapBegin + shortestGap <= gapEnd) {
                addAround(begin, gapBegin);
                begin = std::max(begin, gapEnd);
            }
        }
        addAround(begin, end);
    }
    return candidates;
}

} // namespace semis
