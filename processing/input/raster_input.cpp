#include "processing/input/raster_input.h"

#include "core/support/columns.h"
#include "processing/input/polygons.h"

#include <qgsrasterblock.h>

namespace semis {
namespace {

[[noreturn]] void refuseElsewhere(const RasterSource& raster, const Box& wanted) {
    refuse(tr("The raster “%1” has no data in the window. It covers %2; the window covers %3. Check that they are of "
              "the same place, and their CRSs.",
              raster.name, shownBox(toBox(raster.provider->extent())), shownBox(wanted)));
}

/// The pixels that meet `wanted`, and a few around them.
Surface readPixels(Run& run, const RasterSource& raster, const Box& wanted) {
    constexpr double margin = 4;
    QgsRasterDataProvider& provider = *raster.provider;
    if (provider.xSize() <= 0 || provider.bandCount() < 1)
        refuse(tr("The raster “%1” has no pixels of its own. Save it as a GeoTIFF first.", raster.name));
    const Box whole = toBox(provider.extent());
    const Point pixel{whole.width() / provider.xSize(), whole.height() / provider.ySize()};
    const Box range{std::max(std::floor((wanted.xMin - whole.xMin) / pixel.x) - margin, 0.0),
                    std::max(std::floor((wanted.yMin - whole.yMin) / pixel.y) - margin, 0.0),
                    std::min<double>(std::ceil((wanted.xMax - whole.xMin) / pixel.x) + margin, provider.xSize()),
                    std::min<double>(std::ceil((wanted.yMax - whole.yMin) / pixel.y) + margin, provider.ySize())};
    if (!(range.width() > 0 && range.height() > 0)) refuseElsewhere(raster, wanted);
    checkLimit(range.area(), limits::pixels, tr("pixels"));
    const auto columns = static_cast<int>(range.width());
    const auto rows = static_cast<int>(range.height());
    Surface surface{Grid::regular({whole.xMin + range.xMin * pixel.x, whole.yMin + range.yMin * pixel.y,
                                   whole.xMin + range.xMax * pixel.x, whole.yMin + range.yMax * pixel.y},
                                  columns, rows),
                    {}};
    surface.values.reserve(surface.grid.size());
    const int rowsAtOnce = (1 << 22) / columns + 1;
    for (int first = 0; first < rows; first += rowsAtOnce) {
        run.checkCanceled();
        const int count = std::min(rowsAtOnce, rows - first);
        const Box strip{surface.grid.xEdges.front(), surface.grid.yEdges[first], surface.grid.xEdges.back(),
                        surface.grid.yEdges[first + count]};
        const std::unique_ptr<QgsRasterBlock> block(provider.block(1, toRectangle(strip), columns, count));
        if (!block || !block->isValid() || block->isEmpty())
            refuse(tr("The layer “%1” could not be read: %2", raster.name, provider.lastError()));
        for (int row = count - 1; row >= 0; --row)
            for (int column = 0; column < columns; ++column)
                surface.values.push_back(block->isNoData(row, column) ? undefined : block->value(row, column));
    }
    return surface;
}

Surface resampled(Run& run, const RasterSource& raster, const Reprojection& toRaster, const Window& window) {
    const Box& bounds = window.bounds();
    constexpr double mostCells = 4e6;
    std::vector<Point> images = Grid::regular(bounds, 32, 32).nodes();
    toRaster.apply(images);
    const Box wanted = Box::around(images);
    const Surface source = readPixels(run, raster, wanted);
    const double cells = std::clamp(9 * wanted.area() / source.grid.box(0).area(), 40'000.0, mostCells);
    const double side = std::sqrt(bounds.area() / cells);
    Surface surface{Grid::regular(bounds, static_cast<std::size_t>(std::ceil(bounds.width() / side)),
                                  static_cast<std::size_t>(std::ceil(bounds.height() / side))),
                    {}};
    images = surface.grid.centers();
    toRaster.tryApply(images);
    surface.values = columnOf(images, [&](Point image) { return source.at(image); });
    // The raster's own pixels on the rim of the window are those to fill, and they are wider than these cells.
    const double rim = 2 * std::sqrt(source.grid.box(0).area() * bounds.area() / wanted.area());
    for (std::size_t cell = 0; cell < images.size(); ++cell) {
        run.checkCanceled();
        if (!isDefined(surface.values[cell]) && isDefined(images[cell].x) &&
            window.clearance(surface.grid.box(cell).center(), rim) < rim)
            surface.values[cell] = source.nearestData(source.grid.cellOf(images[cell]));
    }
    run.info(
        tr("The raster “%1” is in another CRS, and was resampled on cells of side %2.", raster.name, shown(side, 3)));
    return surface;
}

} // namespace

Surface readSurface(Run& run, const RasterSource& raster, const Plane& plane, const Window& window) {
    const Reprojection toRaster(run, plane.crs, raster.crs.isValid() ? raster.crs : plane.dataCrs);
    Surface surface =
        toRaster.moves() ? resampled(run, raster, toRaster, window) : readPixels(run, raster, window.bounds());
    if (raster.provider->bandCount() > 1)
        run.warn(tr("The raster “%1” has %2 bands, of which the first was used.", raster.name,
                    raster.provider->bandCount()));
    if (const std::size_t filled = surface.fillRim(window); filled > 0)
        run.info(tr("The raster “%1” has no data on %2 pixels that straddle the boundary. They took the mean of their "
                    "neighbours.",
                    raster.name, filled));
    const std::vector<double> areas = surface.grid.coverage(window);
    double covered = 0;
    for (std::size_t cell = 0; cell < areas.size(); ++cell)
        covered += isDefined(surface.values[cell]) ? areas[cell] : 0;
    if (covered == 0) refuseElsewhere(raster, window.bounds());
    if (const double bare = 1 - covered / window.area(); bare > 1e-6)
        run.warn(tr("The raster “%1” has no data on %2% of the window, which is taken to hold no point.", raster.name,
                    shown(100 * bare, 2)));
    return surface;
}

Surface readIntensity(Run& run, const QString& parameter, const Plane& plane, const Window& window) {
    const RasterSource& raster = run.sources().rasters.at(parameter).front();
    Surface surface = readSurface(run, raster, plane, window);
    const std::vector<double> areas = surface.grid.coverage(window);
    bool hasPositive = false;
    for (std::size_t cell = 0; cell < areas.size(); ++cell) {
        const double value = areas[cell] > 0 ? surface.values[cell] : 0;
        if (value < 0 || value > limits::magnitude)
            refuse(tr("The raster “%1” holds %2, which cannot be an intensity. If it stands for a missing value, set "
                      "it as the raster's no-data value.",
                      raster.name, value));
        hasPositive = hasPositive || value > 0;
    }
    if (!hasPositive) refuse(tr("The raster “%1” is 0 all over the window.", raster.name));
    const auto unit = raster.crs.isGeographic() ? compat::meters : raster.crs.mapUnits();
    if (const double factor = square(QgsUnitTypes::fromUnitToUnitFactor(plane.crs.mapUnits(), unit)); factor != 1) {
        for (double& value : surface.values) value *= factor;
        run.info(tr("The intensities of “%1” were read in %2, the unit of its CRS, and converted.", raster.name,
                    QgsUnitTypes::toString(unit)));
    }
    run.note(tr("Intensity"), raster.name);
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
