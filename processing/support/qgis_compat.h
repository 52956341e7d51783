#pragma once

// The QGIS and Qt names that differ between releases. No other file tests a version.

#include <qgsconfig.h>
#include <qgsfield.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingparameters.h>
#include <qgsprocessingprovider.h>
#include <qgsprocessingutils.h>
#include <qgssymbollayer.h>
#include <qgsunittypes.h>
#include <qgswkbtypes.h>

namespace semis::compat {

#if _QGIS_VERSION_INT >= 33000
using WkbType = Qgis::WkbType;
using GeometryType = Qgis::GeometryType;
inline constexpr GeometryType points = GeometryType::Point;
inline constexpr GeometryType lines = GeometryType::Line;
inline constexpr GeometryType polygons = GeometryType::Polygon;
inline constexpr auto meters = Qgis::DistanceUnit::Meters;
inline constexpr auto unknownUnit = Qgis::DistanceUnit::Unknown;
#else
using WkbType = QgsWkbTypes::Type;
using GeometryType = QgsWkbTypes::GeometryType;
inline constexpr GeometryType points = QgsWkbTypes::PointGeometry;
inline constexpr GeometryType lines = QgsWkbTypes::LineGeometry;
inline constexpr GeometryType polygons = QgsWkbTypes::PolygonGeometry;
inline constexpr auto meters = QgsUnitTypes::DistanceMeters;
inline constexpr auto unknownUnit = QgsUnitTypes::DistanceUnknownUnit;
#endif
inline constexpr WkbType noGeometry = WkbType::NoGeometry;
inline constexpr WkbType point = WkbType::Point;
inline constexpr WkbType lineString = WkbType::LineString;
inline constexpr WkbType multiPolygon = WkbType::MultiPolygon;

#if _QGIS_VERSION_INT >= 33600
using SourceType = Qgis::ProcessingSourceType;
inline constexpr SourceType anyTable = SourceType::Vector;
inline constexpr SourceType anyGeometry = SourceType::VectorAnyGeometry;
inline constexpr SourceType pointLayer = SourceType::VectorPoint;
inline constexpr SourceType lineLayer = SourceType::VectorLine;
inline constexpr SourceType polygonLayer = SourceType::VectorPolygon;
inline constexpr SourceType rasterLayer = SourceType::Raster;
inline constexpr auto advanced = Qgis::ProcessingParameterFlag::Advanced;
inline constexpr auto optional = Qgis::ProcessingParameterFlag::Optional;
using NumberType = Qgis::ProcessingNumberParameterType;
inline constexpr auto anyField = Qgis::ProcessingFieldParameterDataType::Any;
inline constexpr auto skipInvalid = Qgis::InvalidGeometryCheck::SkipInvalid;
inline constexpr auto abortOnInvalid = Qgis::InvalidGeometryCheck::AbortOnInvalid;
inline constexpr auto ownGeometryCheck = Qgis::ProcessingFeatureSourceDefinitionFlag::OverrideDefaultGeometryCheck;
inline constexpr auto withoutGeometry = Qgis::FeatureRequestFlag::NoGeometry;
inline constexpr auto strokeColor = QgsSymbolLayer::Property::StrokeColor;
inline constexpr auto fullWkt = Qgis::CrsWktVariant::Preferred;
inline constexpr auto gdalWkt = Qgis::CrsWktVariant::PreferredGdal;
#else
using SourceType = QgsProcessing::SourceType;
inline constexpr SourceType anyTable = QgsProcessing::TypeVector;
inline constexpr SourceType anyGeometry = QgsProcessing::TypeVectorAnyGeometry;
inline constexpr SourceType pointLayer = QgsProcessing::TypeVectorPoint;
inline constexpr SourceType lineLayer = QgsProcessing::TypeVectorLine;
inline constexpr SourceType polygonLayer = QgsProcessing::TypeVectorPolygon;
inline constexpr SourceType rasterLayer = QgsProcessing::TypeRaster;
inline constexpr auto advanced = QgsProcessingParameterDefinition::FlagAdvanced;
inline constexpr auto optional = QgsProcessingParameterDefinition::FlagOptional;
using NumberType = QgsProcessingParameterNumber::Type;
inline constexpr auto anyField = QgsProcessingParameterField::Any;
inline constexpr auto skipInvalid = QgsFeatureRequest::GeometrySkipInvalid;
inline constexpr auto abortOnInvalid = QgsFeatureRequest::GeometryAbortOnInvalid;
inline constexpr auto ownGeometryCheck = QgsProcessingFeatureSourceDefinition::FlagOverrideDefaultGeometryCheck;
inline constexpr auto withoutGeometry = QgsFeatureRequest::NoGeometry;
inline constexpr auto strokeColor = QgsSymbolLayer::PropertyStrokeColor;
inline constexpr auto fullWkt = QgsCoordinateReferenceSystem::WKT_PREFERRED;
inline constexpr auto gdalWkt = QgsCoordinateReferenceSystem::WKT_PREFERRED_GDAL;
#endif
inline constexpr NumberType integerNumber = NumberType::Integer;
inline constexpr NumberType realNumber = NumberType::Double;

// QVariant::Type until 3.38, then QMetaType::Type. Their values are the same.
using FieldType = decltype(QgsField().type());
inline constexpr auto textField = static_cast<FieldType>(QMetaType::QString);
inline constexpr auto realField = static_cast<FieldType>(QMetaType::Double);
inline constexpr auto shortIntegerField = static_cast<FieldType>(QMetaType::Int);
inline constexpr auto dateField = static_cast<FieldType>(QMetaType::QDate);
inline constexpr auto timeField = static_cast<FieldType>(QMetaType::QTime);
inline constexpr auto dateTimeField = static_cast<FieldType>(QMetaType::QDateTime);
inline constexpr auto integerField = static_cast<FieldType>(QMetaType::LongLong);

#if QT_VERSION_MAJOR >= 6
inline QVariant nullOf(FieldType type) { return QVariant(QMetaType(type)); }
inline bool convert(QVariant& value, FieldType type) { return value.convert(QMetaType(type)); }
/// Qt 6 no longer calls a variant null for holding a null string or date.
inline bool isNull(const QVariant& value) { return QgsVariantUtils::isNull(value); }
#else
inline QVariant nullOf(FieldType type) { return {static_cast<QVariant::Type>(type)}; }
inline bool convert(QVariant& value, FieldType type) {
    return value.userType() == static_cast<int>(type) || value.convert(static_cast<int>(type));
}
inline bool isNull(const QVariant& value) { return value.isNull(); }
#endif

inline QString filterExpression([[maybe_unused]] const QgsProcessingFeatureSourceDefinition& source) {
#if _QGIS_VERSION_INT >= 33200
    return source.filterExpression;
#else
    return {};
#endif
}

/// From one value, or from the map of all the parameters.
template <class Value>
QStringList fieldNames(const QgsProcessingParameterDefinition* parameter, const Value& value,
                       QgsProcessingContext& context) {
#if _QGIS_VERSION_INT >= 33200
    return QgsProcessingParameters::parameterAsStrings(parameter, value, context);
#else
    return QgsProcessingParameters::parameterAsFields(parameter, value, context);
#endif
}

/// For QgsLayoutItemPicture, whose header only the desktop needs.
template <class Picture> constexpr auto svgPicture() {
#if _QGIS_VERSION_INT >= 33800
    return Qgis::PictureFormat::SVG;
#else
    return Picture::FormatSVG;
#endif
}

template <class Parent> Parent parentOfDialog(QWidget* (QgsProcessingAlgorithm::*)(Parent) const);
/// A QWidget at first, and a QMainWindow from QGIS 4.2 on.
using DialogParent = decltype(parentOfDialog(&QgsProcessingAlgorithm::createCustomParametersWidget));

/// A provider that offers the raster formats that Semis writes.
class RasterProvider : public QgsProcessingProvider {
public:
#if _QGIS_VERSION_INT >= 39900
    using Formats = decltype(std::declval<QgsProcessingProvider>().supportedOutputRasterLayerFormatAndExtensions());
    Formats supportedOutputRasterLayerFormatAndExtensions() const override {
        return {{"GTiff", "tif"}, {"GTiff", "tiff"}, {"AAIGrid", "asc"}, { "HFA", "img" }};
    }
#else
    QStringList supportedOutputRasterLayerExtensions() const override { return {"tif", "tiff", "asc", "img"}; }
#endif
};

} // namespace semis::compat
