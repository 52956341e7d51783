#pragma once

#include "processing/analysis/curves/curve_analysis.h"
#include "processing/input/points/replicates.h"

namespace semis {

/// A curve algorithm that can take its points whole, or replicate by replicate. It declares `declareReplicates`.
struct CurveTool {
    Setting setting = Setting::Window;
    NumberFields fields;
    std::function<std::vector<TypePair>(Run&, const PointInput&)> curves = [](Run& run, const PointInput& input) {
        return chooseCurves(run, input);
    };
    /// If set, changes a pattern before it is analysed.
    std::function<void(PointInput&, std::span<const TypePair>)> prepare;
    std::function<double(const PointInput&, std::span<const TypePair>)> reach = [](const PointInput& input, auto) {
        return usualReach(input);
    };
    /// Chooses the null model and the function, and calls `finish`. What the statistic refers to must be kept by the
    /// analysis.
    std::function<void(CurveAnalysis&)> analyze;
};

void runCurveTool(Run& run, const CurveTool& tool);

} // namespace semis
