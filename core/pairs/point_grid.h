#pragma once

#include "core/geometry/point.h"

#include <cstdint>
#include <span>
#include <vector>

namespace semis {

/// A position in a PointGrid's own order.
using Slot = std::uint32_t;

struct SlotRange {
    Slot begin;
    Slot end;
};

/// Points sorted into rows of equal height, and within each row into as many cells as it has points.
/// Memory follows the number of points, however wide or empty their extent.
class PointGrid {
public:
    struct Row {
        SlotRange range{0, 0};
        Box box;
        double cellsPerUnit = 0;
        std::size_t firstCell = 0; ///< An empty cell stands at each end of a row.

        double lastCell() const { return static_cast<double>(range.end - range.begin) + 1; }
        std::size_t cellOf(double x) const {
            return firstCell +
                   static_cast<std::int64_t>(std::clamp((x - box.xMin) * cellsPerUnit + 1, 0.0, lastCell()));
        }
    };

    /// Cells with more points than this are sorted by x, and searched.
    static constexpr Slot crowdedCell = 16;

    /// Rows are sized for searches out to `reach`; any search is answered correctly.
    PointGrid(std::span<const Point> points, double reach);

    std::size_t size() const { return indexes_.size(); }
    Point point(std::size_t slot) const { return {x_[slot], y_[slot]}; }
    /// The point's position in the constructor's list.
    std::size_t indexOf(std::size_t slot) const { return indexes_[slot]; }

    /// Padded for the vector kernels.
    const double* x() const { return x_.data(); }
    const double* y() const { return y_.data(); }
    const Slot* cellStarts() const { return cellStarts_.data(); }

    /// The rows that may hold a point within `reach` of the height `y`.
    std::span<const Row> rowsNear(double y, double reach) const {
        const std::size_t first = rowOf(y - reach);
        return {rows_.data() + first, rowOf(y + reach) - first + 1};
    }

    /// The row's points before this slot are left of `x`.
    Slot slotBefore(const Row& row, double x) const {
        const Slot* cell = &cellStarts_[row.cellOf(x)];
        if (cell[1] - cell[0] <= crowdedCell) return cell[0];
        return static_cast<Slot>(std::lower_bound(&x_[cell[0]], &x_[cell[1]], x) - x_.data());
    }

    /// The row's points from this slot on are right of `x`.
    Slot slotAfter(const Row& row, double x) const {
        const Slot* cell = &cellStarts_[row.cellOf(x)];
        if (cell[1] - cell[0] <= crowdedCell) return cell[1];
        return static_cast<Slot>(std::upper_bound(&x_[cell[0]], &x_[cell[1]], x) - x_.data());
    }

    /// Rearranges values given point by point into slot order.
    template <class T> std::vector<T> inSlotOrder(const std::vector<T>& values) const {
        std::vector<T> ordered(values.empty() ? 0 : size());
        for (std::size_t slot = 0; slot < ordered.size(); ++slot) ordered[slot] = values[indexes_[slot]];
        return ordered;
    }

private:
    std::size_t rowOf(double y) const {
        return static_cast<std::int64_t>(
            std::clamp((y - bottom_) * rowsPerUnit_, 0.0, static_cast<double>(rows_.size()) - 1));
    }
    void sortIntoRows(std::span<const Point> points);
    void sortIntoCells(std::size_t firstRow, std::size_t endRow);

    double bottom_ = 0;
    double rowsPerUnit_ = 0;
    std::vector<Row> rows_;
    std::vector<Slot> cellStarts_;
    std::vector<double> x_;
    std::vector<double> y_;
    std::vector<std::uint32_t> indexes_;
};

} // namespace semis
