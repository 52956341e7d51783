#pragma once

#include "core/geometry/local_boundary.h"
#include "core/geometry/set_covariance.h"
#include "core/pairs/pair_accumulator.h"
#include "core/pairs/pair_set.h"

#include <memory>

namespace semis {

/// The order is public: it gives the indexes of the CORRECTION parameter.
enum class Correction { Ripley, Besag, Translation, Border, None, Toroidal, Global };

/// Makes up for the neighbours that lie outside a window. Some corrections weigh each pair; Besag's, the border
/// and the global one weigh each centre's whole curve. Toroidal needs a rectangle. Keeps a reference to the window.
class EdgeCorrection {
public:
    EdgeCorrection(const Window& window, Correction kind, DistanceKernel kernel, const Progress& progress = {});
    /// The same correction for a kernel of no greater reach, sharing its table of the window.
    EdgeCorrection(const EdgeCorrection& wider, DistanceKernel kernel, const Progress& progress);

    const Window& window() const { return window_; }
    Correction kind() const { return kind_; }
    const DistanceKernel& kernel() const { return kernel_; }
    const std::vector<double>& radii() const { return kernel_.radii(); }
    double reach() const { return kernel_.bins().reach(); }

    /// Only for the translation correction.
    const SetCovariance& covariance() const { return *covariance_; }

    /// Under complete randomness, the share of the true value that this correction recovers at each radius:
    /// less than 1 only when there is no correction.
    const std::vector<double>& recovered() const { return recovered_; }

    /// Per-thread state that sums over the neighbours of one centre at a time.
    class Walker {
    public:
        Walker(const EdgeCorrection& correction, const PairAccumulator& accumulator);

        /// Returns whether the centre needs factors of its own, in place of the correction's common ones.
        bool moveTo(Point center);
        /// Adds the pairs with their edge weights.
        void addPairs(const PointGrid& grid, std::size_t centerIndex, std::size_t skipped, double* sums);
        /// The centre's own corrected curves. They are undefined where the border correction leaves it out.
        std::vector<double> curves(const PointGrid& grid, std::size_t centerIndex, std::size_t skipped);

    private:
        std::span<const double> edgeWeights(const PointGrid& grid, const Neighbors& neighbors);
        void addWrappedPairs(const PointGrid& grid, std::size_t centerIndex, std::size_t skipped, double* sums);
        double factorAt(std::size_t k, std::span<const double> discAreas) const;

        const EdgeCorrection& correction_;
        const PairAccumulator& accumulator_;
        LocalBoundary boundary_;
        NeighborScanner scanner_;
        Point center_;
        std::vector<double> weights_;
        std::vector<double> sums_;
    };

    /// The accumulator's corrected sums, scaled as K is, channel by channel. `centerWeights` (mean 1, or empty)
    /// tell the border correction what each centre stands for.
    std::vector<double> estimate(const PairSet& pairs, const PairAccumulator& accumulator, const Progress& progress,
                                 std::span<const double> centerWeights = {}) const;

    /// The same as estimate with pairCounter, but faster where it can be.
    std::vector<double> estimateK(const PairSet& pairs, const Progress& progress) const;

    /// K from `few` points to `many` others plus K the other way round, for a correction that weighs pairs.
    std::vector<double> estimateBothWays(std::span<const Point> few, std::span<const Point> many,
                                         const Progress& progress) const;

private:
    void findFactors(const Progress& progress);
    std::vector<double> ripleyExcess(const PairSet& pairs, const Progress& progress) const;

    const Window& window_;
    Correction kind_;
    DistanceKernel kernel_;
    std::shared_ptr<const SetCovariance> covariance_;
    std::vector<double> commonFactors_; ///< For each radius, of a centre clear of the boundary.
    std::vector<double> recovered_;
};

} // namespace semis
