#pragma once

#include "core/geometry/window.h"
#include "core/geometry/window_sampler.h"
#include "core/inference/null_models.h"
#include "core/inference/verdicts.h"

namespace semis {

struct FoundCluster {
    Point center;
    std::size_t count = 0;
    double radius = 0;        ///< The members' mean distance to the centre.
    double scale = undefined; ///< Of a Gaussian with their spread; undefined for a lone point.
};

struct RecognitionStep {
    std::size_t clusters;
    double excess; ///< dw: the most that G of the centres exceeds that of random points.
    Judgement judgement;
};

struct FoundClusters {
    std::vector<FoundCluster> clusters; ///< Largest first.
    std::vector<std::uint32_t> clusterOf;
    std::vector<RecognitionStep> steps;
    std::vector<double> nullExcesses; ///< Before any merge.
};

/// The test of dw against the points of `random`, with its simulated values.
ScalarTests testExcess(const Window& window, std::span<const Point> points, const PlaceDrawer& random,
                       const SimulationPlan& plan, const Progress& progress = {});

/// Coomes, Rees and Turnbull's recognition: merges the closest points until the centres look like those of `random`.
/// The plan settles only the test before any merge. A later step whose dw is far beyond those simulated for more
/// centres gets the least p-value without new simulations.
FoundClusters findClusters(const Window& window, std::span<const Point> points, const PlaceDrawer& random,
                           const SimulationPlan& plan, const Progress& progress = {});

/// Gives each cluster a uniform centre, and its own count of Gaussian offspring at its own scale, all in the window.
std::vector<Point> drawLike(std::span<const FoundCluster> clusters, const Window& window, const WindowSampler& uniform,
                            Random& random);

} // namespace semis
