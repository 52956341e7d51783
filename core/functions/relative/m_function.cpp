#include "core/functions/relative/m_function.h"

#include "core/functions/relative/type_ratio.h"
#include "core/space/disc_counter.h"
#include "core/support/parallel.h"

#include <mutex>
#include <optional>

namespace semis {
namespace {

using Curves = std::span<const TypePair>;
using Rows = std::vector<std::vector<double>>;

/// Turns the discs around each centre into the two sums of each curve.
class RatioSums {
public:
    RatioSums(const DiscRequest& request, Curves curves, bool caseControl)
        : request_(request), curves_(curves), caseControl_(caseControl), radii_(request.bins.size()),
          curvesOfType_(curvesByReference(curves, request.marks.typeCount())), wholes_(request.marks.size()) {

        parallelFor(wholes_.size(), [&](std::size_t pattern) {
            wholes_[pattern] = wholeWeights(request.marks, pattern, request.scale);
        });
    }

    Rows curvesFrom(const DiscCounter& counter, const Progress& progress) const {
        const std::size_t width = curves_.size() * radii_;

        const std::vector<double> sums = parallelSums(
            request_.space.pointCount(), 2 * width * wholes_.size(), progress,
            [&](std::size_t begin, std::size_t end, std::span<double> part) {
                const std::size_t digits = request_.scale.digits();
                const Tally empty{std::vector<std::int64_t>(digits * radii_), std::vector<std::int64_t>(digits)};
                Tally numerator = empty;
                Tally denominator = empty;
                counter(
                    begin, end,
                    [&](std::size_t pattern, std::size_t rank, Discs& discs) {
                        addCenter({pattern, rank, discs, ownBinOf(rank)}, numerator, denominator,
                                  &part[2 * width * pattern]);
                    },
                    progress);
            },
            std::max<std::size_t>(request_.space.pointCount() / 64 + 1, 1024));
        return ratiosOfHalves(sums, wholes_.size(), radii_);
    }

private:
    struct Center {
        std::size_t pattern;
        std::size_t rank;
        Discs& discs;
        std::size_t ownBin; ///< The first whose disc holds the centre itself.
    };

    /// The weight of some points around a centre and in the whole pattern, the centre left out, in digits.
    struct Tally {
        std::vector<std::int64_t> nearby;
        std::vector<std::int64_t> whole;

        void subtract(const Tally& other) {
            std::transform(nearby.begin(), nearby.end(), other.nearby.begin(), nearby.begin(), std::minus<>());
            std::transform(whole.begin(), whole.end(), other.whole.begin(), whole.begin(), std::minus<>());
        }
    };

    static constexpr TypeId everyType = -1;

    std::size_t ownBinOf(std::size_t rank) const {
        const double squared = request_.space.squaredOwnDistance(request_.space.siteOf(rank));
        const std::span<const double> limits = request_.bins.squaredLimits();
        return squared == 0 ? 0 : std::lower_bound(limits.begin(), limits.end(), squared) - limits.begin();
    }

    void measure(const Center& center, TypeId type, Tally& tally) const {
        if (type == everyType)
            center.discs.ofAll(tally.nearby);
        else
            center.discs.ofType(type, tally.nearby);
        const bool holdsCenter = type == everyType || type == request_.marks.types(center.pattern)[center.rank];
        const double weight = holdsCenter ? request_.marks.weightOf(center.pattern, center.rank) : 0;
        for (std::size_t digit = 0; digit < tally.whole.size(); ++digit) {
            const std::int64_t own = request_.scale.digit(weight, digit);
            tally.whole[digit] = wholes_[center.pattern][(type + 1) * tally.whole.size() + digit] - own;
            for (std::int64_t& nearby :
                 std::span(tally.nearby).subspan(digit * radii_ + center.ownBin, radii_ - center.ownBin))
                nearby -= own;
        }
    }

    void addCenter(const Center& center, Tally& numerator, Tally& denominator, double* sums) const {
        if (!caseControl_) measure(center, everyType, denominator);
        for (const std::size_t index : curvesOfType_[request_.marks.types(center.pattern)[center.rank]]) {
            const TypePair curve = curves_[index];
            measure(center, caseControl_ ? curve.reference : curve.neighbor, numerator);
            if (caseControl_) measure(center, curve.neighbor == otherTypes ? everyType : curve.neighbor, denominator);
            if (caseControl_ && curve.neighbor == otherTypes) denominator.subtract(numerator);
            addRatios(numerator, denominator, sums + 2 * index * radii_);
        }
    }

    void addRatios(const Tally& numerator, const Tally& denominator, double* sums) const {
        const WeightScale& scale = request_.scale;
        const double global = scale.weight(numerator.whole.data(), 1) / scale.weight(denominator.whole.data(), 1);
        const auto add = [&, radii = radii_](const auto& weightOf) {
            for (std::size_t k = 0; k < radii; ++k) {
                const double below = weightOf(&denominator.nearby[k]);
                if (below <= 0) continue;
                sums[k] += weightOf(&numerator.nearby[k]) / below;
                sums[radii + k] += global;
            }
        };
        if (scale.digits() == 1) return add([](const std::int64_t* digit) { return static_cast<double>(*digit); });
        add([&](const std::int64_t* digits) { return scale.weight(digits, radii_); });
    }

    const DiscRequest& request_;
    Curves curves_;
    bool caseControl_;
    std::size_t radii_;
    std::vector<std::vector<std::size_t>> curvesOfType_;
    std::vector<std::vector<std::int64_t>> wholes_;
};

class MFunction {
public:
    MFunction(SharedSpace space, const Pattern& observed, DistanceBins bins, bool caseControl, Counting counting)
        : space_(std::move(space)), places_(observed.places), counts_(observed.countsByType()), bins_(std::move(bins)),
          scale_(laneScale(observed)), caseControl_(caseControl), counting_(counting) {}

    std::size_t batchSize(std::size_t curves) const {
        return patternsPerBatch(space_->pointCount() * scale_.digits(), 2 * curves * bins_.size());
    }

    Rows operator()(const PatternBatch& patterns, Curves curves, const Progress& progress) const {
        MarkBatch marks(*space_, patterns, progress.part(0.02));
        if (choose(requestFor(marks, curves)) != Counting::Chords || !marks.movesWeights())
            return evaluate(marks, curves, progress.part(0.98));
        Rows rows;
        for (std::size_t pattern = 0; pattern < marks.size(); ++pattern)
            rows.push_back(
                evaluate(marks.take(pattern), curves, progress.part(0.98 / static_cast<double>(marks.size())))[0]);
        return rows;
    }

private:
    DiscRequest requestFor(const MarkBatch& marks, Curves curves) const {
        DiscRequest request{*space_, bins_, scale_, marks, std::vector<std::vector<TypeId>>(counts_.size())};
        for (const TypePair curve : curves) {
            std::vector<TypeId>& counted = request.counted[curve.reference];
            if (caseControl_ && counted.empty()) counted.push_back(curve.reference);
            if (curve.neighbor != otherTypes) counted.push_back(curve.neighbor);
        }
        return request;
    }

    static double chunksOf(const DiscRequest& request, bool matches) {
        const std::size_t lanes =
            request.marks.size() * request.scale.digits() * (matches ? 1 : request.countedTypes().size() + 1);
        return std::ceil(static_cast<double>(lanes * laneBytes(request, matches)) / 128);
    }

    bool sitesFit(const DiscRequest& request) const {
        constexpr double mostBytes = 700e6;
        return 128 * chunksOf(request, false) * static_cast<double>(space_->siteCount()) <= mostBytes;
    }

    /// Compares costs for each pair of points within reach, in measured units of about a cycle.
    Counting choose(const DiscRequest& request) const {
        if (counting_ != Counting::Cheapest) return counting_;
        const auto points = static_cast<double>(space_->pointCount());
        const auto patterns = static_cast<double>(request.marks.size());
        double centers = 0;
        double typedPairs = 0;
        bool matches = true;
        for (std::size_t type = 0; type < counts_.size(); ++type) {
            const double share = static_cast<double>(counts_[type]) / points;
            centers += request.counted[type].empty() ? 0 : share;
            for (const TypeId other : request.counted[type])
                typedPairs += share * static_cast<double>(counts_[other]) / points;
            matches = matches && request.counted[type].size() <= 1;
        }
        const double everCenters = std::min(centers * patterns, 1.0);
        const double sites = static_cast<double>(space_->siteCount()) / points;
        const double matching = matches ? everCenters * (8 + 6 * chunksOf(request, true)) : infinity;
        const double bySite = std::min(everCenters, sites) * sites * (8 + 5 * chunksOf(request, false));
        const double chords =
            space_->isPlane()
                ? 7 * (patterns * typedPairs + (request.marks.movesWeights() ? patterns * centers : everCenters))
                : infinity;
        if (bySite < std::min(matching, chords) && (sitesFit(request) || !isDefined(std::min(matching, chords))))
            return Counting::Sites;
        return matching < chords ? Counting::Matching : Counting::Chords;
    }

    const PlaneIndex& index() const {
        std::call_once(hasIndex_, [this] { index_.emplace(space_->inRankOrder(*places_), bins_, scale_); });
        return *index_;
    }

    Rows evaluate(const MarkBatch& marks, Curves curves, const Progress& progress) const {
        const DiscRequest request = requestFor(marks, curves);
        const Counting counting = choose(request);
        if (counting == Counting::Sites && !sitesFit(request) && curves.size() > 1) {
            Rows rows = evaluate(marks, curves.first(curves.size() / 2), progress.part(0.5));
            const Rows rest = evaluate(marks, curves.subspan(curves.size() / 2), progress.part(0.5));
            for (std::size_t i = 0; i < rows.size(); ++i) rows[i].insert(rows[i].end(), rest[i].begin(), rest[i].end());
            return rows;
        }
        const RatioSums sums(request, curves, caseControl_);
        if (counting == Counting::Chords) return sums.curvesFrom(chordCounter(request, index()), progress);
        return sums.curvesFrom(counting == Counting::Matching ? matchingCounter(request) : siteCounter(request),
                               progress);
    }

    SharedSpace space_;
    std::shared_ptr<const std::vector<Point>> places_;
    std::vector<std::size_t> counts_;
    DistanceBins bins_;
    WeightScale scale_;
    bool caseControl_;
    Counting counting_;
    mutable std::once_flag hasIndex_;
    mutable std::optional<PlaneIndex> index_;
};

} // namespace

Statistic mStatistic(SharedSpace space, const Pattern& observed, DistanceBins bins, bool caseControl,
                     Counting counting) {
    const auto function =
        std::make_shared<const MFunction>(std::move(space), observed, std::move(bins), caseControl, counting);
    return {[function](const PatternBatch& patterns, Curves curves, const Progress& progress) {
                return (*function)(patterns, curves, progress);
            },
            [function](std::size_t curves) { return function->batchSize(curves); }};
}

} // namespace semis
