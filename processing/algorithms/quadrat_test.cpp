#include "core/support/columns.h"
#include "core/zonal/quadrats.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/pattern_map.h"
#include "processing/input/curve_choice.h"
#include "processing/input/test_settings.h"
#include "processing/output/table_writer.h"

#include <qgsgeometryengine.h>

#include <bit>

namespace semis {
namespace {

/// Squarish cells that expect about ten points each, for the sides that were not given.
std::pair<std::size_t, std::size_t> readGridSize(const Run& run, const Window& window, std::size_t points) {
    const double side = std::sqrt(window.area() / std::clamp(static_cast<double>(points) / 10, 4.0, 400.0));
    const auto along = [&](const char* name, double length) {
        return run.has(name) ? run.count(name, limits::quadrats)
                             : static_cast<std::size_t>(std::clamp(std::round(length / side), 1.0, 1000.0));
    };
    const std::pair size{along("COLUMNS", window.bounds().width()), along("ROWS", window.bounds().height())};
    checkLimit(static_cast<double>(size.first * size.second), limits::quadrats, tr("quadrats"));
    return size;
}

void writeQuadrats(Run& run, const PointInput& input, const Quadrats& quadrats) {
    const Grid& grid = quadrats.grid;
    const std::unique_ptr<QgsGeometryEngine> window(
        QgsGeometry::createGeometryEngine(input.studyWindow->geometry.constGet()));
    const Reprojection toData(run, input.plane.crs, input.plane.dataCrs);
    TableWriter writer(run, "OUTPUT", columnsNamed("count# expected residual column# row#"), grid.size(),
                       {compat::multiPolygon, input.plane.dataCrs});
    std::vector<double> residuals;
    for (std::size_t cell = 0; cell < grid.size(); ++cell) {
        if (quadrats.areas[cell] == 0) continue;
        QgsGeometry shape = QgsGeometry::fromRect(toRectangle(grid.box(cell)));
        if (quadrats.areas[cell] < grid.box(cell).area() * (1 - 1e-9))
            shape = toGeometry(toPolygons(QgsGeometry(window->intersection(shape.constGet()))));
        QgsFeature feature;
        feature.setGeometry(reprojected(shape, toData, infinity));
        residuals.push_back((quadrats.counts[cell] - quadrats.expected[cell]) / std::sqrt(quadrats.expected[cell]));
        writer.add({quadrats.counts[cell], quadrats.expected[cell], residuals.back(),
                    static_cast<int>(cell % grid.columns() + 1), static_cast<int>(cell / grid.columns() + 1)},
                   feature);
    }
    writer.finish(tr("Quadrats"), divergingStyle(compat::polygons, "residual", residuals, 0));
}

Panel writeScales(Run& run, const Window& window, std::span<const Point> points, const Grid& grid) {
    const std::size_t columns = std::bit_ceil(grid.columns());
    const std::size_t rows = std::bit_ceil(grid.rows());
    run.note(tr("Grid of Greig-Smith's blocks"), tr("%1 columns by %2 rows", columns, rows));
    const std::vector<BlockScale> scales =
        run.compute([&](const Progress&) { return blockScales(Quadrats(window, points, columns, rows)); }, 0.1);
    TableWriter writer(run, "OUTPUT_SCALES", columnsNamed("block# area t g ratio df p_value"), scales.size());
    for (const BlockScale& scale : scales)
        writer.add(
            {scale.cells, scale.area, scale.sumOfSquares, scale.contrast, scale.ratio, scale.degrees, scale.pValue});
    writer.finish(tr("Greig-Smith's blocks"));
    const std::vector<double> sizes = columnOf(scales, [](const BlockScale& scale) { return std::log2(scale.cells); });
    return {tr("Greig-Smith's blocks"),
            tr("Cells in a block (log₂)"),
            "G / G₁",
            {{Series::Kind::Dashed, tr("Benchmark"), palette::gray, sizes, std::vector<double>(sizes.size(), 1)},
             {Series::Kind::Line, tr("Variance ratio"), palette::black, sizes, columnOf(scales, &BlockScale::ratio)}}};
}

void runQuadratTest(Run& run) {
    const PointInput input(run);
    const std::vector<Point> points = chooseSubset(run, input, 2).places;
    const std::pair<std::size_t, std::size_t> size = readGridSize(run, input.window(), points.size());
    run.note(tr("Quadrats"), tr("%1 columns by %2 rows", size.first, size.second));
    const SimulationPlan plan = readPlan(run);
    const double significance = readTestSettings(run).significance;
    const Quadrats quadrats =
        run.compute([&](const Progress&) { return Quadrats(input.window(), points, size.first, size.second); }, 0.1);
    const QuadratTest test =
        run.compute([&](const Progress& progress) { return testQuadrats(quadrats, plan, progress); }, 0.5);
    if (test.degrees == 0) refuse(tr("The test needs at least two quadrats in the window. Raise COLUMNS or ROWS."));
    const bool isSimulated = test.needsSimulation && plan.count > 0;
    const double pValue = isSimulated ? test.pSimulated : test.pChiSquare;
    if (isSimulated)
        run.warn(tr("Expected counts are too small for the chi-square law, so the p-value is the simulated one."));
    if (test.needsSimulation && !isSimulated)
        run.warn(tr("Expected counts are too small for the chi-square law, so the p-value is unreliable. Ask for "
                    "SIMULATIONS, or for fewer quadrats."));
    run.setNumber("CHI2", test.chiSquare);
    run.setNumber("DF", test.degrees);
    run.setNumber("P_VALUE", pValue);
    run.setNumber("P_SIMULATED", test.pSimulated);
    run.setNumber("CLUSTER_SIZE", test.clusterSize());
    writeQuadrats(run, input, quadrats);
    Figure figure{writeScales(run, input.window(), points, quadrats.grid)};
    if (plan.count > 0) figure.insert(figure.begin(), nullDistribution("χ²", test.chiSquare, test.simulated));
    Report report(run);
    const QString basis =
        tr("χ² = %1 on %2 degrees of freedom, %3", shown(test.chiSquare, 4), test.degrees, shownP(pValue));
    report.verdict(plainVerdict(pValue, significance,
                                test.clusterSize() > 0 ? tr("clustered at the scale of the quadrats")
                                                       : tr("regular at the scale of the quadrats"),
                                basis));
    report.mainFigure(figure, tr("A peak of Greig-Smith's ratio marks the size of the clusters, in cells."));
    addPatternMap(report, input);
    report.cite({cite::marcon});
    report.write();
}

} // namespace

Recipe recipes::quadratTest() {
    return {
        "quadrattest",
        tr("Quadrat test"),
        Question::Clustering,
        tr("quadrat,chi-square,dispersion,variance to mean,Greig-Smith,grid,cluster,homogeneity"),
        tr("Do the counts in the cells of a grid vary more, or less, than those of random points?"),
        tr("Each cell is clipped to the window, and expects points in proportion to its area. The test is two-sided, "
           "and simulated when expected counts are small. A cluster size above 0 means clustering, or a trend; red "
           "cells hold too many points. Greig-Smith's table repeats the comparison for ever larger blocks."),
        tr("The answer depends on the grid. Ripley's K looks at every distance, and has more power."),
        [](Form& form) {
            declarePoints(form);
            declareWindow(form);
            declareTypes(form, TypeUse::Single);
            form.integer("COLUMNS", tr("Columns"), {}, 1)
                .help(tr("Leave both empty for about ten points in each quadrat."));
            form.integer("ROWS", tr("Rows"), {}, 1);
            declareSimulations(form, 999);
            form.sink("OUTPUT", tr("Quadrats"), compat::polygonLayer);
            form.sink("OUTPUT_SCALES", tr("Greig-Smith's blocks")).optional();
            declareReport(form);
            form.result("CHI2", "χ²");
            form.result("DF", tr("Degrees of freedom"));
            form.result("P_VALUE", tr("p-value"));
            form.result("P_SIMULATED", tr("Simulated p-value"));
            form.result("CLUSTER_SIZE", tr("Cluster size"));
        },
        runQuadratTest};
}

} // namespace semis
