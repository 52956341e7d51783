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

    /// Writes the points in input order with their attributes. `moreColumns` starts with a space.
    void finish(const QString& function, const QString& unit, double benchmark, const LocalValues& local,
                const QString& moreColumns = {}, const std::function<QVariantList(std::size_t)>& moreCells = {}) const;

    Run& run;
    const PointInput& input;
    std::vector<TypePair> curves;
    double distance;
    SimulationPlan plan;

    NamedNull null;
};

} // namespace semis
