#pragma once

#include "core/intensity/surface.h"
#include "processing/framework/run.h"
#include "processing/storage/files.h"

namespace semis {

/// The first band of a raster. A pixel is undefined where it is no-data, masked or transparent.
///
/// Pixels lie in a frame whose axes follow their rows and columns. That is the raster's CRS, unless it is rotated.
class RasterPixels {
public:
    RasterPixels(Run& run, const RasterSource& source);

    const QString& name() const { return source_.name; }
    const QgsCoordinateReferenceSystem& crs() const { return crs_; }
    /// Without any alpha band.
    int bandCount() const { return bands_; }
    bool isRotated() const { return toFrame_.has_value(); }
    /// From the raster's CRS.
    Point inFrame(Point place) const;
    const Box& bounds() const { return bounds_; }

    /// A table of quadrats gives their south-west corners as often as their centres, and only the `window` tells which.
    void alignTable(const Box& window);

    /// The pixels that meet `wanted`, and a few around them; none if it lies elsewhere.
    std::optional<Surface> read(const Box& wanted) const;

private:
    void openFile();
    /// Each gives whole rows of the range, from the south.
    std::vector<double> readFromFile(int column, int row, int columns, int rows) const;
    std::vector<double> readFromProvider(const Box& strip, int columns, int rows) const;

    Run& run_;
    const RasterSource& source_;
    GDALDatasetUniquePtr file_;
    QgsCoordinateReferenceSystem crs_;
    Box bounds_;
    int columns_ = 0;
    int rows_ = 0;
    int bands_ = 0;
    bool startsNorth_ = true;
    std::optional<std::array<double, 6>> toFrame_;
    std::vector<GDALRasterBand*> masks_;
};

} // namespace semis
