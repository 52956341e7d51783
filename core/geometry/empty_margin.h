#pragma once

#include "core/geometry/window.h"

namespace semis {

/// The share of the window, along its boundary, that looks unsurveyed; 0 if none does.
///
/// That is a band all around, or sides or corners beyond the last point, that these points would hardly leave empty by
/// chance, given their clusters.
double unsurveyedShare(const Window& window, std::span<const Point> points);

} // namespace semis
