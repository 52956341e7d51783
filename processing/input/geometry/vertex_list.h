#pragma once

#include "processing/input/table/input_table.h"

namespace semis {

/// An outline given as a table of coordinates, or as points.
struct VertexOutline {
    QgsGeometry shape;
    QgsCoordinateReferenceSystem crs;
};

/// Joins the rows in order. A ring ends where it comes back to its first vertex, or where a column named like "part"
/// changes; a ring inside another is a hole. Refuses vertices whose order makes a ring cross itself.
VertexOutline readVertexList(InputTable& table);

} // namespace semis
