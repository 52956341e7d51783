#pragma once

#include "core/pattern/point.h"

#include <cstdint>
#include <vector>

namespace semis {

/// A position in the order of SortedPoints.
using Slot = std::uint32_t;

struct SlotRange {
    Slot begin;
    Slot end;
};

namespace simd {

/// The layout that the pair kernels read: coordinates by column, in rows of cells.
class SortedPoints {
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

    /// Padded for the vector kernels.
    const double* x() const { return x_.data(); }
    const double* y() const { return y_.data(); }
    const Slot* cellStarts() const { return cellStarts_.data(); }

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

protected:
    std::vector<Slot> cellStarts_;
    std::vector<double> x_;
    std::vector<double> y_;
};

} // namespace simd
} // namespace semis
