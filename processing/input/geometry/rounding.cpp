#include "processing/input/geometry/rounding.h"

namespace semis {

void declareRounding(Form& form) {
    form.number(param::coordinateStep, tr("Step to which the coordinates were rounded"), {}, 0)
        .advanced()
        .since(Release::Second)
        .help(tr(
            "In the unit of the coordinates. Simulated points are rounded likewise. Leave it empty to find it from the "
            "data, or give 0 for none."));
}

Lattice readLattice(const Run& run, std::span<const Point> places) {
    return Lattice::of(places, run.has(param::coordinateStep) ? std::optional(run.number(param::coordinateStep))
                                                              : std::nullopt);
}

Lattice layLattice(Run& run, const QString& layer, Lattice lattice, const Plane& plane, const Box& bounds,
                   std::size_t count) {
    if (!lattice.exists() || !(bounds.area() > 0)) return {};
    if (plane.isProjected()) {
        const Reprojection toData(run, plane.crs, plane.dataCrs);
        const Reprojection toPlane(run, plane.dataCrs, plane.crs);
        Box data;
        lattice.toData = sampledMap(bounds, [&](std::span<Point> places) {
            toData.tryApply(places);
            // Longitudes run on across the antimeridian.
            for (Point& place : plane.dataCrs.isGeographic() ? places : places.first(0))
                place.x = lattice.origin.x + std::remainder(place.x - lattice.origin.x, 360);
            data = Box::around(places);
        });
        if (lattice.toData)
            lattice.toPlane = sampledMap(data, [&](std::span<Point> places) { toPlane.tryApply(places); });
        if (!lattice.toPlane || (plane.dataCrs.isGeographic() && data.width() > 300)) return {};
    }
    const Point steps = lattice.stepsAt(bounds.center());
    // A thousandth of the spacing of the points changes no test.
    if (!run.has(param::coordinateStep) &&
        std::max(steps.x, steps.y) < 1e-3 * std::sqrt(bounds.area() / static_cast<double>(count)))
        return {};
    run.infer({layer, tr("rounding"),
               lattice.coarseStep > 0
                   ? tr("%1 for %2% of the points", shown(lattice.coarseStep), shown(100 * lattice.coarseShare, 2))
                   : tr("%1 by %2", shown(lattice.step.x), shown(lattice.step.y)),
               run.has(param::coordinateStep) ? asGiven() : tr("the coordinates are multiples of it"),
               param::coordinateStep});
    run.note(tr("Rounding of the coordinates"),
             lattice.coarseStep > 0
                 ? tr("%1 for %2% of the points, and finer for the others, which simulated points follow",
                      shown(lattice.coarseStep), shown(100 * lattice.coarseShare, 2))
                 : tr("%1 by %2, which simulated points follow", shown(lattice.step.x), shown(lattice.step.y)));
    return lattice;
}

} // namespace semis
