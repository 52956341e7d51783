#pragma once

#include "processing/input/points/point_input.h"
#include "processing/output/table_writer.h"

namespace semis {

/// Writes some of the pattern's `points` in input order, with their attributes and then `cells(i)` for the i-th of
/// them. The input has kept its rows. The individuals that one row counts at one place are written once.
void writePoints(Run& run, const PointInput& input, const QString& output, const Columns& columns,
                 std::span<const std::uint32_t> points, const std::function<QVariantList(std::size_t)>& cells,
                 const QString& title, const std::function<Style(compat::GeometryType)>& style);

/// For each row that writePoints writes, the position of its point in `points`.
std::vector<std::size_t> inInputOrder(const PointInput& input, std::span<const std::uint32_t> points);

/// A feature at a place of the plane, in the CRS of the data.
QgsFeature featureAt(Point place, const Reprojection& toData);

} // namespace semis
