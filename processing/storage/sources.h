#pragma once

#include "processing/storage/location.h"
#include "processing/support/qgis_compat.h"

#include <qgsprocessingalgorithm.h>
#include <qgsrasterdataprovider.h>

#include <map>
#include <memory>
#include <optional>
#include <vector>

namespace semis {

/// A snapshot of a layer's rows as QGIS shows them, which any thread may read.
struct LayerView {
    std::shared_ptr<QgsAbstractFeatureSource> features;
    /// A layer opened for this run. It must go before `features`, or QGIS would keep its file open.
    std::shared_ptr<QgsVectorLayer> ownLayer;
    QgsFeatureRequest request; ///< The selection, the expression and the limit.
    QgsFields fields;
    QgsAttributeList keys;
    compat::WkbType wkbType = compat::noGeometry;
    QgsCoordinateReferenceSystem crs;
    QString provider;
    qint64 announcedRows = -1; ///< Negative when the source cannot say exactly.
    QString countingFault;     ///< A service may count by downloading, and keep the part that it got.
    qint64 fileRows = -1;      ///< What QGIS makes of a text file, before any filter.
    int fileFields = 0;        ///< Without the virtual and joined ones.
    bool choosesRows = false;  ///< By a selection, a filter or unsaved edits.
};

/// What was set on a layer made from a text file.
struct TextSettings {
    QString encoding;   ///< Empty: to be found.
    char separator = 0; ///< 0: to be found.
    int skippedLines = 0;
    bool isCustom = false; ///< Split by rules that only QGIS knows, such as a regular expression.
    bool isDelimitedText = false;
    QString xField;
    QString yField;
    QString wktField;
};

/// SEPARATOR and ENCODING, which overrule both the layer and the evidence.
struct GivenText {
    QString encoding;
    char separator = 0;
};

enum class InvalidShapes { Repair, LeaveOut, Refuse };

struct VectorSource {
    QString name;
    QString uri;
    QString path; ///< Empty unless the layer is a file.
    /// Absent for a file given by its path, which is opened only while it is read.
    std::optional<LayerView> view;
    std::optional<TextSettings> text;
    GivenText given;
    QStringList shownNames;  ///< Of the fields, as a dialog offers them.
    QString guessedEncoding; ///< Of a shapefile that declares none.
    InvalidShapes invalidShapes = InvalidShapes::Repair;
    int dimension = 0;        ///< 1 where lines are wanted, and 2 for polygons.
    bool isIteration = false; ///< One feature of a layer that QGIS iterates over.

    /// The same source with its view, unless it is a text file. Refuses one that cannot be opened. Of a file's
    /// several layers, it takes the first that has the wanted `dimension`.
    VectorSource opened(const QgsCoordinateTransformContext& context) const;

    QString chosenLayer; ///< By its dimension.
};

struct RasterSource {
    QString name;
    QString uri;                                     ///< For GDAL, unless there is a `provider`.
    std::shared_ptr<QgsRasterDataProvider> provider; ///< For a layer that GDAL does not read.
    std::optional<QgsCoordinateReferenceSystem> crs; ///< The layer's; absent for a path.
    QgsRasterRangeList noData;                       ///< Set on the layer.
    bool usesOwnNoData = true;
};

/// Thread-safe handles on every input of a run, taken on the thread that owns the layers.
struct Sources {
    Sources(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters, QgsProcessingContext& context);

    /// By parameter name; absent when the parameter is empty.
    std::map<QString, std::vector<VectorSource>> vectors;
    std::map<QString, std::vector<RasterSource>> rasters;
    std::map<QString, QgsCoordinateReferenceSystem> systems; ///< Of CRS and extent parameters.
    std::map<QString, QgsRectangle> extents;
    /// Every file and table that the inputs draw on, through joins and virtual layers too.
    std::vector<Location> touched;

    bool isIteration() const;
};

/// The values of a list parameter, or the lone value of another.
QVariantList itemsOf(const QVariant& value);
/// Whether a value is the path of an existing file, perhaps followed by options.
bool namesFile(const QVariant& value);

[[noreturn]] void refuseUnreadable(const QString& source);
[[noreturn]] void refuseDamaged(const QString& layer, const QString& symptom);

} // namespace semis
