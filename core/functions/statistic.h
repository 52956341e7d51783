#pragma once

#include "core/functions/pattern.h"
#include "core/pairs/pair_set.h"
#include "core/support/progress.h"

#include <functional>

namespace semis {

/// Computes a pattern's curves, one after the other in one list. It is called from several threads at once.
using Statistic = std::function<std::vector<double>(const Pattern&, std::span<const TypePair>, const Progress&)>;

/// The points of one curve. For an intratype curve, `centers` and `neighbors` are one object.
struct CurvePoints {
    const Subset& centers;
    const Subset& neighbors;

    bool isOneSet() const { return &centers == &neighbors; }
    bool hasPairs() const { return !centers.places.empty() && neighbors.places.size() > (isOneSet() ? 1U : 0U); }
    PairSet pairs(double reach) const {
        return isOneSet() ? PairSet(centers.places, reach) : PairSet(centers.places, neighbors.places, reach);
    }
};

/// Computes curves side by side, and puts them one after the other.
std::vector<double> eachCurve(std::span<const TypePair> curves, const Progress& progress,
                              const std::function<std::vector<double>(TypePair, const Progress&)>& compute);

using CurveEstimator = std::function<std::vector<double>(const CurvePoints&, const Progress&)>;

/// The statistic of a function whose curves each depend on the points of their own two types alone.
Statistic curveByCurve(CurveEstimator estimator);

} // namespace semis
