#pragma once

#include <qgsgeometry.h>

class QgsMapLayer;
class QgsRasterLayer;
class QgsVectorLayer;

namespace semis {

// Each choice is null if no layer of the project, or more than one, would do.

/// The data that the user is working on: the active layer, the input of an active result, or the points in an active
/// outline; and otherwise the project's only points.
const QgsVectorLayer* likelyInput(const QgsMapLayer* active, bool takesZones);
const QgsVectorLayer* likelySimulations(const QgsMapLayer* active);

/// Whether no projection is true enough for the layer.
bool spansContinents(const QgsVectorLayer& layer);

/// The layers that lie where some points do.
class NearbyLayers {
public:
    explicit NearbyLayers(const QgsVectorLayer& points);

    /// Polygons that hold the points, and not much more.
    const QgsVectorLayer* window() const;
    const QgsVectorLayer* zones() const;
    const QgsVectorLayer* network() const;
    /// A few points or lines among them.
    const QgsVectorLayer* sources() const;
    const QgsRasterLayer* covariate() const;
    /// Whether polygons hold the points, without being a map of the whole region.
    bool isHeldBy(const QgsVectorLayer& polygons) const;

private:
    QgsRectangle extentOf(const QgsMapLayer& layer) const;
    bool spansPoints(const QgsMapLayer& layer, double mostTimes) const;
    /// Undefined if the polygons miss some points.
    double areaHolding(const QgsVectorLayer& polygons) const;

    const QgsVectorLayer& points_;
    QgsMultiPointXY sample_;
};

} // namespace semis
