#pragma once

#include "core/inference/p_values.h"
#include "core/inference/simulation_plan.h"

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
    std::size_t untestedRadii = 0;
    bool envelopeOvershot = false;
};

/// The stretch of distance that a radius stands for. The first stands for no more than the second does.
double stepAt(std::span<const double> radii, std::size_t k);

/// Tests each curve of the table, whose rows hold curves of `radii.size()` values one after the other.
std::vector<CurveTest> testCurves(const SimulationTable& table, std::span<const double> radii,
                                  const TestSettings& settings, const Progress& progress = {});

} // namespace semis
