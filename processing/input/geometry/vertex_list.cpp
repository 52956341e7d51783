#include "processing/input/geometry/vertex_list.h"

#include "processing/input/geometry/coordinates.h"
#include "processing/input/geometry/polygons.h"

namespace semis {
namespace {

QgsAttributeList partColumns(const InputTable& table) {
    QgsAttributeList columns;
    for (const char* name :
         {"part", "ring", "piece", "polygon", "group", "hole", "vertex_part", "vertex_part_ring", "L1", "L2", "L3"})
        if (const int column = table.findField(name); column >= 0) columns << column;
    return columns;
}

QgsGeometry shapeOf(const InputTable& table, const Ring& ring, qint64 firstRow) {
    QgsGeometry shape = toGeometry({{ring, {}}});
    if (ring.size() >= 3 && shape.isGeosValid()) return shape;
    // The corners of a plot are often listed row by row, and can then be joined in one way only.
    QgsGeometry hull = shape.convexHull();
    if (hull.type() != compat::polygons || hull.constGet()->nCoordinates() != std::ssize(ring) + 1)
        refuse(tr(
            "The window “%1” has no polygons, and from row %2 its points do not go round an outline. List the vertices "
            "in order, or give a polygon layer.",
            table.name(), firstRow));
    table.run().warn(
        tr("The corners of the window “%1” are not in order, and were joined around their outside.", table.name()));
    return hull;
}

} // namespace

VertexOutline readVertexList(InputTable& table) {
    Coordinates coordinates(table, false);
    const QgsAttributeList parts = partColumns(table);
    table.read(coordinates.columns() + parts, coordinates.usesGeometry());
    QgsGeometry outline;
    Box bounds;
    Ring ring;
    qint64 firstRow = 1;
    const auto closeRing = [&] {
        if (ring.empty()) return;
        const QgsGeometry shape = shapeOf(table, std::exchange(ring, {}), firstRow);
        outline = outline.isNull() ? shape : outline.symDifference(shape);
    };
    table.forEachRow([&](const Row& row) {
        const std::vector<Point>& vertices = coordinates.read(row);
        const auto changes = [&](int column) { return row.value(column) != Row{table, row.number - 1}.value(column); };
        // As in R, a row without coordinates parts two rings.
        if (vertices.empty() || (!ring.empty() && std::any_of(parts.begin(), parts.end(), changes))) closeRing();
        for (const Point vertex : vertices) {
            bounds.include(vertex);
            if (ring.empty()) firstRow = row.number;
            if (ring.size() >= 3 && vertex == ring.front())
                closeRing();
            else if (ring.empty() || vertex != ring.back())
                ring.push_back(vertex);
        }
    });
    closeRing();
    table.run().note(tr("Window"), tr("the outline through the %1 rows of “%2”", table.rowCount(), table.name()));
    return {outline, coordinates.crsFor(bounds)};
}

} // namespace semis
