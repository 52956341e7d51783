#pragma once

#include "core/geometry/edge_sweep.h"
#include "core/support/progress.h"

namespace semis {

/// The area that a window shares with its shifted copy, behind the translation correction.
///
/// Rectangles have a closed form. Other windows interpolate in a table of exact values, of at most 34 MB,
/// whose step is a small share of the window's thickness; shifts beyond the table are computed one by one.
class SetCovariance {
public:
    SetCovariance(const Window& window, double reach, const Progress& progress);

    double overlap(Point shift) const {
        if (!window_.isRectangle()) return tabulatedOverlap(shift);
        const Box& bounds = window_.bounds();
        return std::max(bounds.width() - std::abs(shift.x), 0.0) * std::max(bounds.height() - std::abs(shift.y), 0.0);
    }
    double exactOverlap(Point shift) const;

private:
    double tabulatedOverlap(Point shift) const;
    void fillRow(std::size_t row);
    std::size_t columns() const { return 2 * steps_ + 1; }

    const Window& window_;
    EdgeSweep sweep_;
    double step_ = 0;
    std::size_t steps_ = 0;
    std::vector<float> shares_; ///< Rows for upward shifts only: the opposite shift has the same overlap.
};

} // namespace semis
