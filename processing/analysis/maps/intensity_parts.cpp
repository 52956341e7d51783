#include "processing/analysis/maps/intensity_parts.h"

#include "core/inference/analytical_k.h"
#include "core/intensity/homogeneous_parts.h"
#include "core/pairs/edge_correction.h"
#include "core/support/columns.h"
#include "processing/figure/palette.h"
#include "processing/input/geometry/features.h"
#include "processing/input/parameters/distances.h"
#include "processing/output/table_writer.h"
#include "processing/output/verdict.h"

namespace semis {
namespace {

QgsGeometry outlineOfClass(Run& run, const Grid& grid, std::span<const int> classes, int wanted) {
    QVector<QgsGeometry> strips;
    for (std::size_t cell = 0; cell < classes.size(); ++cell) {
        if (classes[cell] != wanted) continue;
        run.checkCanceled();
        Box strip = grid.box(cell);
        while ((cell + 1) % grid.columns() != 0 && classes[cell + 1] == wanted) strip.cover(grid.box(++cell));
        strips << QgsGeometry::fromRect(toRectangle(strip));
    }
    return strips.isEmpty() ? QgsGeometry() : QgsGeometry::unaryUnion(strips).simplify(1e-6 * grid.box(0).width());
}

/// Undefined for too few points.
double testPart(const Window& part, std::span<const Point> points, double bandwidth, double tolerance,
                const Progress& progress) {
    if (points.size() < 10) return undefined;
    const auto count = static_cast<double>(points.size());
    const std::vector<double> radii = stepsUpTo(std::min(bandwidth, part.area() / part.perimeter()), 3);
    const EdgeCorrection none(part, Correction::None, DistanceKernel::within(radii, tolerance), progress.part(0));
    const std::optional<KTestResult> result =
        AnalyticalKTest(part, radii, count, progress)
            .test(none.estimateK(PairSet(points, none.reach()), progress.part(0)), count);
    return result ? result->pValue : undefined;
}

struct WindowPart {
    QgsGeometry shape;
    double lower;
    double upper;
    double area = 0;
    std::vector<Point> points;
    double weight = 0;
    double pValue = undefined;
};

std::vector<WindowPart> cutWindow(Run& run, const StudyWindow& window, const Surface& density, double bandwidth) {
    const std::vector<double> areas = density.grid.coverage(window.shape);
    std::vector<double> thresholds = run.has(param::thresholds)
                                         ? readNumberList(run, param::thresholds)
                                         : run.compute(
                                               [&, parts = run.count(param::parts, 20)](const Progress& progress) {
                                                   return bestThresholds(density.values, areas, parts, progress);
                                               },
                                               0.1);
    std::sort(thresholds.begin(), thresholds.end());
    checkLimit(static_cast<double>(thresholds.size()), limits::classes, tr("classes"));
    const double leastArea = run.has(param::minArea) ? run.number(param::minArea) : pi * square(bandwidth);
    const std::vector<int> classes = run.compute(
        [&](const Progress& progress) { return classifyPixels(density, areas, thresholds, leastArea, progress); }, 0.1);
    std::vector<WindowPart> parts;
    for (int i = 0; i <= std::ssize(thresholds); ++i)
        if (const QgsGeometry shape = cutBy(outlineOfClass(run, density.grid, classes, i), window.geometry);
            !shape.isEmpty())
            parts.push_back(
                {shape, i == 0 ? 0 : thresholds[i - 1], i < std::ssize(thresholds) ? thresholds[i] : undefined});
    if (parts.size() <= thresholds.size())
        run.warn(tr(
            "Classes of density that are empty, or whose patches were all under MIN_AREA, and that give no part: %1.",
            thresholds.size() + 1 - parts.size()));
    return parts;
}

} // namespace

void declareParts(Form& form) {
    form.addGroup(Release::Second, [&] {
        form.integer(param::parts, tr("Number of homogeneous parts"), 2, 1);
        form.text(param::thresholds, tr("Or the densities between the parts"))
            .help(tr("Per unit of area, such as 0.01,0.05."));
        form.number(param::minArea, tr("Least area of a patch"), {}, 0)
            .help(tr("Leave it empty for a disc whose radius is the bandwidth."));
    });
    form.sink(param::outputParts, tr("Homogeneous parts"), compat::polygonLayer)
        .since(Release::Second)
        .help(tr("The window, cut by density. Each part can serve as the window of another tool."));
}

void writeHomogeneousParts(Run& run, const PointInput& input, const Subset& points, const Surface& density,
                           double bandwidth) {
    if (!run.wants(param::outputParts)) return;
    std::vector<WindowPart> parts = cutWindow(run, *input.studyWindow, density, bandwidth);
    std::vector<bool> isTaken(points.places.size());
    for (WindowPart& part : parts) {
        const Window shape(toPolygons(part.shape), input.window().boundaryTolerance());
        part.area = shape.area();
        part.pValue = run.compute(
            [&](const Progress& progress) {
                for (std::size_t i = 0; i < isTaken.size(); ++i) {
                    progress.checkCanceled();
                    if (isTaken[i] || !shape.contains(points.places[i])) continue;
                    isTaken[i] = true;
                    part.points.push_back(points.places[i]);
                    part.weight += points.weightOf(i);
                }
                return testPart(shape, part.points, bandwidth, input.tolerance, progress);
            },
            0.9 / static_cast<double>(parts.size()));
    }
    const TestResult result(run, {}, judgeExact(columnOf(parts, &WindowPart::pValue), SimulationPlan().significance));
    const Reprojection toData(run, input.plane.crs, input.plane.dataCrs);
    TableWriter writer(
        run, param::outputParts,
        testColumns({Column::whole("part"), "lower", "upper", "area", Column::whole("count"), "intensity", "p_value"}),
        parts.size(), {compat::multiPolygon, input.plane.dataCrs});
    QList<StyleClass> legend;
    for (const WindowPart& part : parts) {
        const int index = static_cast<int>(legend.size());
        QgsFeature feature;
        feature.setGeometry(reprojected(part.shape, toData, infinity));
        writer.add(testRow(result,
                           {index + 1, part.lower, part.upper, part.area, static_cast<qlonglong>(part.points.size()),
                            part.weight / part.area, part.pValue},
                           result.tests()[index]),
                   feature);
        legend << StyleClass{
            index + 1, tr("Part %1: intensity %2", index + 1, shown(part.weight / part.area, 3)),
            palette::sequential[index * (palette::sequential.size() - 1) / std::max<std::size_t>(parts.size() - 1, 1)]};
    }
    writer.finish(tr("Homogeneous parts"), classStyle(compat::polygons, "part", legend, 0.6));
    run.warn(tr("The parts suit sharp changes of density: a gradient, clusters or mere chance get cut too. Their "
                "p-values are a guide only, since the points drew the borders."));
}

} // namespace semis
