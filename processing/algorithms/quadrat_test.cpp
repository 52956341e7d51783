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
    const double side = std::sqrt(window.area() / std::clamp(static_cast<double>(points) / 10, 4.0, 100'000.0));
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
    writer.finish(tr("Quadrats"),
                  divergingStyle(compat::polygons, "residual", residuals, 0, {}, tr("standard deviations")));
}

Panel writeScales(Run& run, const Window& window, std::span<const Point> points, const Grid& grid,
                  double significance) {
    const std::size_t columns = std::bit_ceil(grid.columns());
    const std::size_t rows = std::bit_ceil(grid.rows());
    run.note(tr("Grid of Greig-Smith's blocks"), tr("%1 columns by %2 rows", columns, rows));
    const std::vector<BlockScale> scales =
        run.compute([&](const Progress&) { return blockScales(Quadrats(window, points, columns, rows)); }, 0.1);
    const std::vector<Judgement> tests = judgeExact(columnOf(scales, &BlockScale::pValue), significance);
    TableWriter writer(run, "OUTPUT_SCALES",
                       columnsNamed("block# area t g ratio df p_value") + columnsNamed(verdictColumns), scales.size());
    for (const BlockScale& scale : scales)
        writer.add(QVariantList{scale.cells, scale.area, scale.sumOfSquares, scale.contrast, scale.ratio, scale.degrees,
                                scale.pValue} +
                   verdictCells(tests[&scale - scales.data()]));
    writer.finish(tr("Greig-Smith's blocks"));
    const std::vector<double> sizes = columnOf(scales, [](const BlockScale& scale) { return std::log2(scale.cells); });
    return {tr("Greig-Smith's blocks"),
            tr("Cells in a block (log₂)"),
            "G / G₁",
            {{Series::Kind::Dashed, tr("Benchmark"), palette::gray, sizes, std::vector<double>(sizes.size(), 1)},
             {Series::Kind::Line, tr("Variance ratio"), palette::black, sizes, columnOf(scales, &BlockScale::ratio)}}};
}

/// Null unless rounding makes the counts other than multinomial.
CountDrawer surveyedCounts(Run& run, const PointInput& input, const Quadrats& quadrats, std::size_t points) {
    const Point steps = input.survey.lattice.stepsAt(input.bounds().center());
    const Box cell = quadrats.grid.box(0);
    // What rounding adds to chi-square, against its standard deviation.
    const double bias =
        static_cast<double>(points) * (square(steps.x / cell.width()) + square(steps.y / cell.height())) / 4;
    if (bias < 0.1 * std::sqrt(2 * static_cast<double>(quadrats.grid.size()))) return nullptr;
    run.info(
        tr("The coordinates are coarse beside the quadrats, so the verdict follows simulations of rounded points."));
    return [&, points, drawer = Survey{input.survey.lattice}.record(uniformPlaces(input.window()), input.window())](
               Random& random) { return quadrats.countsOf(input.window(), drawer(0, points, random)); };
}

void runQuadratTest(Run& run) {
    const PointInput input(run);
    const std::vector<Point> points = chooseSubset(run, input, 2).places;
    const std::pair<std::size_t, std::size_t> size = readGridSize(run, input.window(), points.size());
    run.note(tr("Quadrats"), tr("%1 columns by %2 rows", size.first, size.second));
    SimulationPlan plan = readPlan(run);
    const Quadrats quadrats =
        run.compute([&](const Progress&) { return Quadrats(input.window(), points, size.first, size.second); }, 0.1);
    const CountDrawer drawer = surveyedCounts(run, input, quadrats, points.size());
    const bool needsSimulation = drawer || testQuadrats(quadrats, {}).needsSimulation;
    if (!needsSimulation) plan.most = 0;
    const QuadratTest test =
        run.compute([&](const Progress& progress) { return testQuadrats(quadrats, plan, progress, drawer); }, 0.5);
    if (test.degrees == 0) refuse(tr("The test needs at least two quadrats in the window. Raise COLUMNS or ROWS."));
    const bool isSimulated = needsSimulation && plan.count > 0;
    const Judgement judgement =
        isSimulated ? test.bySimulation : judgeExact(std::array{test.pChiSquare}, plan.significance)[0];
    if (isSimulated && test.needsSimulation)
        run.warn(tr("Expected counts are too small for the chi-square law, so the p-value is the simulated one."));
    if (needsSimulation && !isSimulated)
        run.caution(tr("the chi-square law is unreliable here"),
                    tr("Expected counts are too small for the chi-square law, or the coordinates too coarse, so the "
                       "p-value is unreliable. Ask for "
                       "SIMULATIONS, or for fewer quadrats."));
    setVerdict(run, judgement);
    countSimulations(run, std::span(&test.bySimulation, 1));
    run.setNumber("CHI2", test.chiSquare);
    run.setNumber("DF", test.degrees);
    run.setNumber("P_VALUE", judgement.pValue);
    run.setNumber("P_SIMULATED", test.bySimulation.pValue);
    run.setNumber("CLUSTER_SIZE", test.clusterSize());
    writeQuadrats(run, input, quadrats);
    Figure figure{writeScales(run, input.window(), points, quadrats.grid, plan.significance)};
    if (plan.count > 0) figure.insert(figure.begin(), nullDistribution("χ²", test.chiSquare, test.simulated));
    Report report(run);
    const QString basis =
        tr("χ² = %1 on %2 degrees of freedom, %3", shown(test.chiSquare, 4), test.degrees, shownTest(judgement));
    const QString finding = test.clusterSize() > 0 ? tr("clustered at the scale of the quadrats")
                                                   : tr("regular at the scale of the quadrats");
    report.verdict(verdictSentence(
        judgement, tr("%1, with counts %2 times as variable as by chance", finding, shown(test.clusterSize() + 1, 2)),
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
