#pragma once

#include "core/functions/local/local_values.h"
#include "processing/analysis/curves/curve_analysis.h"
#include "processing/results/columns.h"

namespace semis {

/// DISTANCE.
void declareLocalDistance(Form& form);
/// The test, and the points written back.
void declareLocalOutputs(Form& form);

/// The steps that the local functions share.
struct LocalAnalysis {
    LocalAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves, const NullMenu& nulls);

    /// Writes the points in input order with their attributes.
    void finish(const QString& function, const QString& unit, double benchmark, LocalValues local,
                const Columns& moreColumns = {}, const std::function<QVariantList(std::size_t)>& moreCells = {}) const;

    Run& run;
    const PointInput& input;
    std::vector<TypePair> curves;
    double distance;
    SimulationPlan plan;

    NamedNull null;

private:
    /// Makes the claims of a link need the co-location test at the same distance. Returns its cautions.
    Cautions consultColocation(LocalValues& local) const;
};

} // namespace semis
