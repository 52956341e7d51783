#include "processing/analysis/maps/point_output.h"

#include "processing/analysis/zones/zone_output.h"

#include <numeric>

namespace semis {

std::vector<std::size_t> inInputOrder(const PointInput& input, std::span<const std::uint32_t> points) {
    std::vector<std::size_t> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    const auto rankOf = [&](std::size_t i) { return input.ranks[points[i]]; };
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return rankOf(a) < rankOf(b); });
    order.erase(
        std::unique(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return rankOf(a) == rankOf(b); }),
        order.end());
    return order;
}

void writePoints(Run& run, const PointInput& input, const QString& output, const Columns& columns,
                 std::span<const std::uint32_t> points, const std::function<QVariantList(std::size_t)>& cells,
                 const QString& title, const std::function<Style(compat::GeometryType)>& style) {
    if (!run.wants(output)) return;
    std::optional<Coordinates> coordinates = input.coordinates;
    LayerShape shape = shapeLike(input.table);
    const bool keepsGeometry =
        coordinates && coordinates->usesGeometry() && QgsWkbTypes::flatType(shape.wkbType) == compat::point;
    if (coordinates && !keepsGeometry) shape.wkbType = compat::point;
    if (input.plane.dataCrs.isValid()) shape.crs = input.plane.dataCrs;
    const std::vector<std::size_t> order = inInputOrder(input, points);
    TableWriter writer(run, output, columns, order.size(), shape);
    const int placeColumn = input.table.fieldOf(param::placeField);
    Labels names;
    std::vector<Point> named;
    auto next = order.begin();
    std::uint32_t rank = 0;
    input.table.forEachRow([&](const Row& row) {
        if (!coordinates) named.resize(names.add(row.value(placeColumn)) == Labels::none ? 0 : 1);
        for (const Point place : coordinates ? coordinates->read(row) : named) {
            if (next == order.end() || input.ranks[points[*next]] != rank++) continue;
            QgsFeature feature = row.feature();
            if (coordinates && (!keepsGeometry || feature.geometry().isMultipart()))
                feature.setGeometry(QgsGeometry::fromPointXY({place.x, place.y}));
            writer.add(cells(*next++), feature);
        }
    });
    writer.finish(title, style(QgsWkbTypes::geometryType(shape.wkbType)));
}

QgsFeature featureAt(Point place, const Reprojection& toData) {
    const Point image = toData(place);
    QgsFeature feature;
    feature.setGeometry(QgsGeometry::fromPointXY({image.x, image.y}));
    return feature;
}

} // namespace semis
