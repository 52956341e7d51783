#pragma once

#include "core/pairs/pair_set.h"

namespace semis {

/// The pairs that share a narrow bin of distance, gathered at their mean distance.
struct DistanceGroup {
    double distance;
    double weight;
};

/// The unordered pairs within `reach`, in `bins` equal bins; empty bins are left out. A pair weighs the product
/// of its points' weights, which are both empty or both in the order of the PairSet's lists.
std::vector<DistanceGroup> distanceHistogram(const PairSet& pairs, double reach, double tolerance, std::size_t bins,
                                             const Progress& progress, const std::vector<double>& centerWeights = {},
                                             const std::vector<double>& neighborWeights = {});

/// Silverman's bandwidth, and the unweighted histogram that it was read from.
struct SilvermanFit {
    double bandwidth;
    double binWidth;
    std::vector<DistanceGroup> histogram;
};

/// Over the pairs within `reach`. Where they have no spread, the rule takes that of uniform points.
SilvermanFit silvermanBandwidth(const PairSet& pairs, double reach, double tolerance, const Progress& progress);

/// Gaussian kernels of distance end this many bandwidths away, and bins are this fine.
inline constexpr double gaussianReach = 8;
inline constexpr double binsPerBandwidth = 32;
inline constexpr double mostHistogramBins = 1 << 16;

} // namespace semis
