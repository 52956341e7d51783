#pragma once

#include <qgsprocessingwidgetwrapper.h>

namespace semis {

/// Tidies a tool's dialog once its widgets exist. Layers and fields that nothing chose start empty, and the advanced
/// parameters are grouped by subject, without those that the other choices make idle.
void arrangeDialog(const QList<QgsAbstractProcessingParameterWidgetWrapper*>& wrappers, QgsProcessingContext& context);

} // namespace semis
