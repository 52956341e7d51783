#pragma once

#include "processing/input/table/input_table.h"

namespace semis {

/// The columns of a table's coordinates. Where a name is repeated, each list has all its columns.
struct AxisColumns {
    QgsAttributeList x;
    QgsAttributeList y;
    QString evidence;
    /// For one column that holds both, as "48.86, 2.39": whether the latitude comes first.
    std::optional<bool> isLatitudeFirst;
};

/// By their names: usual ones first, then any that differ only by their axis, as LAMBERT_X and LAMBERT_Y. In a table
/// without a header, the first two columns of numbers. Each pair that would do equally well is listed.
std::vector<AxisColumns> findAxisColumns(const InputTable& table);

/// The two numbers of such a cell.
std::optional<Point> pairIn(const QString& cell);

/// The first column of pairs of degrees; no column if there is none. Refuses one whose order nothing tells.
AxisColumns findPairedColumn(const InputTable& table);

/// The column beside that of an axis that holds only its `letters`, such as N and S; -1 if there is none.
int hemisphereColumn(const InputTable& table, int axis, const QString& letters);

struct AxisOrder {
    bool isLatitudeFirst = false;
    QString evidence; ///< Empty if nothing tells.
};

/// For two columns of degrees that have no names.
AxisOrder orderOfDegrees(const InputTable& table, const AxisColumns& pair);

bool namesLongitude(const QString& field);
bool namesLatitude(const QString& field);

} // namespace semis
