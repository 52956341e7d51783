#pragma once

#include "core/space/curve_pairs.h"

namespace semis {

/// The pairs that share a narrow bin of distance, gathered at their mean distance.
struct DistanceGroup {
    double distance;
    double weight;
};

/// The pairs within `reach`, in `bins` equal bins; empty bins are left out.
std::vector<DistanceGroup> distanceHistogram(const CurvePairs& pairs, double reach, double tolerance, std::size_t bins,
                                             const Progress& progress, bool weighted = false);

/// Silverman's bandwidth, and the unweighted histogram that it was read from.
struct SilvermanFit {
    double bandwidth;
    double binWidth;
    std::vector<DistanceGroup> histogram;
};

/// Over the pairs within `reach`. Where they have no spread, the rule takes that of uniform points.
SilvermanFit silvermanBandwidth(const CurvePairs& pairs, double reach, double tolerance, const Progress& progress);

/// Gaussian kernels of distance end this many bandwidths away, and bins are this fine.
inline constexpr double gaussianReach = 8;
inline constexpr double binsPerBandwidth = 32;
inline constexpr double mostHistogramBins = 1 << 16;

} // namespace semis
