#include "processing/output/raster_writer.h"

#include "core/support/columns.h"
#include "processing/output/style.h"
#include "processing/storage/files.h"
#include "processing/storage/gdal_errors.h"
#include "processing/storage/watched_disk.h"
#include "processing/support/qgis_compat.h"

#include <gdal_alg.h>
#include <gdal_priv.h>
#include <qgsrasterfilewriter.h>

namespace semis {
namespace {

constexpr double noData = -9999;

/// Nothing where the data's CRS would tear the surface, as across the antimeridian.
std::optional<Surface> inDataCrs(Run& run, const Surface& surface, const Plane& plane) {
    const Grid probes = Grid::regular(surface.grid.bounds(), 16, 16);
    std::vector<Point> places = probes.nodes();
    Reprojection(run, plane.crs, plane.dataCrs).tryApply(places);
    const Box bounds = Box::around(places);
    for (std::size_t i = 1; i < places.size(); ++i)
        if (i % probes.xEdges.size() != 0 && !(std::abs(places[i].x - places[i - 1].x) < bounds.width() / 2))
            return std::nullopt;
    Surface image{Grid::regular(bounds, surface.grid.columns(), surface.grid.rows()), {}};
    places = image.grid.centers();
    Reprojection(run, plane.dataCrs, plane.crs).tryApply(places);
    image.values = columnOf(places, [&](Point place) { return surface.at(place); });
    return image;
}

GDALDatasetUniquePtr inMemory(Run& run, const Surface& surface, const QgsCoordinateReferenceSystem& crs) {
    const auto columns = static_cast<int>(surface.grid.columns());
    const auto rows = static_cast<int>(surface.grid.rows());
    GDALDatasetUniquePtr dataset(
        GetGDALDriverManager()->GetDriverByName("MEM")->Create("", columns, rows, 1, GDT_Float32, nullptr));
    if (!dataset) throw std::bad_alloc();
    const Box bounds = surface.grid.bounds();
    std::array<double, 6> placement{bounds.xMin, bounds.width() / columns, 0, bounds.yMax, 0, -bounds.height() / rows};
    dataset->SetGeoTransform(placement.data());
    if (crs.isValid()) dataset->SetProjection(crs.toWkt(compat::gdalWkt).toUtf8().constData());
    GDALRasterBand* band = dataset->GetRasterBand(1);
    band->SetNoDataValue(noData);
    for (int row = 0; row < rows; ++row) {
        run.checkCanceled();
        std::vector<double> line = columnOf(std::span(surface.values).subspan(row * surface.grid.columns(), columns),
                                            [](double value) { return isDefined(value) ? value : noData; });
        if (band->RasterIO(GF_Write, 0, rows - 1 - row, columns, 1, line.data(), columns, 1, GDT_Float64, 0, 0,
                           nullptr) != CE_None)
            throw std::bad_alloc();
    }
    return dataset;
}

void stageRaster(Run& run, const QString& output, GDALDataset& source) {
    const Destination& destination = run.outputs().at(output);
    GDALDriver* driver = GetGDALDriverManager()->GetDriverByName(
        QgsRasterFileWriter::driverForExtension(destination.format()).toUtf8().constData());
    const QString path = run.outputs().stage(output);
    const GdalErrors errors;
    const WatchedDisk disk;
    const GDALProgressFunc goesOn = [](double, const char*, void* own) {
        return static_cast<Run*>(own)->isCanceled() ? 0 : 1;
    };
    const bool isCopied =
        driver && GDALDatasetUniquePtr(driver->CreateCopy(WatchedDisk::pathTo(path).toUtf8().constData(), &source, TRUE,
                                                          nullptr, goesOn, &run));
    run.checkCanceled();
    const GDALDatasetUniquePtr copy = isCopied ? openWithGdal(path, GDAL_OF_RASTER) : nullptr;
    bool isWhole = copy && copy->GetRasterCount() > 0 && !disk.hasFailed();
    for (int row = 0; isWhole && row < source.GetRasterYSize(); ++row) {
        run.checkCanceled();
        const auto checksumOf = [&](GDALDataset& file) {
            return GDALChecksumImage(GDALRasterBand::ToHandle(file.GetRasterBand(1)), 0, row, source.GetRasterXSize(),
                                     1);
        };
        isWhole = checksumOf(*copy) == checksumOf(source);
    }
    if (!isWhole || errors.any()) refuseUnwritable(destination.text, errors.first());
}

} // namespace

void writeRaster(Run& run, const QString& output, const QString& title, const Surface& surface, const Plane& plane) {
    if (!run.wants(output)) return;
    const std::optional<Surface> image = plane.isProjected() ? inDataCrs(run, surface, plane) : std::nullopt;
    if (plane.isProjected() && !image)
        run.warn(
            tr("The window lies across an edge of its CRS, so the raster stays in the local equal-area projection."));
    const GDALDatasetUniquePtr source = inMemory(run, image ? *image : surface, image ? plane.dataCrs : plane.crs);
    stageRaster(run, output, *source);
    double low = infinity;
    double high = 0;
    for (const double value : surface.values)
        std::tie(low, high) = std::pair(std::fmin(low, value), std::fmax(high, value));
    present(run, output, run.outputs().at(output).text, title, rasterStyle(std::min(low, high), high, plane.unit),
            plane.crs.isValid());
}

} // namespace semis
