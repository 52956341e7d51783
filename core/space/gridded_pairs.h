#pragma once

#include "core/space/distance_histogram.h"

namespace semis {

/// The distances between very many points of a plane, from the correlation of their weights on a grid, by FFT.
///
/// Single groups mean nothing, and may be negative. Smoothed by a Gaussian kernel of the given bandwidth, they give
/// what the pairs would.
class GriddedPairs {
public:
    /// The two sets may be one object. Keeps references to them.
    GriddedPairs(const Subset& centers, const Subset& neighbors, double bandwidth, double reach);

    /// As many pairs would take as long; infinite if the grid would be too large, or a few weights dominate.
    double costInPairs() const;
    /// Of the unordered pairs, with their weights.
    std::vector<DistanceGroup> histogram(const Progress& progress) const;

private:
    struct Spectrum;

    Spectrum transformRows(const Subset& points, const Progress& progress) const;
    /// For each lag from south to north, the spectrum of that row of the correlation.
    Spectrum correlateColumns(const Spectrum& centers, const Spectrum& neighbors, const Progress& progress) const;

    const Subset& centers_;
    const Subset& neighbors_;
    double bandwidth_;
    double cell_;
    Box bounds_;
    double lags_; ///< The cells within reach.
    std::size_t width_ = 0;
    std::size_t height_ = 0;
};

/// A fixed sample of about `count` of the pairs, in which each point has the same number. Each stands for several.
CurvePairs sampledPairs(const Subset& centers, const Subset& neighbors, double count);

} // namespace semis
