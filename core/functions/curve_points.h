#pragma once

#include "core/pairs/pair_set.h"
#include "core/pattern/statistic.h"

namespace semis {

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

/// The same for a batch of patterns: `compute` gives a row for each.
std::vector<std::vector<double>>
eachCurveOfBatch(std::span<const TypePair> curves, std::size_t patterns, const Progress& progress,
                 const std::function<std::vector<std::vector<double>>(TypePair, const Progress&)>& compute);

using CurveEstimator = std::function<std::vector<double>(const CurvePoints&, const Progress&)>;

/// The statistic of a function whose curves each depend on the points of their own two types alone.
Statistic curveByCurve(CurveEstimator estimator);

} // namespace semis
