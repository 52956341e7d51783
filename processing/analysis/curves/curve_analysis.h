#pragma once

#include "core/functions/curve_points.h"
#include "processing/analysis/curves/curve_checks.h"
#include "processing/input/parameters/distances.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/input/points/curve_choice.h"
#include "processing/output/curve_tables.h"
#include "processing/output/report.h"

namespace semis {

/// What tells one curve algorithm from another, once its inputs are read.
struct CurveFunction {
    QString name;
    Statistic statistic;
    /// The curve's `theo`; may be left empty.
    std::function<std::vector<double>(TypePair)> benchmark;
    std::vector<Citation> citations;
    /// By default, that of more or fewer neighbours.
    std::function<Wording(TypePair)> wording;
    /// Above 0, the statistic gives this many curves for each pair of types.
    int sectors = 0;
    CurveLayout layout;
    bool isCaseControl = false;
    Effect effect = Effect::Unknown;
    double areaPower = 0.5;    ///< See shiftInOverlap.
    bool isOfAllTypes = false; ///< Its one curve belongs to no type.
};

/// The same benchmark for every curve.
std::function<std::vector<double>(TypePair)> everywhere(std::vector<double> benchmark);

/// The steps that all curve algorithms share: reading their settings, simulating, testing and writing.
class CurveAnalysis {
public:
    CurveAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves, double usualLargest);

    void chooseNull(const NullMenu& menu, NullUse use = {});
    /// For a function with one null model.
    void fixNull(NamedNull only);
    /// The unit of a quantity in distances to the power `exponent`, as " (m²)"; empty if unknown.
    QString unitSuffix(int exponent) const;
    /// The curves without their values, for a function that adds checks of its own.
    CurveSet describe(const CurveFunction& function) const;
    /// Simulates and tests the curves, and writes the outputs.
    void finish(const CurveFunction& function, CurveSet& set, const CurveChecks& checks);
    void finish(const CurveFunction& function);

    Run& run;
    const PointInput& input;
    std::vector<TypePair> curves;
    std::vector<double> radii;
    SimulationPlan plan;
    TestSettings settings;
    NamedNull null{};
    Report report;

private:
    QString fingerprint() const;
};

} // namespace semis
