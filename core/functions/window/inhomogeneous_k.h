#pragma once

#include "core/functions/window/k_function.h"
#include "core/inference/null_models.h"
#include "core/intensity/surface.h"

namespace semis {

/// Inhomogeneous K in `form`, or g if the correction has an Epanechnikov kernel. The intensities are the pattern's
/// values, or if there are `bandwidths`, one for each type, each type's leave-one-out kernel estimate.
Statistic inhomogeneousStatistic(const EdgeCorrection& correction, KForm form, const std::vector<double>& bandwidths);

/// Scott's rule for each type; undefined for one without spread.
std::vector<double> scottBandwidths(const Pattern& pattern);

/// Gives the points that `places` draws the surface's values. Keeps the reference.
NullModel withValuesOf(const Surface& surface, NullModel places);
/// Places each type in proportion to its own kernel intensity. Keeps a reference to the window.
PlaceDrawer kernelPlaces(const Window& window, const Pattern& observed, const std::vector<double>& bandwidths);

} // namespace semis
