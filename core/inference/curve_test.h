#pragma once

#include "core/inference/verdicts.h"

namespace semis {

/// The order is public: it gives the indexes of the GLOBAL_ENVELOPE parameter.
enum class GlobalEnvelope { ExtremeRankLength, DurantonOverman };

struct TestSettings {
    double significance = 0.05;
    GlobalEnvelope envelope = GlobalEnvelope::ExtremeRankLength;
};

/// A curve at one distance.
struct CurveRow {
    double observed = undefined;
    Spread pointwise;
    double globalLow = undefined;
    double globalHigh = undefined;
    double departure = undefined; ///< 1 above the global envelope, -1 below, 0 inside.
};

/// An observed curve against its simulations. A distance at which any curve is undefined is left out of the tests.
struct CurveTest {
    std::vector<CurveRow> rows;
    double pValue = undefined;
    double pDclf = undefined;
    double pMad = undefined;
    double pAdjusted = undefined;
    double peakRadius = undefined;
    double peakObserved = undefined;
    double excess = undefined;
    double deficit = undefined;
    double doubt = 1; ///< How many times too low `pValue` may be.
    std::size_t simulations = 0;
    Judgement judgement; ///< Among all the curves.
    std::size_t untestedRadii = 0;
    bool envelopeOvershot = false;
};

/// The stretch of distance that a radius stands for. The first stands for no more than the second does.
double stepAt(std::span<const double> radii, std::size_t k);

/// Tests each curve of the table, whose rows hold curves of `radii.size()` values one after the other.
std::vector<CurveTest> testCurves(const SimulationTable& table, std::span<const double> radii,
                                  const TestSettings& settings, const Progress& progress = {});

/// The table of some curves, by their rising indexes, for a plan.
using SimulateCurves =
    std::function<SimulationTable(std::span<const std::uint32_t> curves, const SimulationPlan&, const Progress&)>;

struct CurveFamily {
    std::size_t size; ///< The curves that are judged.
    /// Empty, or for each curve another that must be significant too, which may come after those that are judged.
    std::vector<std::uint32_t> partners;
    std::size_t mostValues = std::numeric_limits<std::size_t>::max(); ///< Settling stops short of holding more.
};

struct TestedCurves {
    SimulationTable table; ///< Of the judged curves, and of the simulations that were asked for.
    std::vector<CurveTest> tests;
};

/// Simulates and tests curves. Those that settling took further have the envelopes of all their simulations.
TestedCurves settleCurves(const CurveFamily& family, std::span<const double> radii, const TestSettings& settings,
                          const SimulationPlan& plan, const Progress& progress, const SimulateCurves& simulate);

} // namespace semis
