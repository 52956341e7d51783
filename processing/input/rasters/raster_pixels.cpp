#include "processing/input/rasters/raster_pixels.h"

#include "processing/input/geometry/polygons.h"
#include "processing/storage/gdal_errors.h"

#include <qgsrasterblock.h>

namespace semis {

RasterPixels::RasterPixels(Run& run, const RasterSource& source) : run_(run), source_(source) {
    if (source.provider) {
        bounds_ = toBox(source.provider->extent());
        columns_ = source.provider->xSize();
        rows_ = source.provider->ySize();
        bands_ = source.provider->bandCount();
    } else {
        openFile();
    }
    if (columns_ <= 0 || bands_ < 1)
        refuse(tr("The raster “%1” has no pixels of its own. Save it as a GeoTIFF first.", name()));
    if (source.crs) crs_ = *source.crs;
    run.infer({.layer = name(), .subject = tr("pixels"), .finding = tr("%1 by %2", columns_, rows_)});
}

void RasterPixels::openFile() {
    const GdalErrors quiet;
    file_ = openWithGdal(source_.uri, GDAL_OF_RASTER);
    if (!file_) refuseUnreadable(source_.uri);
    if (file_->GetRasterCount() == 0 || file_->GetGCPCount() > 0) return;
    columns_ = file_->GetRasterXSize();
    rows_ = file_->GetRasterYSize();
    crs_ = QgsCoordinateReferenceSystem::fromWkt(QString::fromUtf8(file_->GetProjectionRef()));
    for (GDALRasterBand* band : file_->GetBands()) {
        if (band->GetBand() > 1 && band->GetColorInterpretation() == GCI_AlphaBand)
            masks_.push_back(band);
        else
            ++bands_;
    }
    GDALRasterBand& first = *file_->GetRasterBand(1);
    if (first.GetMaskFlags() != GMF_ALL_VALID && first.GetMaskFlags() != GMF_NODATA)
        masks_.push_back(first.GetMaskBand());
    std::array<double, 6> placement{};
    if (file_->GetGeoTransform(placement.data()) != CE_None) placement = {0, 1, 0, 0, 0, -1};
    if (placement[2] == 0 && placement[4] == 0 && placement[1] > 0) {
        startsNorth_ = placement[5] < 0;
        bounds_ =
            Box::around(std::array{Point{placement[0], placement[3]},
                                   Point{placement[0] + columns_ * placement[1], placement[3] + rows_ * placement[5]}});
        return;
    }
    if (GDALInvGeoTransform(placement.data(), toFrame_.emplace().data()) == 0) refuseUnreadable(source_.uri);
    startsNorth_ = false;
    bounds_ = {0, 0, static_cast<double>(columns_), static_cast<double>(rows_)};
}

void RasterPixels::alignTable(const Box& window) {
    if (!file_ || QString(file_->GetDriverName()) != "XYZ") return;
    const Point half{bounds_.width() / columns_ / 2, bounds_.height() / rows_ / 2};
    const Box moved{bounds_.xMin + half.x, bounds_.yMin + half.y, bounds_.xMax + half.x, bounds_.yMax + half.y};
    const auto covers = [&](const Box& box) {
        const Box wide = box.grown(1e-3 * half.x);
        return wide.xMin <= window.xMin && wide.yMin <= window.yMin && wide.xMax >= window.xMax &&
               wide.yMax >= window.yMax;
    };
    const bool hasCorners = !covers(bounds_) && covers(moved);
    if (hasCorners) bounds_ = moved;
    run_.infer({.layer = name(),
                .subject = tr("coordinates"),
                .finding = hasCorners ? tr("the south-west corners of the cells") : tr("the centres of the cells"),
                .evidence = hasCorners ? tr("only so do they cover the window") : QString()});
    if (hasCorners)
        run_.warn(tr("The coordinates in “%1” were taken for the south-west corners of its cells, since only then do "
                     "they cover the window.",
                     name()));
}

Point RasterPixels::inFrame(Point place) const {
    if (!toFrame_) return place;
    const std::array<double, 6>& terms = *toFrame_;
    return {terms[0] + terms[1] * place.x + terms[2] * place.y, terms[3] + terms[4] * place.x + terms[5] * place.y};
}

std::vector<double> RasterPixels::readFromFile(int column, int row, int columns, int rows) const {
    const auto valuesOf = [&](GDALRasterBand& band) {
        const GdalErrors errors;
        std::vector<double> values(static_cast<std::size_t>(columns) * rows);
        const GSpacing line = GSpacing{columns} * static_cast<GSpacing>(sizeof(double));
        if (band.RasterIO(GF_Read, column, startsNorth_ ? rows_ - row - rows : row, columns, rows,
                          startsNorth_ ? &values[values.size() - columns] : values.data(), columns, rows, GDT_Float64,
                          sizeof(double), startsNorth_ ? -line : line, nullptr) != CE_None ||
            errors.any())
            refuseDamaged(name(), errors.first());
        return values;
    };
    GDALRasterBand& band = *file_->GetRasterBand(1);
    std::vector<double> values = valuesOf(band);
    int hasCode = 0;
    double code = band.GetNoDataValue(&hasCode);
    if (band.GetRasterDataType() == GDT_Float32)
        code = static_cast<float>(GDALAdjustValueToDataType(GDT_Float32, code, nullptr, nullptr));
    const double scale = band.GetScale();
    const double offset = band.GetOffset();
    for (double& value : values) {
        value = hasCode != 0 && source_.usesOwnNoData && value == code ? undefined : value * scale + offset;
        if (QgsRasterRange::contains(value, source_.noData)) value = undefined;
    }
    for (GDALRasterBand* mask : masks_) {
        const std::vector<double> opacities = valuesOf(*mask);
        for (std::size_t i = 0; i < values.size(); ++i)
            if (!(opacities[i] > 0)) values[i] = undefined;
    }
    return values;
}

std::vector<double> RasterPixels::readFromProvider(const Box& strip, int columns, int rows) const {
    const std::unique_ptr<QgsRasterBlock> block(source_.provider->block(1, toRectangle(strip), columns, rows));
    if (!block || !block->isValid() || block->isEmpty())
        refuse(tr("The layer “%1” could not be read: %2", name(), source_.provider->lastError()));
    std::vector<double> values;
    for (int row = rows - 1; row >= 0; --row)
        for (int column = 0; column < columns; ++column)
            values.push_back(block->isNoData(row, column) ? undefined : block->value(row, column));
    return values;
}

std::optional<Surface> RasterPixels::read(const Box& wanted) const {
    constexpr double margin = 4;
    const Point pixel{bounds_.width() / columns_, bounds_.height() / rows_};
    const Box range{std::max(std::floor((wanted.xMin - bounds_.xMin) / pixel.x) - margin, 0.0),
                    std::max(std::floor((wanted.yMin - bounds_.yMin) / pixel.y) - margin, 0.0),
                    std::min<double>(std::ceil((wanted.xMax - bounds_.xMin) / pixel.x) + margin, columns_),
                    std::min<double>(std::ceil((wanted.yMax - bounds_.yMin) / pixel.y) + margin, rows_)};
    if (!(range.width() > 0 && range.height() > 0)) return std::nullopt;
    checkLimit(range.area(), limits::pixels, tr("pixels"));
    const auto columns = static_cast<int>(range.width());
    const auto rows = static_cast<int>(range.height());
    Surface surface{Grid::regular({bounds_.xMin + range.xMin * pixel.x, bounds_.yMin + range.yMin * pixel.y,
                                   bounds_.xMin + range.xMax * pixel.x, bounds_.yMin + range.yMax * pixel.y},
                                  columns, rows),
                    {}};
    surface.values.reserve(surface.grid.size());
    const int rowsAtOnce = (1 << 22) / columns + 1;
    for (int first = 0; first < rows; first += rowsAtOnce) {
        run_.checkCanceled();
        const int count = std::min(rowsAtOnce, rows - first);
        const Box strip{surface.grid.xEdges.front(), surface.grid.yEdges[first], surface.grid.xEdges.back(),
                        surface.grid.yEdges[first + count]};
        const std::vector<double> values =
            file_ ? readFromFile(static_cast<int>(range.xMin), static_cast<int>(range.yMin) + first, columns, count)
                  : readFromProvider(strip, columns, count);
        surface.values.insert(surface.values.end(), values.begin(), values.end());
    }
    return surface;
}

} // namespace semis
