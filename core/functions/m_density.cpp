#include "core/functions/m_density.h"

#include "core/functions/type_ratio.h"
#include "core/pairs/distance_histogram.h"
#include "core/support/parallel.h"

#include <utility>

namespace semis {
namespace {

/// Neighbours of one centre at nearly the same distance.
struct Shell {
    WeightPair weights;
    WeightPair moments; ///< Weights times the offsets from the shell's middle.
    double nearest = infinity;
    double farthest = -infinity;
};

/// Gaussian weights between the middles of narrow shells and the radii.
class ShellKernel {
public:
    ShellKernel(std::span<const double> radii, double bandwidth)
        : radii(radii), bandwidth(bandwidth), reach(radii.back() + gaussianReach * bandwidth),
          width(bandwidth / binsPerBandwidth / 2) {
        if (reach / width > mostHistogramBins) return;
        for (std::size_t shell = 0; middleOf(shell) < reach + width; ++shell) rows.push_back(rowAt(middleOf(shell)));
    }

    struct Row {
        std::size_t first;
        std::vector<double> weights;
    };

    double middleOf(std::size_t shell) const { return (static_cast<double>(shell) + 0.5) * width; }

    Row rowAt(double distance) const {
        Row row{static_cast<std::size_t>(
                    std::lower_bound(radii.begin(), radii.end(), distance - gaussianReach * bandwidth) - radii.begin()),
                {}};
        for (std::size_t k = row.first; k < radii.size() && radii[k] <= distance + gaussianReach * bandwidth; ++k)
            row.weights.push_back(std::exp(-square((radii[k] - distance) / bandwidth) / 2));
        return row;
    }

    std::span<const double> radii;
    double bandwidth;
    double reach;
    double width;
    std::vector<Row> rows; ///< Empty if shells would be too many; each neighbour is then weighed alone.
};

/// The smoothed weights around one centre at a time.
class SmoothedRings {
public:
    explicit SmoothedRings(const ShellKernel& kernel)
        : kernel_(kernel), shells_(kernel.rows.size()), rings_(kernel.radii.size()), reached_(rings_.size()) {}

    void add(double distance, WeightPair weights) {
        const double counted = weights.denominator > 0 ? distance : undefined;
        if (shells_.empty()) return spread({weights, {}, counted, counted}, distance, kernel_.rowAt(distance));
        if (weights.numerator + weights.denominator == 0) return;
        const auto index = static_cast<std::size_t>(distance / kernel_.width);
        Shell& shell = shells_[index];
        if (shell.weights.numerator + shell.weights.denominator == 0) filled_.push_back(index);
        shell.weights.add(weights);
        shell.moments.add(weights, distance - kernel_.middleOf(index));
        shell.nearest = std::min(shell.nearest, counted);
        shell.farthest = std::max(shell.farthest, counted);
    }

    /// Adds the centre's local ratios to `sums`, and its global one to their second half; then starts afresh.
    void finish(double global, std::span<double> sums) {
        for (const std::size_t index : filled_)
            spread(std::exchange(shells_[index], {}), kernel_.middleOf(index), kernel_.rows[index]);
        filled_.clear();
        for (std::size_t k = 0; k < rings_.size(); ++k) {
            const WeightPair ring = std::exchange(rings_[k], {});
            if (std::exchange(reached_[k], 0) == 0) continue;
            sums[k] += ring.numerator / ring.denominator;
            sums[rings_.size() + k] += global;
        }
    }

private:
    void spread(const Shell& shell, double middle, const ShellKernel::Row& row) {
        const double sixBandwidths = 6 * kernel_.bandwidth;
        const double curvature = 1 / square(kernel_.bandwidth);
        for (std::size_t i = 0; i < row.weights.size(); ++i) {
            const std::size_t k = row.first + i;
            const double radius = kernel_.radii[k];
            WeightPair weights = shell.weights;
            weights.add(shell.moments, (radius - middle) * curvature);
            rings_[k].add(weights, row.weights[i]);
            if (shell.nearest <= radius + sixBandwidths && shell.farthest >= radius - sixBandwidths) reached_[k] = 1;
        }
    }

    const ShellKernel& kernel_;
    std::vector<Shell> shells_;
    std::vector<std::size_t> filled_;
    std::vector<WeightPair> rings_;
    std::vector<int> reached_;
};

std::vector<double> mDensity(const PointGrid& grid, const Pattern& pattern, TypeRatio rule, const ShellKernel& kernel,
                             const Progress& progress) {
    std::vector<WeightPair> weights(grid.size());
    std::vector<std::size_t> centers;
    WeightPair total;
    for (std::size_t slot = 0; slot < grid.size(); ++slot) {
        const std::size_t index = grid.indexOf(slot);
        weights[slot] = rule.of(pattern.types[index], pattern.weightOf(index));
        total.add(weights[slot]);
        if (pattern.types[index] == rule.curve.reference) centers.push_back(slot);
    }
    const std::size_t count = kernel.radii.size();
    std::vector<double> sums = parallelSums(
        centers.size(), 2 * count, progress,
        [&](std::size_t begin, std::size_t end, std::span<double> part) {
            NeighborScanner scanner;
            SmoothedRings rings(kernel);
            for (std::size_t i = begin; i < end; ++i) {
                progress.checkCanceled();
                scanner.scan(
                    grid, {grid.point(centers[i]), square(kernel.reach), centers[i]}, [&](const Neighbors& neighbors) {
                        for (std::size_t j = 0; j < neighbors.gridSlots.size(); ++j)
                            rings.add(std::sqrt(neighbors.squaredDistances[j]), weights[neighbors.gridSlots[j]]);
                    });
                WeightPair others = total;
                others.add(weights[centers[i]], -1);
                rings.finish(others.numerator / others.denominator, part);
            }
        },
        64);
    for (std::size_t k = 0; k < count; ++k) sums[k] = ratio(sums[k], sums[count + k]);
    sums.resize(count);
    return sums;
}

} // namespace

Statistic mDensityStatistic(const Pattern& observed, Smoothing smoothing, bool caseControl) {
    const auto grid = std::make_shared<const PointGrid>(*observed.places, smoothing.radii.back());
    return [grid, smoothing = std::move(smoothing),
            caseControl](const Pattern& pattern, std::span<const TypePair> curves, const Progress& progress) {
        return eachCurve(curves, progress, [&](TypePair curve, const Progress& part) {
            const TypeSubsets subsets(pattern, {&curve, 1});
            const ShellKernel kernel(
                smoothing.radii,
                smoothing.bandwidthFor({subsets.centers(curve), subsets.neighbors(curve)}, part.part(0)));
            return mDensity(*grid, pattern, {curve, caseControl}, kernel, part);
        });
    };
}

} // namespace semis
