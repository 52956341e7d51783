#pragma once

#include "core/simd/sorted_points.h"

#include <cstdint>
#include <span>
#include <vector>

namespace semis {

/// Points sorted into rows of equal height, and within each row into as many cells as it has points.
/// Memory follows the number of points, however wide or empty their extent.
class PointGrid : public simd::SortedPoints {
public:
    /// Rows are sized for searches out to `reach`; any search is answered correctly.
    PointGrid(std::span<const Point> points, double reach);

    std::size_t size() const { return indexes_.size(); }
    Point point(std::size_t slot) const { return {x_[slot], y_[slot]}; }
    /// The point's position in the constructor's list.
    std::size_t indexOf(std::size_t slot) const { return indexes_[slot]; }

    /// The rows that may hold a point within `reach` of the height `y`.
    std::span<const Row> rowsNear(double y, double reach) const {
        const std::size_t first = rowOf(y - reach);
        return {rows_.data() + first, rowOf(y + reach) - first + 1};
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
    std::vector<std::uint32_t> indexes_;
};

} // namespace semis
