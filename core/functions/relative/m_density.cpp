#include "core/functions/relative/m_density.h"

#include "core/functions/window/smoothed_rings.h"
#include "core/simd/math_kernels.h"
#include "core/space/distance_histogram.h"
#include "core/space/mark_batch.h"
#include "core/support/parallel.h"

#include <mutex>
#include <numeric>
#include <utility>

namespace semis {
namespace {

using Curves = std::span<const TypePair>;

/// The points around one site. Those beyond the last radius come last, in bands, so that a narrow kernel can stop
/// early.
class Surroundings {
public:
    Surroundings(const Space& space, double lastRadius)
        : space_(space), search_(space.search()), lastRadius_(lastRadius) {}

    void moveTo(std::size_t rank, double reach) {
        const std::uint32_t own = space_.siteOf(rank);
        found_.clear();
        ends_.fill(0);
        search_({&own, 1}, square(reach), [&](std::size_t, const Neighbors& neighbors) {
            roots_.resize(std::max(roots_.size(), neighbors.gridSlots.size() + simd::padding));
            simd::squareRoots(neighbors.squaredDistances, roots_.data());
            const std::size_t first = found_.size();
            found_.resize(first + neighbors.gridSlots.size());
            for (std::size_t i = 0; i < neighbors.gridSlots.size(); ++i)
                found_[first + i] = {roots_[i], space_.firstRank(neighbors.gridSlots[i]),
                                     space_.firstRank(neighbors.gridSlots[i] + 1)};
        });
        for (const Site& site : found_)
            ends_[bandOf(site.distance)] += site.end - site.begin - (site.begin <= rank && rank < site.end ? 1 : 0);
        const std::size_t count = std::accumulate(ends_.begin(), ends_.end(), std::size_t{0});
        std::exclusive_scan(ends_.begin(), ends_.end(), ends_.begin(), std::size_t{0});
        distances_.resize(std::max(distances_.size(), count + simd::padding));
        ranks_.resize(distances_.size());
        for (const Site& site : found_) {
            std::size_t& end = ends_[bandOf(site.distance)];
            for (std::uint32_t other = site.begin; other < site.end; ++other) {
                if (other == rank) continue;
                distances_[end] = site.distance;
                ranks_[end++] = other;
            }
        }
    }

    /// The end of the band of `reach`. Whole bands owe nothing to the other patterns of a batch.
    double wholeReach(double reach) const { return endOf(bandOf(reach)) * (1 + 1e-9); }

    std::span<const double> distancesTo(double reach) const { return {distances_.data(), ends_[bandOf(reach)]}; }
    const std::uint32_t* ranks() const { return ranks_.data(); }

private:
    static constexpr unsigned bandShift = 48;

    struct Site {
        double distance;
        std::uint32_t begin;
        std::uint32_t end;
    };

    /// Bands widen with the distance, by a sixteenth of each doubling.
    std::size_t bandOf(double distance) const {
        const double multiple = std::min(std::max(1.0, distance * inverseRadius_), 256.0);
        return (std::bit_cast<std::uint64_t>(multiple) - std::bit_cast<std::uint64_t>(1.0)) >> bandShift;
    }
    double endOf(std::size_t band) const {
        if (band + 1 == ends_.size()) return infinity;
        return lastRadius_ * std::bit_cast<double>(std::bit_cast<std::uint64_t>(1.0) + ((band + 1) << bandShift));
    }

    const Space& space_;
    Space::Search search_;
    double lastRadius_;
    double inverseRadius_ = 1 / lastRadius_;
    std::vector<double> roots_;
    std::vector<Site> found_;
    std::array<std::size_t, 8 * 16 + 1> ends_{};
    std::vector<double> distances_;
    std::vector<std::uint32_t> ranks_;
};

class DensityBatch {
public:
    DensityBatch(const Smoothing& smoothing, bool caseControl, const PatternBatch& patterns, Curves curves,
                 const Progress& progress)
        : smoothing_(smoothing), caseControl_(caseControl), curves_(curves), bandwidths_(patterns.count),
          totals_(patterns.count),
          marks_(*smoothing.space,
                 {patterns.count, [&](std::size_t i) { return describe(patterns.draw(i), i, progress.part(0)); }},
                 progress),
          curvesOfType_(curvesByReference(curves, marks_.typeCount())) {}

    std::vector<std::vector<double>> curves(const Progress& progress) const {
        const std::size_t radii = smoothing_.radii.size();
        const std::size_t width = curves_.size() * radii;
        const std::vector<double> sums =
            parallelSums(smoothing_.space->pointCount(), 2 * width * marks_.size(), progress,
                         [&](std::size_t begin, std::size_t end, std::span<double> part) {
                             Work work{SmoothedRings(smoothing_.radii), GatheredNeighbors(smoothing_.radii.back())};
                             std::vector<Center> centers;
                             while (centers.size() < centersAtOnce())
                                 centers.push_back({{*smoothing_.space, smoothing_.radii.back()}});
                             for (std::size_t rank = begin; rank < end;) {
                                 std::size_t count = 0;
                                 for (; rank < end && count < centers.size(); ++rank)
                                     count += moveTo(rank, centers[count]) ? 1 : 0;
                                 addCenters(std::span(centers).first(count), work, part, progress);
                             }
                         });
        return ratiosOfHalves(sums, marks_.size(), radii);
    }

private:
    /// Centres in a row have nearly the same neighbours, whose marks are then fetched from memory once for all of them.
    /// Each may hold every point, so a large pattern takes fewer.
    std::size_t centersAtOnce() const {
        return std::clamp<std::size_t>(2'000'000 / (smoothing_.space->pointCount() + 1), 1, 6);
    }

    struct Center {
        Surroundings surroundings;
        std::size_t rank = 0;
        std::size_t mostCurves = 0;
        double widestReach = 0;
        std::vector<simd::NodeStop> stops; ///< Empty until a pattern gathers them.
    };

    struct Work {
        SmoothedRings rings;
        GatheredNeighbors gathered;
    };

    Pattern describe(Pattern pattern, std::size_t index, const Progress& progress) {
        bandwidths_[index] = smoothing_.bandwidths(pattern, curves_, progress);
        std::vector<double> byType(pattern.typeCount + 1);
        for (std::size_t i = 0; i < pattern.size(); ++i) byType[pattern.types[i] + 1] += pattern.weightOf(i);
        totals_[index].resize(curves_.size());
        for (std::size_t curve = 0; curve < curves_.size(); ++curve)
            for (std::size_t type = 0; type < byType.size(); ++type)
                totals_[index][curve].add(
                    TypeRatio{curves_[curve], caseControl_}.of(static_cast<TypeId>(type) - 1, byType[type]));
        return pattern;
    }

    std::span<const std::size_t> curvesAround(std::size_t pattern, std::size_t rank) const {
        const TypeId type = marks_.types(pattern)[rank];
        return type < 0 ? std::span<const std::size_t>() : curvesOfType_[type];
    }

    double reachOf(std::size_t pattern, std::size_t curve) const {
        return smoothing_.radii.back() + gaussianReach * bandwidths_[pattern][curve];
    }

    const LaneMarks& laneMarks() const {
        std::call_once(hasLaneMarks_, [this] { laneMarks_.emplace(marks_); });
        return *laneMarks_;
    }

    /// Returns whether the point is a centre in any pattern.
    bool moveTo(std::size_t rank, Center& center) const {
        center.rank = rank;
        center.mostCurves = 0;
        center.widestReach = 0;
        center.stops.clear();
        for (std::size_t pattern = 0; pattern < marks_.size(); ++pattern) {
            center.mostCurves = std::max(center.mostCurves, curvesAround(pattern, rank).size());
            for (const std::size_t curve : curvesAround(pattern, rank))
                center.widestReach = std::max(center.widestReach, reachOf(pattern, curve));
        }
        if (center.mostCurves == 0) return false;
        center.surroundings.moveTo(rank, center.surroundings.wholeReach(center.widestReach));
        return true;
    }

    void addCenters(std::span<Center> centers, Work& work, std::span<double> sums, const Progress& progress) const {
        for (std::size_t first = 0; first < marks_.size(); first += simd::MarkLanes::count) {
            for (Center& center : centers) {
                for (std::size_t nth = 0; nth < center.mostCurves; ++nth) {
                    progress.checkCanceled();
                    addLanes(center, first, nth, work, sums);
                }
            }
        }
    }

    /// A centre's n-th curve in the patterns that share a vector.
    void addLanes(Center& center, std::size_t firstPattern, std::size_t nth, Work& work, std::span<double> sums) const {
        const auto forEachLane = [&](const auto& visit) {
            for (std::size_t lane = 0; lane < simd::MarkLanes::count && firstPattern + lane < marks_.size(); ++lane)
                if (const auto curves = curvesAround(firstPattern + lane, center.rank); nth < curves.size())
                    visit(lane, firstPattern + lane, curves[nth]);
        };
        std::array<TypeId, simd::MarkLanes::count> wanted{};
        std::array<bool, simd::MarkLanes::count> gathers{};
        double reach = -1;
        forEachLane([&](std::size_t lane, std::size_t pattern, std::size_t curve) {
            const double own = reachOf(pattern, curve);
            wanted[lane] = curves_[curve].neighbor;
            gathers[lane] = canGather_ && work.gathered.suits(bandwidths_[pattern][curve], own,
                                                              center.surroundings.distancesTo(own).size());
            if (gathers[lane]) reach = std::max(reach, own);
        });
        if (reach > 0) {
            if (center.stops.empty())
                work.gathered.findStops(center.surroundings.distancesTo(center.widestReach),
                                        center.surroundings.ranks(), center.stops);
            work.gathered.gather(laneMarks().chunk(firstPattern / simd::MarkLanes::count), wanted,
                                 std::span(center.stops).first(center.surroundings.distancesTo(reach).size()), reach);
        }
        forEachLane([&](std::size_t lane, std::size_t pattern, std::size_t curve) {
            const TypeRatio rule{curves_[curve], caseControl_};
            const std::vector<double>& weights = marks_.weights(pattern);
            const WeighedNeighbors neighbors{center.surroundings.distancesTo(reachOf(pattern, curve)),
                                             center.surroundings.ranks(), marks_.types(pattern).data(),
                                             weights.empty() ? nullptr : weights.data(), rule};
            const double bandwidth = bandwidths_[pattern][curve];
            const std::span<const WeightPair> smoothed =
                gathers[lane] ? work.rings.around(neighbors, work.gathered.of(lane, reachOf(pattern, curve)), bandwidth)
                              : work.rings.around(neighbors, bandwidth);
            WeightPair others = totals_[pattern][curve];
            others.add(rule.of(rule.curve.reference, marks_.weightOf(pattern, center.rank)), -1);
            const double whole = others.numerator / others.denominator;
            double* const own = &sums[2 * (pattern * curves_.size() + curve) * smoothed.size()];
            for (std::size_t k = 0; k < smoothed.size(); ++k) {
                if (smoothed[k].denominator <= 0) continue;
                own[k] += smoothed[k].numerator / smoothed[k].denominator;
                own[smoothed.size() + k] += whole;
            }
        });
    }

    const Smoothing& smoothing_;
    bool caseControl_;
    Curves curves_;
    std::vector<std::vector<double>> bandwidths_;
    std::vector<std::vector<WeightPair>> totals_;
    MarkBatch marks_; ///< Its drawing fills the two before it.
    std::vector<std::vector<std::size_t>> curvesOfType_;
    bool canGather_ = !caseControl_ && LaneMarks::canHold(marks_.weights(0));
    mutable std::once_flag hasLaneMarks_;
    mutable std::optional<LaneMarks> laneMarks_;
};

} // namespace

Statistic mDensityStatistic(Smoothing smoothing, bool caseControl) {
    const auto batchSize = [points = smoothing.space->pointCount(), radii = smoothing.radii.size()](
                               std::size_t curves) { return patternsPerBatch(3 * points / 2, 2 * curves * radii); };
    return {[smoothing = std::move(smoothing), caseControl](const PatternBatch& patterns, Curves curves,
                                                            const Progress& progress) {
                return DensityBatch(smoothing, caseControl, patterns, curves, progress.part(0.1))
                    .curves(progress.part(0.9));
            },
            batchSize};
}

} // namespace semis
