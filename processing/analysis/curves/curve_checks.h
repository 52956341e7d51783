#pragma once

#include "processing/analysis/curves/colocation_check.h"
#include "processing/analysis/nulls/null_choice.h"
#include "processing/analysis/nulls/survey_checks.h"

namespace semis {

/// A statistic, under a null model.
struct Experiment {
    Statistic statistic;
    NullModel null;
};

/// Gathers the curves of a set, and the checks that their verdicts need, into one list to simulate.
/// Keeps references to all that it is given.
class CurveChecks {
public:
    /// The set has the same number of curves for each of the `types`: one, or its sectors.
    CurveChecks(Run& run, const PointInput& input, std::span<const TypePair> types, CurveSet& set);

    /// Adds the curves themselves, and the checks that their null model calls for on these points.
    /// `areaPower` is that of shiftInOverlap.
    void addCurves(const Statistic& statistic, const NamedNull& null, double areaPower, const SimulationPlan& plan);
    /// Adds the curves themselves, as Q.
    void addColocation();
    /// Checks the curves that are `wanted` by another experiment on `pattern`.
    void addCheck(Check kind, bool isNeeded, const Pattern& pattern, Experiment experiment,
                  const std::function<bool(TypePair)>& wanted);

    /// Refuses more values than the limit.
    SimulateCurves simulation(const SimulationPlan& plan) const;

private:
    void addSource(const Pattern& pattern, std::vector<TypePair> types, Experiment experiment);
    void addRepeats(const Statistic& statistic, const NamedNull& null, double areaPower);
    /// Numbers the types' own curves, and makes each one between two types need its reverse.
    CurveIndex needingReverses(Check kind);
    std::size_t curveCount() const;

    Run& run_;
    const PointInput& input_;
    std::span<const TypePair> types_;
    CurveSet& set_;
    std::size_t perCurve_;
    std::vector<CurveSource> sources_;
    std::optional<ColocationCheck> colocation_;
    Duplicates duplicates_;
};

} // namespace semis
