#include "core/zonal/quadrats.h"

#include "core/inference/laws.h"
#include "core/inference/p_values.h"
#include "core/support/columns.h"

#include <array>
#include <numeric>

namespace semis {
namespace {

double pearson(std::span<const double> counts, std::span<const double> expected) {
    double sum = 0;
    for (std::size_t cell = 0; cell < counts.size(); ++cell)
        if (expected[cell] > 0) sum += square(counts[cell] - expected[cell]) / expected[cell];
    return sum;
}

struct Blocks {
    std::size_t columns;
    std::size_t rows;
    Point size;
    std::vector<double> counts;
    std::vector<double> areas;
};

/// Pairs the blocks so that they stay as square as they can, and measures the contrast within the pairs.
BlockScale pairUp(Blocks& blocks, BlockOrder order) {
    const bool sideBySide =
        blocks.rows == 1 || (blocks.columns > 1 &&
                             blocks.size.x <= blocks.size.y * (order == BlockOrder::SideBySide ? 1 + 1e-9 : 1 - 1e-9));
    Blocks paired{blocks.columns / (sideBySide ? 2 : 1),
                  blocks.rows / (sideBySide ? 1 : 2),
                  {blocks.size.x * (sideBySide ? 2 : 1), blocks.size.y * (sideBySide ? 1 : 2)},
                  {},
                  {}};
    BlockScale scale{0, blocks.size.x * blocks.size.y, 0, 0, 0, undefined, undefined};
    double comparedArea = 0;
    double squaredAreas = 0;
    for (std::size_t pair = 0; pair < paired.columns * paired.rows; ++pair) {
        const std::size_t first = sideBySide ? 2 * pair : pair + pair / paired.columns * paired.columns;
        const std::size_t second = first + (sideBySide ? 1 : paired.columns);
        const double count = paired.counts.emplace_back(blocks.counts[first] + blocks.counts[second]);
        const double area = paired.areas.emplace_back(blocks.areas[first] + blocks.areas[second]);
        scale.sumOfSquares += square(blocks.counts[first]) + square(blocks.counts[second]);
        // A sliver beside a whole block would let one point outweigh all the others.
        if (std::min(blocks.areas[first], blocks.areas[second]) <= area / 10) continue;
        const double share = blocks.areas[first] / area;
        scale.contrast += square(blocks.counts[first] - count * share) / (share * (1 - share));
        comparedArea += area;
        squaredAreas += square(area);
    }
    scale.contrast *= ratio(sumOf(blocks.areas), comparedArea);
    scale.degrees = ratio(square(comparedArea), squaredAreas);
    blocks = std::move(paired);
    return scale;
}

} // namespace

Quadrats::Quadrats(const Window& window, std::span<const Point> points, std::size_t columns, std::size_t rows)
    : grid(Grid::regular(window.bounds(), columns, rows)) {
    areas = grid.coverage(window);
    counts = countsOf(window, points);
}

std::vector<double> QuadratCounts::expected() const {
    return columnOf(areas, [intensity = sumOf(counts) / sumOf(areas)](double area) { return area * intensity; });
}

std::vector<double> Quadrats::countsOf(const Window& window, std::span<const Point> points) const {
    std::vector<double> found(areas.size());
    const double tolerance = tieTolerance(window.bounds().largestCoordinate());
    for (const Point point : points) {
        std::size_t cell = grid.cellOf(point, tolerance);
        // A point on the boundary may lie on the side of a cell that is wholly outside.
        for (const Point nudge : {Point{1, -1}, Point{-1, 1}, Point{1, 1}, Point{-1, -1}})
            if (areas[cell] == 0) cell = grid.cellOf(point + nudge * (2 * window.boundaryTolerance()));
        ++found[cell];
    }
    return found;
}

QuadratTest testQuadrats(const QuadratCounts& quadrats, const SimulationPlan& plan, const Progress& progress,
                         const CountDrawer& drawer) {
    QuadratTest test;
    const std::vector<double> byCell = quadrats.expected();
    std::vector<double> expected = byCell;
    std::erase(expected, 0.0);
    if (expected.size() < 2) return test;
    test.chiSquare = pearson(quadrats.counts, byCell);
    test.degrees = static_cast<double>(expected.size() - 1);
    test.pChiSquare = chiSquareTwoSided(test.chiSquare, test.degrees);
    const auto under = [&](double count) {
        return static_cast<std::size_t>(
            std::count_if(expected.begin(), expected.end(), [&](double value) { return value < count * (1 - 1e-6); }));
    };
    test.needsSimulation = under(1) > 0 || 5 * under(4) > expected.size();
    std::vector<double> fromHereOn(expected.size());
    std::partial_sum(expected.rbegin(), expected.rend(), fromHereOn.rbegin());
    const auto points = static_cast<std::int64_t>(sumOf(quadrats.counts));
    const Simulate simulate = [&](SimulationKey key, const Progress& part) {
        Random random(key);
        part.advance(1);
        if (drawer) return std::vector{pearson(drawer(random), byCell)};
        std::vector<double> counts(expected.size());
        std::int64_t left = points;
        for (std::size_t cell = 0; cell < counts.size(); ++cell) {
            const std::int64_t drawn = random.binomial(left, expected[cell] / fromHereOn[cell]);
            counts[cell] = static_cast<double>(drawn);
            left -= drawn;
        }
        return std::vector{pearson(counts, expected)};
    };
    ScalarTests tests = testEach(std::array{test.chiSquare}, {{1, 2}}, plan, drawer ? points : expected.size(),
                                 progress, picking(simulate), {0});
    test.bySimulation = tests.judgements[0];
    test.simulated = std::move(tests.simulated[0]);
    return test;
}

std::vector<BlockScale> blockScales(const QuadratCounts& quadrats, const Grid& grid, BlockOrder order) {
    const Box cell = grid.box(0);
    Blocks blocks{grid.columns(), grid.rows(), {cell.width(), cell.height()}, quadrats.counts, quadrats.areas};
    std::vector<BlockScale> scales;
    while (blocks.counts.size() > 1) {
        BlockScale& scale = scales.emplace_back(pairUp(blocks, order));
        scale.cells = std::ldexp(1, static_cast<int>(scales.size()) - 1);
        scale.ratio = ratio(scale.contrast, scales[0].contrast);
        if (scales.size() > 1 && isDefined(scale.ratio))
            scale.pValue = fisherTail(scale.ratio, scale.degrees, scales[0].degrees);
    }
    return scales;
}

} // namespace semis
