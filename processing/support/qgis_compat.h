#pragma once

// The QGIS and Qt names that later releases change, as of QGIS 3.22.

#include <qgsconfig.h>
#include <qgsfield.h>
#include <qgsprocessingparameters.h>
#include <qgsprocessingutils.h>
#include <qgsunittypes.h>
#include <qgswkbtypes.h>

namespace semis::compat {

using WkbType = QgsWkbTypes::Type;
inline constexpr WkbType noGeometry = QgsWkbTypes::NoGeometry;
inline constexpr WkbType point = QgsWkbTypes::Point;
inline constexpr WkbType multiPolygon = QgsWkbTypes::MultiPolygon;

using GeometryType = QgsWkbTypes::GeometryType;
inline constexpr GeometryType points = QgsWkbTypes::PointGeometry;
inline constexpr GeometryType polygons = QgsWkbTypes::PolygonGeometry;

using SourceType = QgsProcessing::SourceType;
inline constexpr SourceType anyTable = QgsProcessing::TypeVector;
inline constexpr SourceType anyGeometry = QgsProcessing::TypeVectorAnyGeometry;
inline constexpr SourceType pointLayer = QgsProcessing::TypeVectorPoint;
inline constexpr SourceType polygonLayer = QgsProcessing::TypeVectorPolygon;
inline constexpr SourceType rasterLayer = QgsProcessing::TypeRaster;

inline constexpr auto advanced = QgsProcessingParameterDefinition::FlagAdvanced;
inline constexpr auto optional = QgsProcessingParameterDefinition::FlagOptional;
inline constexpr auto integerNumber = QgsProcessingParameterNumber::Integer;
inline constexpr auto realNumber = QgsProcessingParameterNumber::Double;
inline constexpr auto anyField = QgsProcessingParameterField::Any;
inline constexpr auto skipInvalid = QgsFeatureRequest::GeometrySkipInvalid;
inline constexpr auto abortOnInvalid = QgsFeatureRequest::GeometryAbortOnInvalid;
inline constexpr auto ownGeometryCheck = QgsProcessingFeatureSourceDefinition::FlagOverrideDefaultGeometryCheck;
inline constexpr auto withoutGeometry = QgsFeatureRequest::NoGeometry;

using FieldType = QVariant::Type;
inline constexpr FieldType textField = QVariant::String;
inline constexpr FieldType realField = QVariant::Double;
inline constexpr FieldType shortIntegerField = QVariant::Int;
inline constexpr FieldType dateField = QVariant::Date;
inline constexpr FieldType timeField = QVariant::Time;
inline constexpr FieldType dateTimeField = QVariant::DateTime;
inline constexpr FieldType integerField = QVariant::LongLong;

inline QVariant nullOf(FieldType type) { return {type}; }
inline bool convert(QVariant& value, FieldType type) {
    return value.type() == type || value.convert(static_cast<int>(type));
}

inline constexpr auto meters = QgsUnitTypes::DistanceMeters;
inline constexpr auto unknownUnit = QgsUnitTypes::DistanceUnknownUnit;

inline QString filterExpression([[maybe_unused]] const QgsProcessingFeatureSourceDefinition& source) {
#if _QGIS_VERSION_INT >= 33200
    return source.filterExpression;
#else
    return {};
#endif
}

} // namespace semis::compat
