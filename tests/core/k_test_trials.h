#pragma once

#include "core/functions/window/k_function.h"
#include "core/inference/analytical_k.h"
#include "tests/core/shapes.h"

namespace semis {

/// The analytical test of patterns in one window.
class KTestTrials {
public:
    KTestTrials(const shapes::Shape& shape, const std::vector<double>& radii, double mostPoints)
        : window(shape), sampler(window), test_(window, radii, mostPoints),
          none_(window, Correction::None, DistanceKernel::within(radii, 0)) {}

    double pValue(const std::vector<Point>& points) const {
        return test_.test(none_.estimateK(PairSet(points, none_.reach()), {}), static_cast<double>(points.size()))
            .value()
            .pValue;
    }

    double pValue(const std::vector<Point>& centers, const std::vector<Point>& neighbors) const {
        return test_
            .test(none_.estimateK(PairSet(centers, neighbors, none_.reach()), {}), static_cast<double>(centers.size()),
                  neighbors.size())
            .value()
            .pValue;
    }

    const Window window;
    const WindowSampler sampler;

private:
    AnalyticalKTest test_;
    EdgeCorrection none_;
};

} // namespace semis
