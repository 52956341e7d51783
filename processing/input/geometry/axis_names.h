#pragma once

#include "processing/input/table/input_table.h"

namespace semis {

/// The columns of a table's coordinates. Where a name is repeated, each list has all its columns.
struct AxisColumns {
    QgsAttributeList x;
    QgsAttributeList y;
    QString evidence;
};

/// By their names: usual ones first, then any that differ only by their axis, as LAMBERT_X and LAMBERT_Y. In a table
/// without a header, the first two columns of numbers. Each pair that would do equally well is listed.
std::vector<AxisColumns> findAxisColumns(const InputTable& table);

struct AxisOrder {
    bool isLatitudeFirst = false;
    QString evidence; ///< Empty if nothing tells.
};

/// For two columns of degrees that have no names.
AxisOrder orderOfDegrees(const InputTable& table, const AxisColumns& pair);

bool namesLongitude(const QString& field);
bool namesLatitude(const QString& field);

} // namespace semis
