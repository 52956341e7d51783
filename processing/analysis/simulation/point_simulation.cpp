#include "processing/analysis/simulation/point_simulation.h"

#include "processing/output/table_writer.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

Plane planeOf(Run& run, const WindowOutline& outline) {
    if (!outline.exists()) refuse(tr("There is no window to draw in. Give a WINDOW or an EXTENT."));
    return Plane::choose(run, outline.crs(), outline.vertices());
}

} // namespace

void declareAbundance(Form& form, const QString& intensityHelp) {
    form.integer(param::count, tr("Number of points"), {}, 0);
    form.number(param::intensity, tr("Or their intensity, per unit of area"), {}, 0).help(intensityHelp);
}

void declareSimulatedPoints(Form& form) {
    declareSeed(form, false);
    form.sink(param::output, tr("Simulated points"), compat::pointLayer);
    form.result("POINT_COUNT", tr("Number of points"));
}

PointSimulation::PointSimulation(Run& run)
    : run(run), outline(run), plane(planeOf(run, outline)), studyWindow(outline.in(plane)), random({readSeed(run), 0}) {
    describeWindow(run, window(), plane);
}

void PointSimulation::checkSize(double expectedPoints) {
    checkLimit(expectedPoints, limits::simulatedPoints, tr("simulated points"));
}

std::optional<std::size_t> PointSimulation::readCount() const {
    constexpr std::size_t usualCount = 100;
    run.requireAtMostOne({param::intensity, param::count});
    if (run.has(param::count)) {
        checkSize(run.number(param::count));
        return run.count(param::count, limits::simulatedPoints);
    }
    if (run.has(param::intensity)) checkSize(run.number(param::intensity) * window().area());
    if (run.has(param::intensity) || run.has(param::intensityRaster)) return std::nullopt;
    run.warn(tr("Neither COUNT nor INTENSITY was given, so COUNT is %1.", usualCount));
    return usualCount;
}

void writePlaces(Run& run, const Plane& plane, std::vector<Point> places, const Columns& columns,
                 const std::function<QVariantList(std::size_t)>& cells) {
    Reprojection(run, plane.crs, plane.dataCrs).apply(places);
    // The coordinates are columns too, for the formats that have no geometry.
    TableWriter writer(run, param::output, Columns{"x", "y"} + columns, places.size(), {compat::point, plane.dataCrs});
    QgsFeature feature;
    for (std::size_t i = 0; i < places.size(); ++i) {
        feature.setGeometry(QgsGeometry::fromPointXY({places[i].x, places[i].y}));
        writer.add(QVariantList{places[i].x, places[i].y} + (cells ? cells(i) : QVariantList()), feature);
    }
    writer.finish(tr("Simulated points"));
    run.note(topic::numberPoints(), shown(places.size()));
    run.setNumber("POINT_COUNT", static_cast<double>(places.size()));
}

} // namespace semis
