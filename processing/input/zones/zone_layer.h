#pragma once

#include "core/geometry/window.h"
#include "processing/input/zones/nesting.h"

#include <qgsfeature.h>

namespace semis {

/// The zones in input order, with the features that stand for them, if any do.
class ZoneLayer {
public:
    /// For zones named by the rows of `table`; its features are theirs if `keepsFeatures`.
    ZoneLayer(const InputTable& table, bool keepsFeatures);

    /// The zone with this id, which is added if it is new; none for an empty id.
    int add(const QVariant& id, const Row* row = nullptr);
    void warnOfMerges(const QString& field) const;

    /// True areas; empty unless the zones are polygons.
    std::vector<double> areas() const;
    /// The zone that holds each of the places, given in `placesCrs`; negative outside all of them.
    std::vector<int> locate(std::vector<Point> places, const QgsCoordinateReferenceSystem& placesCrs) const;

    const InputTable& table;
    Labels ids;
    std::vector<QgsFeature> features;

private:
    std::vector<QgsGeometry> cleanShapes(double& slack) const;
    QgsCoordinateReferenceSystem plausibleSystem() const;

    bool keepsFeatures_;
    std::size_t merged_ = 0;
};

} // namespace semis
