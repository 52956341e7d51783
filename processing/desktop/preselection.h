#pragma once

#include <qgsprocessingalgorithm.h>

namespace semis {

/// Makes a dialog start with the data of the `active` layer, which may be null, and with whatever else is plain from
/// them. `isAlongLines` brings the network out of the advanced parameters.
void preselect(const QgsProcessingAlgorithm& algorithm, const QgsMapLayer* active, bool isAlongLines);

/// The same for the inputs of the shipped models, by their names. Those that are not plain are left out.
QVariantMap likelyModelInputs(const QgsMapLayer* active);

} // namespace semis
