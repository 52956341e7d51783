#pragma once

#include "processing/figure/figure.h"
#include "processing/input/zones/valued_zones.h"
#include "processing/output/style.h"

namespace semis {

/// The zones as a map for a figure, each in the colour of the class whose value is `classOf(zone)`. Zones without an
/// outline, or very many, are dots.
Panel zoneMap(const ValuedZones& zones, const QList<StyleClass>& classes,
              const std::function<QString(std::size_t)>& classOf);

} // namespace semis
