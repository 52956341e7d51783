#include "processing/widgets/widgets.h"

#include "processing/widgets/linked_wrapper.h"

#include <qgsprocessingparameters.h>

namespace semis {

QgsAbstractProcessingParameterWidgetWrapper* newWidget(const QgsProcessingParameterDefinition* parameter,
                                                       bool isBatch) {
    const DialogKind type = isBatch ? DialogKind::Batch : DialogKind::Standard;
    if (parameter->type() == QgsProcessingParameterDistance::typeName()) return newDistanceWrapper(parameter, type);
    return parameter->type() == QgsProcessingParameterField::typeName() ? newGroupsWrapper(parameter, type)
                                                                        : newTypeWrapper(parameter, type);
}

} // namespace semis
