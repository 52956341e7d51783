#include "processing/algorithms/catalog.h"
#include "processing/analysis/maps/pattern_map.h"
#include "processing/analysis/nulls/survey_checks.h"
#include "processing/analysis/zones/quadrat_analysis.h"
#include "processing/analysis/zones/zone_output.h"
#include "processing/input/geometry/polygons.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/input/points/curve_choice.h"
#include "processing/input/zones/quadrat_table.h"
#include "processing/support/topics.h"

#include <qgsgeometryengine.h>

#include <bit>

namespace semis {
namespace {

/// Squarish cells that expect about ten points each, for the sides that were not given.
std::pair<std::size_t, std::size_t> readGridSize(const Run& run, const Window& window, std::size_t points) {
    const double side = std::sqrt(window.area() / std::clamp(static_cast<double>(points) / 10, 4.0, 100'000.0));
    const auto along = [&](NumberParameter name, double length) {
        return run.has(name) ? run.count(name, limits::quadrats)
                             : static_cast<std::size_t>(std::clamp(std::round(length / side), 1.0, 1000.0));
    };
    const std::pair size{along(param::columns, window.bounds().width()), along(param::rows, window.bounds().height())};
    checkLimit(static_cast<double>(size.first * size.second), limits::quadrats, tr("quadrats"));
    return size;
}

void writeGridCells(Run& run, const PointInput& input, const Quadrats& quadrats, const QuadratAnalysis& analysis) {
    const Grid& grid = quadrats.grid;
    const std::unique_ptr<QgsGeometryEngine> window(
        QgsGeometry::createGeometryEngine(input.studyWindow->geometry.constGet()));
    const Reprojection toData(run, input.plane.crs, input.plane.dataCrs);
    analysis.writeQuadrats({compat::multiPolygon, input.plane.dataCrs}, [&](std::size_t cell) {
        QgsGeometry shape = QgsGeometry::fromRect(toRectangle(grid.box(cell)));
        if (quadrats.areas[cell] < grid.box(cell).area() * (1 - 1e-9))
            shape = toGeometry(toPolygons(QgsGeometry(window->intersection(shape.constGet()))));
        QgsFeature feature;
        feature.setGeometry(reprojected(shape, toData, infinity));
        const std::size_t row = cell / grid.columns();
        return QuadratAnalysis::Cell{feature, static_cast<double>(cell % grid.columns() + 1),
                                     static_cast<double>(row + 1)};
    });
}

/// Null unless rounding makes the counts other than multinomial.
CountDrawer surveyedCounts(Run& run, const PointInput& input, const Quadrats& quadrats, std::size_t points) {
    const Point steps = input.recording.lattice.stepsAt(input.bounds().center());
    const Box cell = quadrats.grid.box(0);
    // What rounding adds to chi-square, against its standard deviation.
    const double bias =
        static_cast<double>(points) * (square(steps.x / cell.width()) + square(steps.y / cell.height())) / 4;
    if (bias < 0.1 * std::sqrt(2 * static_cast<double>(quadrats.grid.size()))) return nullptr;
    run.info(
        tr("The coordinates are coarse beside the quadrats, so the verdict follows simulations of rounded points."));
    return
        [&, points, drawer = Recording{input.recording.lattice}.record(uniformPlaces(input.window()), input.window())](
            Random& random) { return quadrats.countsOf(input.window(), drawer(0, points, random)); };
}

void testCountedQuadrats(Run& run) {
    const QuadratTable counted(run);
    const auto grid = counted.fullGrid();
    QuadratAnalysis analysis(run, {counted.quadrats, {}});
    LayerShape shape = shapeLike(counted.table, hasPolygons(counted.rows.features));
    shape.inherited.clear();
    analysis.writeQuadrats(shape, [&](std::size_t i) {
        return QuadratAnalysis::Cell{counted.rows.features[i], counted.positions[i].x, counted.positions[i].y};
    });
    grid ? analysis.writeScales(grid->first, grid->second) : analysis.writeScales();
    analysis.conclude();
    analysis.report.write();
}

void runQuadratTest(Run& run) {
    if (run.has(param::quadratCountField)) return testCountedQuadrats(run);
    const PointInput input(run, Setting::Window);
    const std::vector<Point> points = chooseSubset(run, input, 2).places;
    const std::pair<std::size_t, std::size_t> size = readGridSize(run, input.window(), points.size());
    run.note(topic::quadrats(), tr("%1 columns by %2 rows", size.first, size.second));
    const auto countIn = [&](std::size_t columns, std::size_t rows) {
        return run.compute([&](const Progress&) { return Quadrats(input.window(), points, columns, rows); }, 0.1);
    };
    const Quadrats quadrats = countIn(size.first, size.second);
    checkMargin(run, input);
    const Duplicates duplicates(run, input, Pattern::of(points), std::array{TypePair()});
    std::optional<Quadrats> thinned;
    std::optional<QuadratSample> withoutRepeats;
    if (duplicates.exist()) {
        thinned.emplace(input.window(), *duplicates.thinned().places, size.first, size.second);
        withoutRepeats.emplace(
            QuadratSample{*thinned, surveyedCounts(run, input, *thinned, duplicates.thinned().size())});
    }
    QuadratAnalysis analysis(run, {quadrats, surveyedCounts(run, input, quadrats, points.size())}, withoutRepeats);
    writeGridCells(run, input, quadrats, analysis);
    const Quadrats blocks = countIn(std::bit_ceil(size.first), std::bit_ceil(size.second));
    analysis.writeScales(blocks, blocks.grid);
    analysis.conclude();
    addPatternMap(analysis.report, input);
    analysis.report.write();
}

} // namespace

Recipe recipes::quadratTest() {
    return {
        .id = "quadrattest",
        .name = tr("Quadrat test"),
        .question = Question::Clustering,
        .tags =
            tr("quadrat,chi-square,dispersion,variance to mean,Greig-Smith,negative binomial,grid,cluster,homogeneity"),
        .answers = tr("Do the counts in the cells of a grid vary more, or less, than those of random points?"),
        .reading = tr(
            "Each cell is clipped to the window, and expects points in proportion to its area. The test is two-sided, "
            "and simulated when expected counts are small. A cluster size above 0 means clustering, or a trend; red "
            "cells hold too many points. Greig-Smith's table repeats the comparison for ever larger blocks."),
        .alternatives = tr("The answer depends on the grid. Ripley's K looks at every distance, and has more power."),
        .declare =
            [](Form& form) {
                declarePoints(form);
                declareWindow(form);
                declareTypes(form, TypeUse::Single);
                form.integer(param::columns, tr("Columns"), {}, 1)
                    .help(tr("Leave both empty for about ten points in each quadrat."));
                form.integer(param::rows, tr("Rows"), {}, 1);
                declareQuadratTable(form);
                form.choice(param::blockOrder, tr("Square blocks are joined"),
                            {tr("Side by side first"), tr("One above the other first")})
                    .since(Release::Second)
                    .advanced();
                declareSimulations(form, 999);
                form.sink(param::output, tr("Quadrats"), compat::polygonLayer);
                form.sink(param::outputScales, tr("Greig-Smith's blocks")).optional();
                form.sink(param::outputFrequencies, tr("Frequencies of the counts")).since(Release::Second);
                declareReport(form);
                form.result("NB_MEAN", tr("Mean of the negative binomial law"), Release::Second);
                form.result("NB_SIZE", tr("Its size k"), Release::Second);
                form.result("NB_LR", tr("Its likelihood ratio to Poisson's law"), Release::Second);
                form.result("NB_P_VALUE", tr("p-value of that ratio"), Release::Second);
                form.result("CHI2", "χ²");
                form.result("DF", tr("Degrees of freedom"));
                form.result("P_VALUE", tr("p-value"));
                form.result("P_SIMULATED", tr("Simulated p-value"));
                form.result("CLUSTER_SIZE", tr("Cluster size"));
            },
        .run = runQuadratTest};
}

} // namespace semis
