#pragma once

class QgsAbstractProcessingParameterWidgetWrapper;
class QgsProcessingParameterDefinition;

namespace semis {

/// The widget of a parameter declared with Form::Entry::ownWidget, for a plain or a batch dialog.
QgsAbstractProcessingParameterWidgetWrapper* newWidget(const QgsProcessingParameterDefinition* parameter, bool isBatch);

} // namespace semis
