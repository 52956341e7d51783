#pragma once

#include "core/functions/curve_points.h"
#include "core/pairs/disc_weights.h"

namespace semis {

/// Marcon and Puech's M, for patterns that share the observed one's places and its set of weights.
///
/// For case-control curves the reference type is the cases, and the neighbour type the controls.
class MFunction {
public:
    /// The most memory that rememberTotals may take.
    static constexpr std::size_t totalsCacheBytes = std::size_t{256} << 20U;

    MFunction(const Pattern& observed, DistanceBins bins, bool caseControl);

    /// Computes the total weight around every place once, if that fits the cache and takes less work than
    /// `patterns` evaluations of the curves would. Call it only if no later pattern moves the weights. Results do not
    /// change.
    void rememberTotals(const Pattern& observed, std::span<const TypePair> curves, std::size_t patterns,
                        const Progress& progress);
    bool remembersTotals() const { return !totals_.empty(); }

    std::vector<double> operator()(const Pattern& pattern, std::span<const TypePair> curves,
                                   const Progress& progress) const;

private:
    class Evaluation;

    std::size_t sumCount() const { return scale_.digits() * bins_.size(); }
    /// The centres that are measured together: few enough to answer a cancel soon.
    std::size_t batchSize() const { return std::clamp<std::size_t>(8192 / sumCount(), 1, 64); }

    DistanceBins bins_;
    bool caseControl_;
    PointGrid grid_;
    WeightScale scale_;
    std::vector<std::int64_t> totals_; ///< Slot by slot.
};

} // namespace semis
