#include "processing/input/rasters/raster_input.h"

#include "core/support/columns.h"
#include "core/text/missing_codes.h"
#include "processing/input/rasters/raster_pixels.h"
#include "processing/support/topics.h"

#include <set>

namespace semis {
namespace {

[[noreturn]] void refuseElsewhere(const RasterPixels& raster, const Box& wanted) {
    refuseScarce(
        tr("The raster “%1” has no data in the window. It covers %2; the window covers %3. Check that they are of "
           "the same place, and their CRSs.",
           raster.name(), shownBox(raster.bounds()), shownBox(wanted)));
}

enum class RasterUse { Covariate, Quantity, Classes };

Surface readPixels(const RasterPixels& raster, const Box& wanted, RasterUse use) {
    std::optional<Surface> surface = raster.read(wanted);
    if (!surface) refuseElsewhere(raster, wanted);
    surface->holdsClasses = use == RasterUse::Classes;
    return std::move(*surface);
}

Surface resampled(Run& run, const RasterPixels& raster, const Reprojection& toRaster, const Window& window,
                  RasterUse use) {
    const Box& bounds = window.bounds();
    constexpr double mostCells = 4e6;
    const auto toFrame = [&](std::vector<Point>& places) {
        for (Point& place : places) place = raster.inFrame(place);
    };
    std::vector<Point> images = Grid::regular(bounds, 32, 32).nodes();
    toRaster.apply(images);
    toFrame(images);
    const Box wanted = Box::around(images);
    const Surface source = readPixels(raster, wanted, use);
    const double cells = std::clamp(9 * wanted.area() / source.grid.box(0).area(), 40'000.0, mostCells);
    const double side = std::sqrt(bounds.area() / cells);
    Surface surface{Grid::regular(bounds, static_cast<std::size_t>(std::ceil(bounds.width() / side)),
                                  static_cast<std::size_t>(std::ceil(bounds.height() / side))),
                    {},
                    source.holdsClasses};
    images = surface.grid.centers();
    toRaster.tryApply(images);
    toFrame(images);
    surface.values = columnOf(images, [&](Point image) { return source.at(image); });
    // The raster's own pixels on the rim of the window are those to fill, and they are wider than these cells.
    const double rim = 2 * std::sqrt(source.grid.box(0).area() * bounds.area() / wanted.area());
    for (std::size_t cell = 0; cell < images.size(); ++cell) {
        run.checkCanceled();
        if (!isDefined(surface.values[cell]) && isDefined(images[cell].x) &&
            raster.bounds().squaredDistanceTo(images[cell]) <= source.grid.box(0).area() &&
            window.clearance(surface.grid.box(cell).center(), rim) < rim)
            surface.values[cell] = source.nearestData(source.grid.cellOf(images[cell]));
    }
    run.info(tr("The raster “%1” is rotated or in another CRS, and was resampled on cells of side %2.", raster.name(),
                shown(side, 3)));
    return surface;
}

/// Two values are an indicator, which a slope suits.
void warnOfClasses(Run& run, const QString& name, const Surface& surface) {
    constexpr std::size_t mostClasses = 12;
    std::set<double> values;
    for (const double value : surface.values)
        if (isDefined(value) &&
            (value != std::round(value) || (values.insert(value).second && values.size() > mostClasses)))
            return;
    if (values.size() > 2)
        run.warn(tr("The raster “%1” has only %2 whole values, so it may hold classes, but it was fitted as a "
                    "quantity. If they are classes, give it in CLASS_RASTERS.",
                    name, values.size()));
}

Surface surfaceOf(Run& run, RasterPixels& raster, const Plane& plane, const Window& window, RasterUse use) {
    const Reprojection toRaster(run, plane.crs, raster.crs().isValid() ? raster.crs() : plane.dataCrs);
    if (!toRaster.moves()) raster.alignTable(window.bounds());
    Surface surface = toRaster.moves() || raster.isRotated() ? resampled(run, raster, toRaster, window, use)
                                                             : readPixels(raster, window.bounds(), use);
    if (use == RasterUse::Covariate) warnOfClasses(run, raster.name(), surface);
    if (raster.bandCount() > 1)
        run.warn(tr("The raster “%1” has %2 bands, of which the first was used.", raster.name(), raster.bandCount()));
    if (const std::size_t filled = surface.fillRim(window); filled > 0)
        run.info(tr(
            "The raster “%1” has no data on %2 pixels that straddle the boundary. They took their neighbours' values.",
            raster.name(), filled));
    const std::vector<double> areas = surface.grid.coverage(window);
    double covered = 0;
    ExtremeValues extremes;
    for (std::size_t cell = 0; cell < areas.size(); ++cell) {
        if (!isDefined(surface.values[cell]) || areas[cell] == 0) continue;
        covered += areas[cell];
        extremes.add(surface.values[cell]);
    }
    for (const double code : extremes.likelyCodes())
        run.warn(tr("The raster “%1”: %2 lies far from all the other values, and was used like them. If it stands for "
                    "a missing "
                    "value, set it as the raster's no-data value.",
                    raster.name(), shown(code, 12)));
    if (covered == 0) refuseElsewhere(raster, window.bounds());
    if (const double bare = 1 - covered / window.area(); bare > 1e-6)
        run.warn(tr("The raster “%1” has no data on %2% of the window, which is taken to hold no point.", raster.name(),
                    shown(100 * bare, 2)));
    return surface;
}

/// On the cells that have an area.
void requireIntensities(const RasterPixels& raster, const Surface& surface, std::span<const double> areas) {
    bool hasPositive = false;
    for (std::size_t cell = 0; cell < areas.size(); ++cell) {
        const double value = areas[cell] > 0 ? surface.values[cell] : 0;
        if (value < 0 || value > limits::magnitude)
            refuse(tr("The raster “%1” holds %2, which cannot be an intensity. If it stands for a missing value, set "
                      "it as the raster's no-data value.",
                      raster.name(), value));
        hasPositive = hasPositive || value > 0;
    }
    if (!hasPositive) refuse(tr("The raster “%1” is 0 all over the window.", raster.name()));
}

} // namespace

Surface readCovariate(Run& run, const RasterSource& source, const Plane& plane, const Window& window) {
    RasterPixels raster(run, source);
    return surfaceOf(run, raster, plane, window, RasterUse::Covariate);
}

Surface readClassPixels(Run& run, const RasterSource& source, const Plane& plane, const Window& window,
                        bool holdsClasses) {
    RasterPixels raster(run, source);
    return surfaceOf(run, raster, plane, window, holdsClasses ? RasterUse::Classes : RasterUse::Quantity);
}

Surface readIntensity(Run& run, const QString& parameter, const Plane& plane, const Window& window) {
    RasterPixels raster(run, run.sources().rasters.at(parameter).front());
    Surface surface = surfaceOf(run, raster, plane, window, RasterUse::Quantity);
    requireIntensities(raster, surface, surface.grid.coverage(window));
    const auto unit = raster.crs().isGeographic() ? compat::meters : raster.crs().mapUnits();
    if (const double factor = square(QgsUnitTypes::fromUnitToUnitFactor(plane.crs.mapUnits(), unit)); factor != 1) {
        for (double& value : surface.values) value *= factor;
        run.info(tr("The intensities of “%1” were read in %2, the unit of its CRS, and converted.", raster.name(),
                    QgsUnitTypes::toString(unit)));
    }
    run.note(topic::intensity(), raster.name());
    return surface;
}

Surface readThinning(Run& run, const QString& parameter, const Plane& plane, const Window& window, double margin) {
    RasterPixels raster(run, run.sources().rasters.at(parameter).front());
    const Reprojection toRaster(run, plane.crs, raster.crs().isValid() ? raster.crs() : plane.dataCrs);
    // Resampling leaves no data beyond the raster, where its nearest pixel should hold.
    Surface surface = toRaster.moves() || raster.isRotated()
                          ? surfaceOf(run, raster, plane, window, RasterUse::Quantity)
                          : readPixels(raster, window.bounds().grown(margin), RasterUse::Quantity);
    requireIntensities(raster, surface, std::vector<double>(surface.values.size(), 1));
    return surface;
}

std::vector<double> valuesAt(const Surface& surface, const QString& rasterName, std::span<const Point> places) {
    std::vector<double> values = columnOf(places, [&](Point place) { return surface.at(place); });
    if (const auto first = std::find_if_not(values.begin(), values.end(), isDefined); first != values.end()) {
        const Point place = places[first - values.begin()];
        refuse(tr("Points on no-data in the raster “%1”: %2, starting at (%3, %4). Fill the raster there, or cut those "
                  "parts out of the window.",
                  rasterName, std::count_if(first, values.end(), std::not_fn(isDefined)), shown(place.x, 8),
                  shown(place.y, 8)));
    }
    return values;
}

} // namespace semis
