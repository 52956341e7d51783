#pragma once

#include "core/geometry/window.h"

namespace semis {

/// The distance up to which Ripley's correction recovers the circle: beyond it, over one place in a hundred has a
/// circle that misses the window, or all but. It is about half the diagonal of a rectangle, and far less among islands.
double circleReach(const Window& window);

} // namespace semis
