#pragma once

#include "core/text/angle_text.h"
#include "processing/input/geometry/axis_names.h"
#include "processing/input/table/number_column.h"
#include "processing/projection/plane.h"

namespace semis {

/// X_FIELD, Y_FIELD, INPUT_CRS, MISSING_VALUES, SEPARATOR and ENCODING.
void declareCoordinates(Form& form);

/// Reads the places of a layer's rows, from their geometry or from two fields.
class Coordinates {
public:
    /// The layer of INPUT follows the coordinate parameters; others go by geometry and usual names alone.
    explicit Coordinates(const InputTable& table, bool followsParameters = true);

    bool usesGeometry() const { return !x_.exists(); }
    QgsAttributeList columns() const { return axes_.x + axes_.y + QgsAttributeList{eastWest_, northSouth_}; }

    /// The row's points: none if they are missing, several for a multipoint. The result lasts until the next call.
    const std::vector<Point>& read(const Row& row);

    /// Whether the row was left out as the total of those above it, which has been said.
    bool wasTotal(const Row& row) const { return row.number == above_.totalRow; }

    /// The layer's CRS, the one given for it, or WGS 84 for fields named or written as longitude and latitude.
    /// Invalid when there is none, or when a geographic one cannot hold `bounds`.
    QgsCoordinateReferenceSystem crsFor(const Box& bounds) const;

private:
    struct RowsAbove {
        qint64 count = 0;
        Point sum;
        Box bounds;
        qint64 totalRow = 0;
    };

    std::optional<Point> readFields(const Row& row);
    bool isTotal(const Row& row, Point place);
    std::optional<double> readAxis(const Row& row, NumberColumn& numbers, const QgsAttributeList& copies,
                                   Angle::Axis axis);

    const InputTable& table_;
    bool followsParameters_;
    AxisColumns axes_;
    NumberColumn x_;
    NumberColumn y_;
    int eastWest_ = -1; ///< The columns of the hemispheres, where the degrees have no sign.
    int northSouth_ = -1;
    bool hasAngles_ = false;
    RowsAbove above_;
    std::vector<Point> points_;
};

/// `crs`, unless it is geographic and `bounds` lie beyond the globe: then no CRS, with a warning.
QgsCoordinateReferenceSystem plausibleCrs(Run& run, const QString& layer, const QgsCoordinateReferenceSystem& crs,
                                          const Box& bounds);

void recordCrs(Run& run, const QString& layer, const QgsCoordinateReferenceSystem& crs, const QString& evidence,
               const QString& parameter);

/// For a layer beside the points. One without a CRS is taken to share theirs.
Reprojection ontoPlane(Run& run, const QString& layer, const QgsCoordinateReferenceSystem& crs, const Plane& plane);

/// The bounds by which to judge a CRS: without the places beyond the globe, if they are a minority far from the others.
Box boundsWithoutCodes(std::span<const Point> places);

} // namespace semis
