#pragma once

#include "core/geometry/window.h"

namespace semis {

/// The share of the window, along its boundary, that looks unsurveyed; 0 if none does.
///
/// That is a band all around which random points would hardly leave empty, or a side or corner beyond the last point
/// that is far larger than any gap between the points.
double unsurveyedShare(const Window& window, std::span<const Point> points);

} // namespace semis
