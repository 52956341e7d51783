#pragma once

#include "core/pattern/point.h"
#include "processing/framework/form.h"
#include "processing/framework/run.h"

namespace semis {

enum class Metric { Plane, GreatCircle, Network, Table };

/// METRIC alone: the plane, or great circles.
void declareMetric(Form& form);
bool wantsGreatCircles(const Run& run);

/// How the functions that need no window measure distances: METRIC, a network or a table, and RESOLUTION.
void declareSpace(Form& form);

/// Refuses parameters that do not go together.
Metric readMetric(Run& run);

/// Moves the places to the centres of the cells of RESOLUTION, if that is given.
void applyResolution(Run& run, std::span<Point> places, const QString& unit);

/// Warns of distances that the cells blur.
void checkResolution(Run& run, std::span<const double> radii, const QString& unit);

} // namespace semis
