#include "processing/desktop/likely_layers.h"

#include "core/geometry/strays.h"
#include "processing/framework/digest.h"
#include "processing/projection/plane.h"
#include "processing/support/qgis_compat.h"

#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

namespace semis {
namespace {

/// Simulated points are the only results that count as data.
bool isData(const QgsMapLayer& layer) {
    const QString maker = layer.customProperty(resultMark).toString();
    return layer.isValid() && (maker.isEmpty() || maker.startsWith("simulate"));
}

template <class Layer = QgsVectorLayer, class Wanted> QList<const Layer*> layersWhere(const Wanted& wanted) {
    QList<const Layer*> found;
    for (const Layer* layer : QgsProject::instance()->layers<Layer*>())
        if (isData(*layer) && wanted(*layer)) found << layer;
    return found;
}

template <class Layer = QgsVectorLayer, class Wanted> const Layer* onlyLayer(const Wanted& wanted) {
    const QList<const Layer*> found = layersWhere<Layer>(wanted);
    return found.size() == 1 ? found[0] : nullptr;
}

bool hasFields(const QgsVectorLayer& layer, const QStringList& names) {
    return std::all_of(names.begin(), names.end(),
                       [&](const QString& name) { return layer.fields().indexOf(name) >= 0; });
}

bool holdsSimulations(const QgsVectorLayer& layer) { return hasFields(layer, {"simulation", "r", "value"}); }

/// A service may not know its size.
bool hasSeveral(const QgsVectorLayer& layer) { return layer.featureCount() < 0 || layer.featureCount() >= 4; }

bool holdsPattern(const QgsVectorLayer& layer) { return layer.geometryType() == compat::points && hasSeveral(layer); }

} // namespace

const QgsVectorLayer* likelyInput(const QgsMapLayer* active, bool takesZones) {
    if (active && !isData(*active))
        active = QgsProject::instance()->mapLayer(active->customProperty(inputMark).toString());
    const auto* layer = qobject_cast<const QgsVectorLayer*>(active);
    const auto holdsZones = [&](const QgsVectorLayer& one) {
        return takesZones && one.geometryType() == compat::polygons && hasSeveral(one);
    };
    if (layer && (holdsPattern(*layer) || holdsZones(*layer))) return layer;
    if (layer && !layer->isSpatial() && !holdsSimulations(*layer) && !hasFields(*layer, {"r", "obs"})) return layer;
    if (layer && layer->geometryType() == compat::polygons)
        return onlyLayer(
            [&](const QgsVectorLayer& one) { return holdsPattern(one) && NearbyLayers(one).isHeldBy(*layer); });
    return layersWhere(holdsPattern).isEmpty() ? onlyLayer(holdsZones) : onlyLayer(holdsPattern);
}

const QgsVectorLayer* likelySimulations(const QgsMapLayer* active) {
    const auto* layer = qobject_cast<const QgsVectorLayer*>(active);
    return layer && holdsSimulations(*layer) ? layer : onlyLayer(holdsSimulations);
}

bool spansContinents(const QgsVectorLayer& layer) {
    if (!layer.isSpatial() || !layer.crs().isValid()) return false;
    std::vector<Point> places;
    QgsFeatureIterator features =
        layer.getFeatures(QgsFeatureRequest().setNoAttributes().setLimit(20'000).setDestinationCrs(
            QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject::instance()->transformContext()));
    for (QgsFeature feature; features.nextFeature(feature);)
        if (feature.hasGeometry())
            places.push_back({feature.geometry().vertexAt(0).x(), feature.geometry().vertexAt(0).y()});
    if (places.empty() || !fitsGlobe(Box::around(places))) return false;
    // A failed geocoding at (0, 0) is no reason.
    const std::vector<std::size_t> strays = findStrays(places);
    for (auto stray = strays.rbegin(); stray != strays.rend(); ++stray)
        places.erase(places.begin() + static_cast<std::ptrdiff_t>(*stray));
    return needsGreatCircles(places);
}

NearbyLayers::NearbyLayers(const QgsVectorLayer& points) : points_(points) {
    if (points.geometryType() != compat::points) return;
    QgsFeatureIterator features = points.getFeatures(QgsFeatureRequest().setNoAttributes().setLimit(20'000));
    for (QgsFeature feature; features.nextFeature(feature);)
        if (feature.hasGeometry()) sample_ << QgsPointXY(feature.geometry().vertexAt(0));
}

QgsRectangle NearbyLayers::extentOf(const QgsMapLayer& layer) const {
    try {
        return QgsCoordinateTransform(layer.crs(), points_.crs(), QgsProject::instance())
            .transformBoundingBox(layer.extent());
    } catch (const QgsCsException&) {
        return {};
    }
}

bool NearbyLayers::spansPoints(const QgsMapLayer& layer, double mostTimes) const {
    const QgsRectangle extent = extentOf(layer);
    return !sample_.isEmpty() && extent.scaled(1.02).contains(points_.extent()) &&
           extent.area() <= mostTimes * points_.extent().area();
}

double NearbyLayers::areaHolding(const QgsVectorLayer& polygons) const {
    constexpr int mostPolygons = 5000;
    if (polygons.geometryType() != compat::polygons || !spansPoints(polygons, 4) ||
        polygons.featureCount() > mostPolygons)
        return undefined;
    QgsMultiPointXY left;
    for (int i = 0; i < sample_.size(); i += static_cast<int>(sample_.size() / 100 + 1)) left << sample_[i];
    const auto tried = left.size();
    double area = 0;
    QgsFeatureIterator features = polygons.getFeatures(QgsFeatureRequest().setNoAttributes().setDestinationCrs(
        points_.crs(), QgsProject::instance()->transformContext()));
    for (QgsFeature feature; features.nextFeature(feature);) {
        const QgsGeometry shape = feature.geometry();
        const auto isInside = [&](const QgsPointXY& point) {
            return shape.boundingBox().contains(point) && shape.intersects(QgsGeometry::fromPointXY(point));
        };
        left.erase(std::remove_if(left.begin(), left.end(), isInside), left.end());
        area += shape.area();
    }
    return 20 * left.size() <= tried ? area : undefined;
}

bool NearbyLayers::isHeldBy(const QgsVectorLayer& polygons) const { return isDefined(areaHolding(polygons)); }

const QgsVectorLayer* NearbyLayers::window() const {
    const double hull = QgsGeometry::fromMultiPointXY(sample_).convexHull().area();
    // A wider window would make any points look clustered. Few points leave more of a true one bare.
    const double widest = hull * (1.3 + 10.0 / static_cast<double>(sample_.size() + 1));
    std::vector<std::pair<double, const QgsVectorLayer*>> fitting;
    for (const QgsVectorLayer* layer : layersWhere([](const QgsVectorLayer&) { return true; }))
        if (const double area = areaHolding(*layer); area <= widest) fitting.emplace_back(area, layer);
    std::sort(fitting.begin(), fitting.end());
    if (fitting.empty()) return nullptr;
    const double least = fitting[0].first;
    // A plot and its quadrats are one window.
    if (std::erase_if(fitting, [&](const auto& one) { return one.first > 1.01 * least; }) > 0 && least > 1.1 * hull)
        return nullptr;
    return std::min_element(
               fitting.begin(), fitting.end(),
               [](const auto& a, const auto& b) { return a.second->featureCount() < b.second->featureCount(); })
        ->second;
}

const QgsVectorLayer* NearbyLayers::zones() const {
    return onlyLayer([this](const QgsVectorLayer& layer) { return layer.featureCount() > 1 && isHeldBy(layer); });
}

const QgsVectorLayer* NearbyLayers::network() const {
    return onlyLayer([this](const QgsVectorLayer& layer) {
        return layer.geometryType() == compat::lines && hasSeveral(layer) && spansPoints(layer, 1e4);
    });
}

const QgsVectorLayer* NearbyLayers::sources() const {
    return onlyLayer([this](const QgsVectorLayer& layer) {
        return layer.isSpatial() && layer.geometryType() != compat::polygons &&
               10 * layer.featureCount() < points_.featureCount() &&
               points_.extent().scaled(1.5).contains(extentOf(layer));
    });
}

const QgsRasterLayer* NearbyLayers::covariate() const {
    return onlyLayer<QgsRasterLayer>([this](const QgsRasterLayer& layer) {
        return layer.providerType() == "gdal" && layer.bandCount() == 1 && spansPoints(layer, 1e6);
    });
}

} // namespace semis
