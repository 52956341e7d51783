#pragma once

#include "core/fitting/cluster_fit.h"
#include "core/fitting/interaction_fit.h"
#include "processing/input/points/point_input.h"

#include <map>

namespace semis {

/// Logs a type's null process.
void noteProcess(Run& run, const PointInput& input, TypeId type, const QString& process);

QString shownClusters(const ClusterModel& model, const PointInput& input);

/// Fits clusters to the `wanted` types at the usual distances, logs them, and counts those that are placed at random.
FittedClusters fitEveryType(Run& run, const PointInput& input, const std::vector<bool>& wanted,
                            ClusterKind kind = ClusterKind::Thomas);

ProcessDrawer drawerOfClusters(FittedClusters fitted, Retention retention = {});

/// Types too rare to fit keep their own pattern, which slides as a whole; `drawer` draws the others. Keeps a reference
/// to the input.
ProcessDrawer slidingRareTypes(const PointInput& input, ProcessDrawer drawer);

/// OUTPUT_PARAMETERS.
void writeClusterFits(Run& run, const PointInput& input, const std::map<TypeId, ClusterFit>& fits);

/// Fits a step interaction to a type, or without `radii`, one step and its radius. A failure is refused for a lone
/// type, and otherwise leaves a model without steps, with a warning.
InteractionFit fitSteps(Run& run, const PointInput& input, TypeId type, std::span<const Point> points,
                        const std::vector<double>& radii);

/// The fitted model as a null model: on rounded coordinates, with the factors that give the data's pairs once its own
/// points are rounded too.
StraussModel asNullModel(Run& run, const PointInput& input, TypeId type, std::span<const Point> points,
                         const StraussModel& fitted);

/// Each type at its own count; at random for a model without steps. Keeps a reference to the window.
ProcessDrawer straussDrawer(const Window& window, std::vector<StraussModel> models);

} // namespace semis
