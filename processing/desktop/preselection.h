#pragma once

#include <qgsprocessingalgorithm.h>

namespace semis {

/// Makes a dialog start with the project's points, their window and zones, and likely fields. `active` may be null.
void preselect(const QgsProcessingAlgorithm& algorithm, QgsMapLayer* active);

} // namespace semis
