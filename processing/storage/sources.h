#pragma once

#include <qgsprocessingalgorithm.h>
#include <qgsrasterdataprovider.h>

#include <map>
#include <memory>
#include <vector>

namespace semis {

struct VectorSource {
    QString name;
    std::shared_ptr<QgsProcessingFeatureSource> features; ///< Null for a text file that QGIS cannot open.
    QString path;                                         ///< Empty unless the layer is a file.
    QString layerName;                                    ///< Within the file, if it was given.
    bool isWholeFile = false;                             ///< No selection, filter or edit changes what the file says.
};

struct RasterSource {
    QString name;
    std::shared_ptr<QgsRasterDataProvider> provider;
    QgsCoordinateReferenceSystem crs;
    QString path;
};

/// Thread-safe handles on every input of a run, taken on the thread that owns the layers.
struct Sources {
    Sources(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters, QgsProcessingContext& context);

    /// By parameter name; absent when the parameter is empty.
    std::map<QString, std::vector<VectorSource>> vectors;
    std::map<QString, std::vector<RasterSource>> rasters;
    std::map<QString, QgsCoordinateReferenceSystem> systems; ///< Of CRS and extent parameters.
    std::map<QString, QgsRectangle> extents;
};

/// Whether a parameter's value is more than nothing.
bool isGiven(const QVariant& value);

} // namespace semis
