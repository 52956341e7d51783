#include "processing/widgets/linked_wrapper.h"

#include "processing/support/qgis_compat.h"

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
