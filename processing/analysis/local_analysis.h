#pragma once

#include "core/functions/local_values.h"
#include "processing/analysis/curve_analysis.h"

namespace semis {

/// DISTANCE.
void declareLocalDistance(Form& form);
/// The test, and the points written back.
void declareLocalOutputs(Form& form);

/// The steps that the local functions share.
struct LocalAnalysis {
    LocalAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves, const NullOptions& nulls);

    /// Computes the points, and writes them in input order with their attributes.
    void finish(const QString& function, const QString& unit, double benchmark,
                const std::function<LocalValues(const Progress&)>& compute) const;

    Run& run;
    const PointInput& input;
    std::vector<TypePair> curves;
    double distance;
    SimulationPlan plan;

    NamedNull null;
};

} // namespace semis
