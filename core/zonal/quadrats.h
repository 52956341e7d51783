#pragma once

#include "core/geometry/grid.h"
#include "core/inference/simulation_plan.h"

namespace semis {

/// Points counted in the cells of a grid over a window's bounds. Cells outside the window have no area.
struct Quadrats {
    Quadrats(const Window& window, std::span<const Point> points, std::size_t columns, std::size_t rows);

    Grid grid;
    std::vector<double> areas;
    std::vector<double> counts;
    std::vector<double> expected;
};

struct QuadratTest {
    double chiSquare = undefined;
    double degrees = 0;
    double pChiSquare = undefined; ///< Two-sided, like the next.
    double pSimulated = undefined;
    bool needsSimulation = false; ///< A cell expects under 1 point, or over a fifth of the cells under 4.
    std::vector<double> simulated;

    /// Variance over mean, minus 1.
    double clusterSize() const { return ratio(chiSquare, degrees) - 1; }
};

QuadratTest testQuadrats(const Quadrats& quadrats, const SimulationPlan& plan, const Progress& progress = {});

/// Greig-Smith's analysis at one size of block.
struct BlockScale {
    double cells;
    double area;
    double sumOfSquares; ///< T.
    double contrast;     ///< G.
    double degrees;
    double ratio;  ///< To the G of single cells.
    double pValue; ///< Of a ratio so large.
};

/// For a grid whose sides are powers of two. Blocks that the window cuts are compared in proportion to their
/// areas, which changes nothing for whole ones.
std::vector<BlockScale> blockScales(const Quadrats& quadrats);

} // namespace semis
