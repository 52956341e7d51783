#pragma once

#include "core/functions/curve_points.h"
#include "core/inference/pooling.h"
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
    Pooling pooling = Pooling::Plain;
};

/// The same benchmark for every curve.
std::function<std::vector<double>(TypePair)> everywhere(std::vector<double> benchmark);

/// What every replicate of a run is analysed with.
struct CurveSettings {
    std::vector<double> radii;
    SimulationPlan plan;
    TestSettings settings;
    /// By neighbour type, for functions of rings. Empty where each pattern has its own.
    std::map<TypeId, double> halfWidths;

    static CurveSettings read(Run& run, const QString& unit, double usualLargest);
};

/// The steps that all curve algorithms share: reading their settings, simulating, testing and writing.
class CurveAnalysis {
public:
    CurveAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves, double usualLargest);
    /// For one replicate among several, whose `finish` only prepares its curves.
    CurveAnalysis(Run& run, const PointInput& input, std::vector<TypePair> curves, const CurveSettings& shared);

    /// Makes something that a statistic refers to last as long as the analysis.
    template <class T> const T& keep(T thing) {
        auto kept = std::make_shared<const T>(std::move(thing));
        kept_.push_back(kept);
        return *kept;
    }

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
    std::map<TypeId, double> halfWidths;

    /// What `finish` leaves of a replicate.
    struct Prepared {
        CurveSet set;
        SimulateCurves simulate;
        std::vector<Citation> citations;
        Pooling pooling;
    };
    std::unique_ptr<Prepared> prepared;

private:
    QString fingerprint() const;
    double pairDensity(TypePair curve, std::span<const std::size_t> counts, double area) const;

    bool isReplicate_ = true;
    std::vector<std::shared_ptr<const void>> kept_;
};

/// Judges a set of curves, and writes its tables and its part of the report.
void presentCurves(Run& run, Report& report, CurveSet set, const CurveSettings& settings,
                   const SimulateCurves& simulate);

} // namespace semis
