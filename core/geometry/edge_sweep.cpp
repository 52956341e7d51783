#include "core/geometry/edge_sweep.h"

namespace semis {

EdgeSweep::EdgeSweep(const Window& window, double angle) {
    const Point origin = window.bounds().center();
    const Point turn{std::cos(angle), std::sin(angle)};
    sides_.reserve(window.edges().size());
    for (const Edge& edge : window.edges()) {
        Point low = turned(edge.from - origin, turn);
        Point high = turned(edge.to - origin, turn);
        if (low.y == high.y) continue;
        const double sign = low.y < high.y ? 1 : -1;
        if (sign < 0) std::swap(low, high);
        sides_.push_back({low.y, high.y, low.x, (high.x - low.x) / (high.y - low.y), sign});
    }
    std::stable_sort(sides_.begin(), sides_.end(), [](const Side& a, const Side& b) { return a.bottom < b.bottom; });
}

} // namespace semis
