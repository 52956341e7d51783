#include "core/geometry/chords.h"

namespace semis {

std::vector<Interval> chordsAt(const Window& window, double y) {
    std::vector<double> crossings;
    window.index().search([y](const Box& box) { return box.yMin <= y && y < box.yMax; },
                          [&](const Edge& edge) {
                              if ((edge.from.y > y) != (edge.to.y > y)) crossings.push_back(edge.xAt(y));
                          });
    std::sort(crossings.begin(), crossings.end());
    std::vector<Interval> chords;
    for (std::size_t i = 1; i < crossings.size(); i += 2) chords.push_back({crossings[i - 1], crossings[i]});
    return chords;
}

std::vector<Point> gridInside(const Window& window, std::size_t count) {
    constexpr double mostLines = 1e6;
    const Box& bounds = window.bounds();
    const double spacing =
        std::max(std::sqrt(window.area() / static_cast<double>(count)), bounds.diagonal() / mostLines);
    const auto rows = static_cast<int>(std::ceil(bounds.height() / spacing));
    const double across = bounds.width() / std::ceil(bounds.width() / spacing);
    std::vector<Point> nodes;
    for (int row = 0; row < rows; ++row) {
        const double y = bounds.yMin + bounds.height() * (row + 0.5) / rows;
        for (const Interval chord : chordsAt(window, y))
            for (auto column = static_cast<int>(std::ceil((chord.low - bounds.xMin) / across - 0.5));
                 bounds.xMin + (column + 0.5) * across <= chord.high; ++column)
                nodes.push_back({bounds.xMin + (column + 0.5) * across, y});
    }
    if (nodes.empty()) nodes.push_back(window.edges().front().from);
    return nodes;
}

} // namespace semis
