#include "core/functions/m_function.h"

#include "core/support/parallel.h"

#include <utility>

namespace semis {
namespace {

/// The points of one type, indexed.
struct TypeDiscs {
    PointGrid grid;
    DiscWeights discs;

    TypeDiscs(const Subset& subset, const WeightScale& scale, const DistanceBins& bins)
        : grid(subset.places, bins.reach()), discs(grid, grid.inSlotOrder(subset.values), scale, bins) {}
};

} // namespace

/// One pattern's curves. Centres are visited in slot order, whatever their type, which keeps the search for
/// their neighbours in the cache and gives each curve the same order of summation in any company.
class MFunction::Evaluation {
public:
    Evaluation(const MFunction& function, const Pattern& pattern, std::span<const TypePair> curves)
        : function_(function), curves_(curves), types_(function.grid_.inSlotOrder(pattern.types)),
          weights_(function.grid_.inSlotOrder(pattern.values)),
          all_(function.grid_, weights_, function.scale_, function.bins_), allTotal_(all_.total()),
          curvesOfType_(pattern.typeCount), byType_(pattern.typeCount), typeTotals_(pattern.typeCount) {
        std::vector<TypePair> counted;
        for (std::size_t curve = 0; curve < curves.size(); ++curve) {
            curvesOfType_[curves[curve].reference].push_back(curve);
            needsTotals_ = needsTotals_ || !function.caseControl_ || curves[curve].neighbor == otherTypes;
            const TypeId neighbor =
                curves[curve].neighbor == otherTypes ? curves[curve].reference : curves[curve].neighbor;
            counted.push_back({function.caseControl_ ? curves[curve].reference : neighbor, neighbor});
        }
        const TypeSubsets subsets(pattern, counted);
        const std::vector<bool> used = typesUsed(counted, pattern.typeCount);
        parallelFor(pattern.typeCount, [&](std::size_t type) {
            if (!used[type]) return;
            byType_[type] =
                std::make_unique<TypeDiscs>(subsets.of(static_cast<TypeId>(type)), function.scale_, function.bins_);
            typeTotals_[type] = byType_[type]->discs.total();
        });
    }

    /// Adds, curve by curve, the local ratios at each radius and then the global ones.
    void addCenters(std::size_t begin, std::size_t end, std::span<double> sums, const Progress& progress) const {
        Work work(function_.scale_.digits(), function_.bins_.size());
        std::vector<std::size_t> batch;
        for (std::size_t slot = begin; slot < end; ++slot) {
            if (types_[slot] >= 0 && !curvesOfType_[types_[slot]].empty()) batch.push_back(slot);
            if (batch.size() < function_.batchSize() && slot + 1 < end) continue;
            progress.checkCanceled();
            addBatch(batch, work, sums);
            batch.clear();
        }
    }

private:
    /// The weight of some points around a centre and in the whole pattern, the centre left out, in digits.
    struct Tally {
        std::vector<std::int64_t> nearby;
        std::vector<std::int64_t> whole;

        void subtract(const Tally& other) {
            std::transform(nearby.begin(), nearby.end(), other.nearby.begin(), nearby.begin(), std::minus<>());
            std::transform(whole.begin(), whole.end(), other.whole.begin(), whole.begin(), std::minus<>());
        }
    };

    struct Work {
        NeighborScanner scanner;
        std::vector<std::int64_t> own;
        Tally numerator;
        Tally denominator;
        std::vector<Point> centers;
        std::vector<std::int64_t> totals;
        const std::int64_t* totalsHere = nullptr;

        Work(std::size_t digits, std::size_t radii)
            : own(digits), numerator{std::vector<std::int64_t>(digits * radii), own}, denominator(numerator) {}

        void leaveCenterOut(Tally& tally) const {
            const std::size_t radii = tally.nearby.size() / own.size();
            for (std::size_t place = 0; place < own.size(); ++place) {
                const std::int64_t weight = own[place];
                tally.whole[place] -= weight;
                for (std::size_t k = 0; k < radii; ++k) tally.nearby[place * radii + k] -= weight;
            }
        }
    };

    void addBatch(std::span<const std::size_t> batch, Work& work, std::span<double> sums) const {
        const std::size_t width = function_.sumCount();
        if (needsTotals_ && !function_.remembersTotals()) {
            work.centers.clear();
            for (const std::size_t slot : batch) work.centers.push_back(function_.grid_.point(slot));
            work.totals.resize(batch.size() * width);
            all_.around(work.centers, work.scanner, work.totals);
        }
        for (std::size_t i = 0; i < batch.size(); ++i) {
            const std::size_t slot = batch[i];
            if (needsTotals_)
                work.totalsHere =
                    function_.remembersTotals() ? &function_.totals_[slot * width] : &work.totals[i * width];
            for (std::size_t place = 0; place < work.own.size(); ++place)
                work.own[place] = weights_.empty() ? 1 : function_.scale_.digit(weights_[slot], place);
            if (!function_.caseControl_) measureAll(work, work.denominator);
            for (const std::size_t curve : curvesOfType_[types_[slot]]) {
                measureCurve(slot, curves_[curve], work);
                addRatios(work, &sums[2 * curve * function_.bins_.size()]);
            }
        }
    }

    void measureAll(Work& work, Tally& tally) const {
        std::copy_n(work.totalsHere, tally.nearby.size(), tally.nearby.begin());
        tally.whole = allTotal_;
        work.leaveCenterOut(tally);
    }

    void measureType(std::size_t slot, TypeId type, Work& work, Tally& tally) const {
        byType_[type]->discs.around(std::array{function_.grid_.point(slot)}, work.scanner, tally.nearby);
        tally.whole = typeTotals_[type];
        if (type == types_[slot]) work.leaveCenterOut(tally);
    }

    void measureCurve(std::size_t slot, TypePair curve, Work& work) const {
        measureType(slot, function_.caseControl_ ? curve.reference : curve.neighbor, work, work.numerator);
        if (!function_.caseControl_) return;
        if (curve.neighbor != otherTypes) return measureType(slot, curve.neighbor, work, work.denominator);
        measureAll(work, work.denominator);
        work.denominator.subtract(work.numerator);
    }

    void addRatios(const Work& work, double* sums) const {
        const WeightScale& scale = function_.scale_;
        const std::size_t radii = function_.bins_.size();
        const double global =
            scale.weight(work.numerator.whole.data(), 1) / scale.weight(work.denominator.whole.data(), 1);
        for (std::size_t k = 0; k < radii; ++k) {
            const double denominator = scale.weight(&work.denominator.nearby[k], radii);
            if (denominator <= 0) continue;
            sums[k] += scale.weight(&work.numerator.nearby[k], radii) / denominator;
            sums[radii + k] += global;
        }
    }

    const MFunction& function_;
    std::span<const TypePair> curves_;
    std::vector<TypeId> types_;
    std::vector<double> weights_;
    DiscWeights all_;
    std::vector<std::int64_t> allTotal_;
    std::vector<std::vector<std::size_t>> curvesOfType_;
    std::vector<std::unique_ptr<TypeDiscs>> byType_;
    std::vector<std::vector<std::int64_t>> typeTotals_;
    bool needsTotals_ = false;
};

MFunction::MFunction(const Pattern& observed, DistanceBins bins, bool caseControl)
    : bins_(std::move(bins)), caseControl_(caseControl), grid_(*observed.places, bins_.reach()),
      scale_(observed.values) {}

void MFunction::rememberTotals(const Pattern& observed, std::span<const TypePair> curves, std::size_t patterns,
                               const Progress& progress) {
    std::vector<std::size_t> counts = observed.countsByType();
    std::size_t centers = 0;
    for (const TypePair curve : curves) centers += std::exchange(counts[curve.reference], 0);
    if (centers * patterns <= grid_.size() || grid_.size() * sumCount() * sizeof(std::int64_t) > totalsCacheBytes)
        return;
    const DiscWeights all(grid_, grid_.inSlotOrder(observed.values), scale_, bins_);
    totals_.resize(grid_.size() * sumCount());
    parallelBlocks(grid_.size(), progress, [&](std::size_t begin, std::size_t end) {
        NeighborScanner scanner;
        std::vector<Point> centers;
        for (std::size_t first = begin; first < end; first += batchSize()) {
            progress.checkCanceled();
            centers.clear();
            for (std::size_t slot = first; slot < std::min(first + batchSize(), end); ++slot)
                centers.push_back(grid_.point(slot));
            all.around(centers, scanner, std::span(totals_).subspan(first * sumCount()));
        }
    });
}

std::vector<double> MFunction::operator()(const Pattern& pattern, std::span<const TypePair> curves,
                                          const Progress& progress) const {
    const Evaluation evaluation(*this, pattern, curves);
    const std::size_t radii = bins_.size();
    const std::vector<double> sums = parallelSums(
        grid_.size(), 2 * curves.size() * radii, progress,
        [&](std::size_t begin, std::size_t end, std::span<double> part) {
            evaluation.addCenters(begin, end, part, progress);
        },
        1024);
    std::vector<double> values;
    for (std::size_t curve = 0; curve < curves.size(); ++curve)
        for (std::size_t k = 0; k < radii; ++k)
            values.push_back(ratio(sums[2 * curve * radii + k], sums[(2 * curve + 1) * radii + k]));
    return values;
}

} // namespace semis
