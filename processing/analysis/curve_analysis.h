#pragma once

#include "core/functions/curve_points.h"
#include "processing/analysis/null_choice.h"
#include "processing/input/curve_choice.h"
#include "processing/input/distances.h"
#include "processing/input/test_settings.h"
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
    bool ranksByExcess = false;
    bool isCaseControl = false;
    Effect effect = Effect::Unknown;
    double areaPower = 0.5;    ///< See shiftInOverlap.
    bool isOfAllTypes = false; ///< Its one curve belongs to no type.
    bool listsAreas = false;
};

struct CurveResults {
    CurveSet set;
    std::vector<CurveTest> tests;
};

/// The same benchmark for every curve.
std::function<std::vector<double>(TypePair)> everywhere(std::vector<double> benchmark);

/// The steps that all curve algorithms share: reading their settings, simulating, testing and writing.
class CurveAnalysis {
public:
    CurveAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves, double usualLargest);

    void chooseNull(const NullOptions& options) {
        null = semis::chooseNull(run, options, input, curves, plan.count > 0 ? NullUse::Curves : NullUse::None);
    }
    /// For a function with one null model.
    void fixNull(NamedNull only);
    /// The unit of a quantity in distances to the power `exponent`, as " (m²)"; empty if unknown.
    QString unitSuffix(int exponent) const;
    /// Simulates and tests the curves.
    CurveResults test(const CurveFunction& function, double share = 0.9);
    void publish(const CurveFunction& function, const CurveResults& results);
    void finish(const CurveFunction& function) { publish(function, test(function)); }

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
    CurveSet describe(const CurveFunction& function) const;
    void checkOwnClustering(const CurveFunction& function, CurveResults& results);
};

/// The curves of `statistic` under `null`, each of which stands for `perCurve` tested ones. Keeps the references.
SimulateCurves simulating(const Pattern& pattern, std::span<const TypePair> curves, const Statistic& statistic,
                          const NullModel& null, std::size_t perCurve = 1);

} // namespace semis
