#pragma once

#include "processing/analysis/curves/curve_analysis.h"

namespace semis {

/// The curves of one replicate. All have the same types and bearings, in the same order.
struct NamedCurves {
    QString name;
    const CurveAnalysis::Prepared& prepared;
    Cautions cautions;
    QString stand; ///< See Curve.
};

/// The pooled curves, and then those of each replicate, whose random stream depends on its name.
struct PooledCurves {
    CurveSet set;
    SimulateCurves simulate;
};

/// `ofPool` are the cautions that only the pooled curves bear.
PooledCurves poolCurves(std::span<const NamedCurves> replicates, const Cautions& ofPool);

} // namespace semis
