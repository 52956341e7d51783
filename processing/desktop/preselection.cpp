#include "processing/desktop/preselection.h"

#include "processing/desktop/likely_fields.h"
#include "processing/desktop/likely_layers.h"
#include "processing/framework/digest.h"
#include "processing/framework/form.h"

#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

namespace semis {
namespace {

/// The dialog's own copy of an algorithm.
struct DialogStart {
    const QgsProcessingAlgorithm& algorithm;

    QgsProcessingParameterDefinition* find(const QString& name) const {
        return const_cast<QgsProcessingParameterDefinition*>(
            algorithm.parameterDefinition(name)); // NOLINT(cppcoreguidelines-pro-type-const-cast)
    }
    bool has(const QString& name) const { return find(name) != nullptr; }
    void showValue(const QString& name, const QVariant& value) const {
        if (has(name)) find(name)->setGuiDefaultValueOverride(value);
    }
    void show(const QString& name, const QString& text) const {
        if (!text.isEmpty()) showValue(name, text);
    }
    void show(const QString& name, const QgsMapLayer* layer) const {
        if (!layer || !has(name)) return;
        const bool isList = find(name)->type() == QgsProcessingParameterMultipleLayers::typeName();
        showValue(name, isList ? QVariant(QStringList{layer->id()}) : QVariant(layer->id()));
    }
};

void showFields(const DialogStart& dialog, const QgsVectorLayer& input) {
    const LikelyFields fields(input);
    const bool hasPoints = input.geometryType() == compat::points;
    // Tools with one result would pool the types, and marks are read over all the points.
    const bool poolsTypes = dialog.has(param::referenceType) && !dialog.has(param::neighborType) &&
                            dialog.algorithm.groupId() != "communities";
    const bool hasRates = dialog.has(param::populationField) && !fields.cases.isEmpty();
    if (!poolsTypes && !dialog.has(param::markField) && !hasRates) dialog.show(param::typeField, fields.type);
    if (!hasRates && dialog.has(param::neighborType) &&
        dialog.find(param::referenceType)->description() == tr("Type of the cases"))
        dialog.show(param::referenceType, fields.rarerType);
    dialog.show(param::markField, fields.number);
    // A scan of zones is in time only if the user says so.
    if (dialog.has(param::delays)) dialog.show(param::timeField, fields.date);
    dialog.show(param::valueField, hasRates ? fields.cases : fields.number);
    dialog.show(param::casesField, fields.cases);
    dialog.show(param::populationField, fields.population);
    if (!hasPoints || hasRates) dialog.show(param::labelField, fields.label);
}

/// The points that made a table of curves usually hold the groups too.
void showReplicates(const DialogStart& dialog, const QgsMapLayer* active) {
    const Digest digest = active ? Digest::of(*active) : Digest();
    const QString field = digest.parameters.value(param::replicateField).toString();
    if (field.isEmpty()) return;
    dialog.show(param::input, active);
    dialog.show(param::design, QgsProject::instance()->mapLayer(digest.parameters.value(param::input).toString()));
    dialog.show(param::designIdField, field);
}

} // namespace

void preselect(const QgsProcessingAlgorithm& algorithm, const QgsMapLayer* active, bool isAlongLines) {
    const DialogStart dialog{algorithm};
    isAlongLines = isAlongLines || dialog.has(param::pieceLength);
    if (QgsProcessingParameterDefinition* network = isAlongLines ? dialog.find(param::network) : nullptr)
        network->setFlags(network->flags().setFlag(compat::advanced, false).setFlag(compat::optional, false));
    if (dialog.has(param::design)) return showReplicates(dialog, active);
    if (dialog.has(param::inputs)) return dialog.show(param::inputs, likelySimulations(active));
    const QgsVectorLayer* input = likelyInput(active, dialog.has(param::populationField));
    // Active polygons that hold no points may be a table of zones.
    if (!input && dialog.has(param::zones)) input = likelyInput(active, true);
    if (!input) return;
    const NearbyLayers nearby(*input);
    // Points that carry no value leave the autocorrelation to their zones.
    if (dialog.has(param::valueField) && input->geometryType() == compat::points &&
        LikelyFields(*input).number.isEmpty() && nearby.zones())
        input = nearby.zones();
    dialog.show(param::input, input);
    showFields(dialog, *input);
    if (isAlongLines) dialog.show(param::network, nearby.network());
    if (dialog.has(param::window) && !isAlongLines && !dialog.has(param::timeField))
        dialog.show(param::window, nearby.window());
    if (dialog.has(param::zones)) {
        const auto* polygons = qobject_cast<const QgsVectorLayer*>(active);
        dialog.show(param::zones,
                    polygons && polygons->featureCount() > 1 && nearby.isHeldBy(*polygons) ? polygons : nearby.zones());
    }
    if (dialog.has(param::sources)) dialog.show(param::sources, nearby.sources());
    if (dialog.has(param::covariates) || dialog.has(param::classRaster))
        dialog.show(dialog.has(param::covariates) ? param::covariates : param::classRaster, nearby.covariate());
    constexpr int nearestNeighbors = 3;
    if (input->geometryType() != compat::polygons) dialog.showValue(param::neighborhood, nearestNeighbors);
    if (dialog.has(param::metric) && spansContinents(*input)) dialog.showValue(param::metric, 1);
}

QVariantMap likelyModelInputs(const QgsMapLayer* active) {
    const QgsVectorLayer* points = likelyInput(active, false);
    if (!points || points->geometryType() != compat::points) return {};
    QVariantMap values{{"trees", points->id()}, {"shops", points->id()}};
    if (const QString type = LikelyFields(*points).type; !type.isEmpty()) values["species"] = values["trade"] = type;
    const NearbyLayers nearby(*points);
    if (const QgsMapLayer* window = nearby.window()) values["plot"] = window->id();
    if (const QgsMapLayer* network = nearby.network()) values["streets"] = network->id();
    if (const QgsMapLayer* raster = nearby.covariate()) values["covariates"] = QStringList{raster->id()};
    return values;
}

} // namespace semis
