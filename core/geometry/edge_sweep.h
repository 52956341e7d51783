#pragma once

#include "core/geometry/window.h"

#include <vector>

namespace semis {

/// A window seen as horizontal chords. Integrals over pairs of points on a chord reduce to sums over pairs of
/// edges, between which the horizontal gap is linear in the height.
class EdgeSweep {
public:
    /// The window, recentred and turned by `angle`.
    explicit EdgeSweep(const Window& window, double angle = 0);

    /// Calls `visit(low, high, height)` for each edge of the window and each edge of its copy raised by `lift`
    /// that share a band of heights. Over the band, the first edge's x minus the second's runs between `low` and
    /// `high`. `height` is the band's, negative when both edges are left sides or both are right sides.
    template <class Visit> void forEachPair(double lift, const Visit& visit) const {
        std::size_t own = 0;
        std::size_t raised = 0;
        const auto pair = [&](const Side& a, const Side& b) {
            const double bottom = std::max(a.bottom, b.bottom + lift);
            const double top = std::min(a.top, b.top + lift);
            if (top <= bottom) return;
            const double first = a.xAt(bottom) - b.xAt(bottom - lift);
            const double last = a.xAt(top) - b.xAt(top - lift);
            visit(std::min(first, last), std::max(first, last), -a.sign * b.sign * (top - bottom));
        };
        while (own < sides_.size() && raised < sides_.size()) {
            if (sides_[own].bottom < sides_[raised].bottom + lift) {
                for (std::size_t b = raised; b < sides_.size() && sides_[b].bottom + lift < sides_[own].top; ++b)
                    pair(sides_[own], sides_[b]);
                ++own;
            } else {
                for (std::size_t a = own; a < sides_.size() && sides_[a].bottom < sides_[raised].top + lift; ++a)
                    pair(sides_[a], sides_[raised]);
                ++raised;
            }
        }
    }

private:
    struct Side {
        double bottom;
        double top;
        double bottomX;
        double slope;
        double sign;

        double xAt(double y) const { return bottomX + slope * (std::clamp(y, bottom, top) - bottom); }
    };

    std::vector<Side> sides_; ///< By rising bottom.
};

} // namespace semis
