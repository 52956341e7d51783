#include "processing/input/geometry/placement.h"

#include "core/geometry/strays.h"
#include "processing/support/qgis_compat.h"
#include "processing/support/topics.h"

#include <qgsunittypes.h>

namespace semis {
namespace {

template <class Keep> std::vector<Point> placesWhere(std::span<const Point> places, const Keep& keep) {
    std::vector<Point> kept;
    kept.reserve(places.size());
    for (std::size_t i = 0; i < places.size(); ++i)
        if (keep(i)) kept.push_back(places[i]);
    return kept;
}

std::vector<Point> withoutStrays(std::span<const Point> places, const QgsCoordinateReferenceSystem& crs) {
    std::vector<Point> real =
        placesWhere(places, [&](std::size_t i) { return !crs.isGeographic() || isOnGlobe(places[i]); });
    const std::vector<std::size_t> strays = findStrays(real);
    if (strays.empty()) return real;
    return placesWhere(real, [&](std::size_t i) { return !std::binary_search(strays.begin(), strays.end(), i); });
}

/// A first guess at the points inside the outline, made before there is a plane.
std::vector<Point> nearOutline(Run& run, std::span<const Point> places, const QgsCoordinateReferenceSystem& crs,
                               const WindowOutline& outline) {
    std::vector<Point> vertices = outline.vertices();
    Reprojection(run, outline.crs(), crs).tryApply(vertices);
    const Box bounds = Box::around(vertices);
    std::vector<Point> inside = placesWhere(places, [&](std::size_t i) {
        return bounds.squaredDistanceTo(places[i]) == 0 && (!crs.isGeographic() || isOnGlobe(places[i]));
    });
    return inside.empty() ? withoutStrays(places, crs) : inside;
}

/// Returns the places on the plane, or nothing if that is where they are.
std::vector<Point> layOut(Run& run, std::span<const Point> places, const WindowOutline& outline, Placement& placement) {
    const Plane& plane = placement.plane;
    std::vector<Point> images;
    if (plane.isProjected()) {
        images.assign(places.begin(), places.end());
        if (plane.dataCrs.isGeographic())
            std::replace_if(images.begin(), images.end(), std::not_fn(isOnGlobe), Point{undefined, undefined});
        Reprojection(run, plane.dataCrs, plane.crs).tryApply(images);
        places = images;
    }
    if (outline.exists()) placement.window = outline.in(plane);
    placement.isKept = run.compute(
        [&](const Progress& progress) {
            std::vector<bool> isKept(places.size());
            for (std::size_t i = 0; i < places.size(); ++i) {
                progress.checkCanceled();
                isKept[i] = isDefined(places[i].x + places[i].y) &&
                            (!placement.window || placement.window->shape.contains(places[i]));
            }
            return isKept;
        },
        0.005);
    return images;
}

void warnOfLosses(Run& run, const QString& layer, std::span<const Point> images, const Placement& placement) {
    const auto lost = static_cast<std::size_t>(std::count(placement.isKept.begin(), placement.isKept.end(), false));
    if (lost == images.size() && placement.window)
        refuseScarce(
            tr("No point of “%1” lies in the window. The points cover %2; the window covers %3. Check that they are "
               "of the same place, and their CRSs.",
               layer, shownBox(Box::around(images)), shownBox(placement.window->shape.bounds())));
    if (lost == images.size())
        refuse(tr("Some coordinates of “%1” cannot be transformed from %2. Check that this is its CRS.", layer,
                  placement.plane.dataCrs.userFriendlyIdentifier()));
    if (lost == 0) return;
    run.infer({layer, tr("points left out"), shown(lost),
               placement.window ? tr("they lie outside the window") : tr("they are not on the globe"),
               placement.window ? QString(param::window) : param::inputCrs});
    run.warn(placement.window
                 ? tr("Left out %1 of the %2 points, which lie outside the window.", lost, images.size())
                 : tr("Left out %1 of the %2 points, whose coordinates are not on the globe.", lost, images.size()));
}

auto globeUnit(const QgsCoordinateReferenceSystem& crs) {
    return crs.isGeographic() || crs.mapUnits() == compat::unknownUnit ? compat::meters : crs.mapUnits();
}

} // namespace

Placement placePoints(Run& run, const QString& layer, std::vector<Point>& places,
                      const QgsCoordinateReferenceSystem& crs, const WindowOutline& outline, bool findsRounding) {
    std::vector<Point> basis = outline.exists() ? nearOutline(run, places, crs, outline) : withoutStrays(places, crs);
    Placement placement{Plane::around(run, crs, basis)};
    std::vector<Point> images = layOut(run, places, outline, placement);
    if (outline.exists() &&
        std::find(placement.isKept.begin(), placement.isKept.end(), true) != placement.isKept.end()) {
        basis = std::vector<Point>();
        basis = placesWhere(places, [&](std::size_t i) { return placement.isKept[i]; });
        if (const Plane better = Plane::around(run, crs, basis); better.crs != placement.plane.crs) {
            placement.plane = better;
            images = layOut(run, places, outline, placement);
        }
    }
    placement.plane.describe(run, basis);
    if (findsRounding) placement.lattice = readLattice(run, basis);
    const bool hadStrays = !outline.exists() && basis.size() < places.size();
    if (hadStrays) {
        // Points across the antimeridian are far in degrees, but not on the plane.
        const std::span<const Point> laid = images.empty() ? places : images;
        basis = placesWhere(laid, [&](std::size_t i) { return placement.isKept[i]; });
        const std::vector<std::size_t> strays = findStrays(basis);
        for (std::size_t i = 0, kept = 0; i < places.size(); ++i)
            if (!placement.isKept[i] || std::binary_search(strays.begin(), strays.end(), kept++))
                placement.strays.push_back(i);
    }
    if (!images.empty()) places = std::move(images);
    warnOfLosses(run, layer, places, placement);
    return placement;
}

Placement placeOnGlobe(Run& run, const QString& layer, std::vector<Point>& places,
                       const QgsCoordinateReferenceSystem& crs) {
    const QgsCoordinateReferenceSystem degrees = degreesOf(crs);
    if (!crs.isValid() && !fitsGlobe(Box::around(places)))
        refuse(tr("Great circles need to know where the points are on the globe, and the layer “%1” has no usable CRS. "
                  "Set INPUT_CRS.",
                  layer));
    if (!crs.isValid())
        run.warn(tr("The layer “%1” has no CRS, and was taken to hold longitudes and latitudes.", layer));
    Placement placement{{crs.isValid() ? crs : degrees, degrees, QgsUnitTypes::toAbbreviatedString(globeUnit(crs))}};
    Reprojection(run, crs, degrees).tryApply(places);
    for (const Point place : places) placement.isKept.push_back(isDefined(place.x + place.y) && isOnGlobe(place));
    warnOfLosses(run, layer, places, placement);
    run.note(topic::measureDistance(),
             tr("great circles on a sphere of the Earth's mean radius, in %1", QgsUnitTypes::toString(globeUnit(crs))));
    return placement;
}

double globeRadius(const Plane& plane) {
    constexpr double meanRadius = (2 * 6378137 + 6356752.314245179) / 3;
    return meanRadius * QgsUnitTypes::fromUnitToUnitFactor(compat::meters, globeUnit(plane.dataCrs));
}

} // namespace semis
