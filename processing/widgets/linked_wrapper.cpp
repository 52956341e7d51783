#include "processing/widgets/linked_wrapper.h"

#include "processing/support/qgis_compat.h"
#include "processing/widgets/dialog_layout.h"

#include <qgsprocessingparameters.h>

namespace semis {

void LinkedWrapper::postInitialize(const QList<QgsAbstractProcessingParameterWidgetWrapper*>& wrappers) {
    QgsAbstractProcessingParameterWidgetWrapper::postInitialize(wrappers);
    for (QgsAbstractProcessingParameterWidgetWrapper* wrapper : wrappers) {
        if (!followed_.contains(wrapper->parameterDefinition()->name())) continue;
        others_[wrapper->parameterDefinition()->name()] = wrapper;
        connect(wrapper, &QgsAbstractProcessingParameterWidgetWrapper::widgetValueHasChanged, this,
                &LinkedWrapper::refresh);
    }
    refresh();
    // Only a widget gets to see the others, so the first of Semis's own arranges them all.
    const auto isOwn = [](const QgsAbstractProcessingParameterWidgetWrapper* one) {
        return dynamic_cast<const LinkedWrapper*>(one) != nullptr;
    };
    if (const auto first = std::find_if(wrappers.begin(), wrappers.end(), isOwn);
        type() == DialogKind::Standard && first != wrappers.end() && *first == this)
        arrangeDialog(wrappers, context());
}

QVariant LinkedWrapper::valueOf(const QString& parameter) const {
    const auto other = others_.value(parameter);
    return other ? other->parameterValue() : QVariant();
}

QgsProcessingContext& LinkedWrapper::context() {
    return mProcessingContextGenerator ? *mProcessingContextGenerator->processingContext() : fallback_;
}

const QgsVectorLayer* LinkedWrapper::layerOf(const QString& parameter) {
    QVariant value = valueOf(parameter);
    if (value.canConvert<QgsProcessingFeatureSourceDefinition>())
        value = value.value<QgsProcessingFeatureSourceDefinition>().source;
    return compat::isNull(value) ? nullptr
                                 : QgsProcessingParameters::parameterAsVectorLayer(
                                       others_[parameter]->parameterDefinition(), value, context());
}

} // namespace semis
