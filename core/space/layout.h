#pragma once

#include "core/space/space.h"

namespace semis {

/// Places in a plane for the points of a space that has none, at about their distances: Faloutsos and Lin's FastMap.
/// Empty if a distance that it needs is missing.
std::vector<Point> layOut(const Space& space);

} // namespace semis
