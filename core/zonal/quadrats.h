#pragma once

#include "core/geometry/grid.h"
#include "core/inference/verdicts.h"

namespace semis {

/// Quadrats of any shapes.
struct QuadratCounts {
    std::vector<double> areas;
    std::vector<double> counts;

    /// The counts that random points would give.
    std::vector<double> expected() const;
};

/// Points counted in the cells of a grid over a window's bounds. Cells outside the window have no area.
struct Quadrats : QuadratCounts {
    Quadrats(const Window& window, std::span<const Point> points, std::size_t columns, std::size_t rows);

    /// Of other points, in the same cells.
    std::vector<double> countsOf(const Window& window, std::span<const Point> points) const;

    Grid grid;
};

struct QuadratTest {
    double chiSquare = undefined;
    double degrees = 0;
    double pChiSquare = undefined; ///< Two-sided, like the next.
    Judgement bySimulation;
    bool needsSimulation = false; ///< A cell expects under 1 point, or over a fifth of the cells under 4.
    std::vector<double> simulated;

    /// Variance over mean, minus 1.
    double clusterSize() const { return ratio(chiSquare, degrees) - 1; }
};

/// Draws the counts of one simulation, cell by cell.
using CountDrawer = std::function<std::vector<double>(Random&)>;

/// Simulated counts are multinomial, unless there is a `drawer`.
QuadratTest testQuadrats(const QuadratCounts& quadrats, const SimulationPlan& plan, const Progress& progress = {},
                         const CountDrawer& drawer = {});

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

/// The order is public: it gives the indexes of the BLOCK_ORDER parameter.
enum class BlockOrder { SideBySide, OneAbove };

/// For the cells of a grid whose sides are powers of two. Blocks that the window cuts are compared in proportion to
/// their areas, which changes nothing for whole ones. `order` is how square blocks are paired.
std::vector<BlockScale> blockScales(const QuadratCounts& quadrats, const Grid& grid,
                                    BlockOrder order = BlockOrder::SideBySide);

} // namespace semis
