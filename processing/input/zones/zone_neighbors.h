#pragma once

#include "core/zonal/autocorrelation.h"
#include "processing/input/zones/valued_zones.h"

namespace semis {

/// NEIGHBORHOOD and its settings.
void declareNeighborhood(Form& form);

/// Warns of zones without neighbours.
Neighborhoods readNeighborhoods(const ValuedZones& zones, const StraightSpace& space);

/// From DECAY.
LinkWeights readLinkWeights(const ValuedZones& zones, const StraightSpace& space, const Neighborhoods& neighborhoods);

} // namespace semis
