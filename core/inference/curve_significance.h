#pragma once

#include "core/inference/verdicts.h"

namespace semis {

/// The order is public: it gives the indexes of the GLOBAL_ENVELOPE parameter.
enum class GlobalEnvelope { ExtremeRankLength, DurantonOverman };

struct TestSettings {
    double significance = 0.05;
    GlobalEnvelope envelope = GlobalEnvelope::ExtremeRankLength;
    int sides = 2; ///< With 1, only a curve that is too high counts in the rank test.
};

/// A curve at one distance.
struct CurveRow {
    double observed = undefined;
    Spread pointwise;
    double globalLow = undefined;
    double globalHigh = undefined;
    double departure = undefined; ///< 1 above the global envelope, -1 below, 0 inside.
};

/// Sides of an envelope.
struct Sides {
    bool above = true;
    bool below = true;

    bool holds(double departure) const { return (departure > 0 && above) || (departure < 0 && below); }
    bool isEmpty() const { return !above && !below; }
    Sides sharedWith(Sides other) const { return {above && other.above, below && other.below}; }
};

/// An observed curve against its simulations. A distance at which any curve is undefined is left out of the tests.
struct CurveTest {
    std::vector<CurveRow> rows;
    double pValue = undefined;
    double pDclf = undefined;
    double pMad = undefined;

    double peakRadius = undefined;
    double peakObserved = undefined;
    double excess = undefined;
    double deficit = undefined;
    double doubt = 1; ///< How many times too low `pValue` may be.
    std::size_t simulations = 0;
    Judgement judgement; ///< Among all the curves.
    Sides sides;         ///< Where the curve leaves its envelope, or else comes nearest to it.
    Sides claimed;       ///< Those of them on which the curves that it needs lie too.
    std::size_t untestedRadii = 0;
    bool envelopeOvershot = false;
};

/// The stretch of distance that a radius stands for. The first stands for no more than the second does.
double stepAt(std::span<const double> radii, std::size_t k);

/// Tests, without judging it, each curve of a table whose rows hold curves of `radii.size()` values.
std::vector<CurveTest> testCurves(const SimulationTable& table, std::span<const double> radii,
                                  const TestSettings& settings, const Progress& progress = {});

/// The table of some curves, by their rising indexes, for a plan.
using SimulateCurves =
    std::function<SimulationTable(std::span<const std::uint32_t> curves, const SimulationPlan&, const Progress&)>;

/// Another curve that is simulated and tested along with a judged one. It may come after those that are judged.
struct Support {
    std::uint32_t curve;
    /// The judged curve is significant only if this one is, on the same side, and is unreliable if this one is
    /// undefined.
    bool isNeeded = true;
};

/// The rule of one curve's verdict.
struct CurveRule {
    std::vector<Support> supports;
    bool holdsLevel = true;
};

struct CurveFamily {
    std::vector<CurveRule> rules; ///< For each of the curves that are judged.
    /// More simulated values than this are never held: the curves are tested block by block, and settling stops short.
    std::size_t mostValues = std::numeric_limits<std::size_t>::max();
    /// So many of the first curves are pooled from the others, and are adjusted apart from them. Such a family is
    /// tested in small blocks, and these curves and their supports come last.
    std::size_t pooled = 0;
    /// If set, sees each judged curve while its first simulations are at hand, on any thread.
    std::function<void(std::uint32_t curve, const SimulationTable&, std::size_t firstColumn, const CurveTest&)> inspect;
};

/// Some curves, and how to simulate them.
struct CurveSource {
    std::size_t size;
    SimulateCurves simulate;
};

/// The curves of each source, one after the other.
SimulateCurves joined(std::vector<CurveSource> sources);

/// The curves of a table that holds the simulations of the one plan that will be asked for. Keeps the reference.
SimulateCurves stored(const SimulationTable& table, std::size_t radii);

/// The judged curves, and then those that only support them.
struct TestedCurves {
    SimulationTable table; ///< Of the simulations that were asked for; without columns if they were too many.
    std::vector<CurveTest> tests;
};

/// Simulates and tests curves. Those that settling took further have the envelopes of all their simulations.
TestedCurves settleCurves(const CurveFamily& family, std::span<const double> radii, const TestSettings& settings,
                          const SimulationPlan& plan, const Progress& progress, const SimulateCurves& simulate);

} // namespace semis
