#include "processing/desktop/preselection.h"

#include "core/geometry/strays.h"
#include "processing/framework/digest.h"
#include "processing/projection/plane.h"
#include "processing/support/parameters.h"
#include "processing/support/qgis_compat.h"

#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include <QRegularExpression>

namespace semis {
namespace {

/// The project's layers of one class, the active one first. Simulated points are the only results that count as data.
template <class Layer> QList<Layer*> dataLayers(QgsMapLayer* active) {
    QList<Layer*> layers;
    for (const QgsLayerTreeLayer* node : QgsProject::instance()->layerTreeRoot()->findLayers()) {
        auto* layer = qobject_cast<Layer*>(node->layer());
        if (!layer || !layer->isValid()) continue;
        const QString maker = layer->customProperty(resultMark).toString();
        if (maker.isEmpty() || maker.startsWith("simulate")) layers.insert(layer == active ? 0 : layers.size(), layer);
    }
    return layers;
}

template <class Layer, class Wanted> Layer* firstOf(const QList<Layer*>& layers, const Wanted& wanted) {
    const auto found = std::find_if(layers.begin(), layers.end(), wanted);
    return found == layers.end() ? nullptr : *found;
}

bool hasFields(const QgsVectorLayer* layer, const QStringList& names) {
    return std::all_of(names.begin(), names.end(),
                       [&](const QString& name) { return layer->fields().indexOf(name) >= 0; });
}

bool holdsSimulations(const QgsVectorLayer* layer) { return hasFields(layer, {"simulation", "r", "value"}); }

/// Whether the layer covers the points without being far larger, as a map of countries would be.
bool fits(const QgsMapLayer& layer, const QgsVectorLayer& points, double mostTimes) {
    QgsRectangle extent = layer.extent();
    try {
        extent = QgsCoordinateTransform(layer.crs(), points.crs(), QgsProject::instance()).transformBoundingBox(extent);
    } catch (const QgsCsException&) {
        return false;
    }
    return extent.scaled(1.02).contains(points.extent()) && extent.area() <= mostTimes * points.extent().area();
}

bool spansContinents(const QgsVectorLayer& points) {
    if (!points.isSpatial() || !points.crs().isValid()) return false;
    std::vector<Point> places;
    QgsFeatureIterator features =
        points.getFeatures(QgsFeatureRequest().setNoAttributes().setLimit(20'000).setDestinationCrs(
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

bool isKeyOrCoordinate(const QString& name) {
    static const QRegularExpression pattern("^(f?id|gid|objectid|.*_id|wkt|geom.*|[xyz]|lon.*|lat.*|easting|northing)$",
                                            QRegularExpression::CaseInsensitiveOption);
    return pattern.match(name).hasMatch();
}

/// From the first rows: a field with a few labels, text if possible, and a field of numbers that vary.
struct LikelyFields {
    QVariant type;
    QVariant number;

    explicit LikelyFields(const QgsVectorLayer* layer) {
        if (!layer) return;
        const QgsFields fields = layer->fields();
        std::vector<QSet<QString>> labels(fields.count());
        int rows = 0;
        QgsFeatureIterator features =
            layer->getFeatures(QgsFeatureRequest().setFlags(compat::withoutGeometry).setLimit(5000));
        for (QgsFeature feature; features.nextFeature(feature); ++rows)
            for (int i = 0; i < fields.count(); ++i)
                if (const QString cell = feature.attribute(i).toString(); !cell.isEmpty()) labels[i] << cell;
        QVariant code;
        for (int i = fields.count() - 1; i >= 0; --i) {
            if (labels[i].size() < 2 || isKeyOrCoordinate(fields.at(i).name())) continue;
            const bool isNumeric = std::all_of(labels[i].begin(), labels[i].end(), [](const QString& cell) {
                bool isNumber = false;
                cell.toDouble(&isNumber);
                return isNumber;
            });
            if (isNumeric) number = fields.at(i).name();
            if (!isNumeric && 4 * labels[i].size() <= rows) type = fields.at(i).name();
            if (isNumeric && labels[i].size() <= std::min(rows / 4, 12)) code = fields.at(i).name();
        }
        if (!type.isValid()) type = code;
    }
};

} // namespace

void preselect(const QgsProcessingAlgorithm& algorithm, QgsMapLayer* active) {
    const auto show = [&](const QString& name, const QVariant& value) {
        // The dialog's own copy of the algorithm.
        auto* definition = const_cast<QgsProcessingParameterDefinition*>(
            algorithm.parameterDefinition(name)); // NOLINT(cppcoreguidelines-pro-type-const-cast)
        if (definition) definition->setGuiDefaultValueOverride(value);
    };
    const auto idOf = [](const QgsMapLayer* layer) { return layer ? QVariant(layer->id()) : QVariant(); };
    const QList<QgsVectorLayer*> layers = dataLayers<QgsVectorLayer>(active);
    if (const QgsVectorLayer* table = firstOf(layers, holdsSimulations)) show(param::inputs, QStringList{table->id()});
    const QgsVectorLayer* points = firstOf(layers, [&](const QgsVectorLayer* layer) {
        return layer->geometryType() == compat::points ||
               (layer == active && !layer->isSpatial() && !holdsSimulations(layer) && !hasFields(layer, {"r", "obs"}));
    });
    const auto* activeVector = qobject_cast<QgsVectorLayer*>(active);
    const bool takesZones = algorithm.parameterDefinition(param::valueField) != nullptr;
    const bool activeHasZones = takesZones && activeVector && activeVector->geometryType() == compat::polygons &&
                                activeVector->featureCount() > 2 &&
                                activeVector->customProperty(resultMark).toString() != "scanclusters";
    // Zones need no layer of points beside them.
    if (!points && activeHasZones) points = activeVector;
    if (!points) return;
    const QgsVectorLayer* window = nullptr;
    const QgsVectorLayer* zones = nullptr;
    for (const QgsVectorLayer* layer : layers) {
        if (!points->isSpatial() || layer->geometryType() != compat::polygons || !fits(*layer, *points, 4)) continue;
        if (!window || layer->featureCount() < window->featureCount()) window = layer;
        if (layer->featureCount() > (zones ? zones->featureCount() : 1)) zones = layer;
    }
    const QgsVectorLayer* valued = activeHasZones ? activeVector : zones;
    const QgsVectorLayer* input = takesZones && valued ? valued : points;
    const LikelyFields fields(input);
    show(param::input, idOf(input));
    show(param::window, idOf(window));
    show(param::zones, idOf(zones));
    // Tools with one result would pool the types, and marks are read over all the points.
    const bool poolsTypes = algorithm.parameterDefinition(param::referenceType) &&
                            !algorithm.parameterDefinition(param::neighborType) && algorithm.groupId() != "communities";
    if (!poolsTypes && !algorithm.parameterDefinition(param::markField)) show(param::typeField, fields.type);
    show(param::markField, fields.number);
    show(param::valueField, fields.number);
    const auto isCovariate = [&](const QgsRasterLayer* layer) {
        return layer->providerType() == "gdal" && layer->bandCount() == 1 && fits(*layer, *points, 1e6);
    };
    if (const QgsRasterLayer* raster = firstOf(dataLayers<QgsRasterLayer>(active), isCovariate)) {
        show(param::covariates, QStringList{raster->id()});
        show(param::classRaster, raster->id());
    }
    show(param::sources, idOf(firstOf(layers, [&](const QgsVectorLayer* layer) {
             return layer != points && layer->isSpatial() && layer->geometryType() != compat::polygons;
         })));
    if (algorithm.parameterDefinition(param::metric) && spansContinents(*input)) show(param::metric, 1);
}

} // namespace semis
