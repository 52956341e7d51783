#pragma once

#include "core/functions/k_function.h"
#include "core/inference/null_models.h"
#include "core/intensity/surface.h"

namespace semis {

/// Inhomogeneous K in `form`, or g if the correction has an Epanechnikov kernel. The intensities are the pattern's
/// values, or if there is a `bandwidth` each type's leave-one-out kernel estimate.
Statistic inhomogeneousStatistic(const EdgeCorrection& correction, KForm form, std::optional<double> bandwidth);

/// Places each type in proportion to the surface, whose values the points take. Keeps the references.
NullModel drawsFromSurface(const Surface& surface, const SurfaceSampler& sampler);
/// Places each type in proportion to its own kernel intensity. Keeps a reference to the window.
NullModel drawsFromKernels(const Window& window, const Pattern& observed, double bandwidth);

} // namespace semis
