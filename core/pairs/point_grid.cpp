#include "core/pairs/point_grid.h"

#include "core/simd/padding.h"
#include "core/support/parallel.h"

#include <numeric>

namespace semis {
namespace {

constexpr std::size_t pointsPerTask = 65536;

/// The density around a typical point, at the scale of the reach. In cities it is far above the mean density.
double crowding(std::span<const Point> points, const Box& bounds, double reach) {
    constexpr std::size_t sampleSize = 1024;
    const auto count = static_cast<double>(points.size());
    const double meanDensity = count / (std::max(bounds.width(), reach) * std::max(bounds.height(), reach));
    if (points.size() < 4 * sampleSize) return meanDensity;
    std::vector<std::pair<double, double>> cells;
    for (std::size_t i = 0; i < sampleSize; ++i) {
        const Point point = points[i * points.size() / sampleSize];
        cells.emplace_back(std::floor((point.x - bounds.xMin) / reach), std::floor((point.y - bounds.yMin) / reach));
    }
    std::sort(cells.begin(), cells.end());
    double pairs = 0;
    double sameCell = 0;
    for (std::size_t i = 1; i < sampleSize; ++i) {
        sameCell = cells[i] == cells[i - 1] ? sameCell + 1 : 0;
        pairs += 2 * sameCell;
    }
    return std::max(meanDensity, count * pairs / square(sampleSize * reach));
}

double rowHeightFor(std::span<const Point> points, const Box& bounds, double reach) {
    // Thinner rows fit a disc better, but each costs a look-up. Measured best: this many points in a square of a row.
    constexpr double pointsPerSquare = 24;
    const double fitted =
        reach > 0 ? std::clamp(std::sqrt(pointsPerSquare / crowding(points, bounds, reach)), reach / 128, reach) : 0;
    return std::max(fitted, bounds.height() / (static_cast<double>(points.size()) / 4 + 16));
}

} // namespace

PointGrid::PointGrid(std::span<const Point> points, double reach) : rows_(1) {
    if (const Box bounds = Box::around(points); bounds.height() > 0) {
        bottom_ = bounds.yMin;
        rowsPerUnit_ = 1 / rowHeightFor(points, bounds, reach);
        rows_.resize(static_cast<std::size_t>(bounds.height() * rowsPerUnit_) + 1);
    }
    // Fresh memory is slow to touch, so the two halves of a large grid are laid out side by side.
    const std::size_t parts = points.size() / pointsPerTask + 1;
    parallelFor(std::min<std::size_t>(parts, 2), [&](std::size_t half) {
        if (half == 0) {
            x_.resize(points.size() + simd::padding);
            indexes_.resize(points.size());
        }
        if (half == 1 || parts == 1) {
            y_.resize(points.size() + simd::padding);
            cellStarts_.resize(points.size() + 2 * rows_.size() + 1);
        }
    });
    sortIntoRows(points);
    parallelFor(parts, [&](std::size_t part) {
        sortIntoCells(part * rows_.size() / parts, (part + 1) * rows_.size() / parts);
    });
}

void PointGrid::sortIntoRows(std::span<const Point> points) {
    for (const Point point : points) ++rows_[rowOf(point.y)].range.end;
    Slot begin = 0;
    for (Row& row : rows_) {
        const Slot count = row.range.end;
        row.range = {begin, begin};
        begin += count;
    }
    for (std::size_t index = 0; index < points.size(); ++index) {
        const Slot slot = rows_[rowOf(points[index].y)].range.end++;
        x_[slot] = points[index].x;
        y_[slot] = points[index].y;
        indexes_[slot] = static_cast<std::uint32_t>(index);
    }
}

void PointGrid::sortIntoCells(std::size_t firstRow, std::size_t endRow) {
    struct Entry {
        Point point;
        std::uint32_t index;
    };
    std::vector<Entry> sorted;
    for (std::size_t index = firstRow; index < endRow; ++index) {
        Row& row = rows_[index];
        const Slot count = row.range.end - row.range.begin;
        for (Slot slot = row.range.begin; slot < row.range.end; ++slot) row.box.include(point(slot));
        row.cellsPerUnit = row.box.width() > 1e-100 ? (count - 0.5) / row.box.width() : 0;
        row.firstCell = row.range.begin + 2 * index;
        const std::size_t endCell = row.firstCell + count + 2;

        // Counted one cell ahead, so that filling a cell leaves its end where the next one starts.
        Slot* const ends = &cellStarts_[1];
        for (Slot slot = row.range.begin; slot < row.range.end; ++slot) ++ends[row.cellOf(x_[slot])];
        std::exclusive_scan(ends + row.firstCell, ends + endCell, ends + row.firstCell, row.range.begin);
        sorted.resize(count);
        for (Slot slot = row.range.begin; slot < row.range.end; ++slot)
            sorted[ends[row.cellOf(x_[slot])]++ - row.range.begin] = {point(slot), indexes_[slot]};
        for (std::size_t cell = row.firstCell + 1; cell < endCell; ++cell)
            if (ends[cell] - cellStarts_[cell] > crowdedCell)
                std::stable_sort(sorted.begin() + (cellStarts_[cell] - row.range.begin),
                                 sorted.begin() + (ends[cell] - row.range.begin),
                                 [](const Entry& a, const Entry& b) { return a.point.x < b.point.x; });
        for (Slot i = 0; i < count; ++i) {
            x_[row.range.begin + i] = sorted[i].point.x;
            y_[row.range.begin + i] = sorted[i].point.y;
            indexes_[row.range.begin + i] = sorted[i].index;
        }
    }
}

} // namespace semis
