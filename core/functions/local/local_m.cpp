#include "core/functions/local/local_m.h"

#include "core/functions/relative/type_ratio.h"
#include "core/inference/laws.h"
#include "core/space/disc_counter.h"
#include "core/support/parallel.h"

#include <utility>

namespace semis {
namespace {

using Keys = std::span<const std::optional<SimulationKey>>;

struct LocalSetting {
    const Space& space;
    const Pattern& pattern;
    const DistanceBins& bins;
    bool caseControl;
    Shuffle shuffle;
    WeightScale scale = laneScale(pattern);
    std::vector<std::uint32_t> ranks = space.ranks();
    std::vector<TypeId> neighborOf = std::vector<TypeId>(pattern.typeCount); ///< For each reference type.
};

/// Local M at some centres, in a batch of shuffles. The discs are counted as shuffled, and then each centre takes its
/// own mark back, as ConditionalShuffle describes.
class LocalBatch {
public:
    LocalBatch(const LocalSetting& setting, std::span<const std::uint32_t> centers, Keys keys, const Progress& progress)
        : setting_(setting), centers_(centers), destinations_(keys.size()),
          marks_(setting.space, {keys.size(), [&](std::size_t i) { return shuffled(i, keys[i]); }}, progress),
          wholes_(keys.size()), held_(setting.pattern.size(), backgroundType), positions_(held_.size()) {
        parallelFor(keys.size(), [&](std::size_t i) { wholes_[i] = wholeWeights(marks_, i, setting.scale); });
        for (std::uint32_t i = 0; i < centers.size(); ++i) {
            held_[setting.ranks[centers[i]]] = setting.pattern.types[centers[i]];
            positions_[setting.ranks[centers[i]]] = i;
        }
    }

    std::vector<std::vector<double>> values(const Progress& progress) const {
        DiscRequest request{
            setting_.space, setting_.bins, setting_.scale, marks_, std::vector<std::vector<TypeId>>(marks_.typeCount()),
            held_};
        for (const TypeId type : held_) {
            if (type < 0 || !request.counted[type].empty()) continue;
            if (setting_.caseControl) request.counted[type].push_back(type);
            if (setting_.neighborOf[type] != otherTypes) request.counted[type].push_back(setting_.neighborOf[type]);
        }
        const double crowding =
            static_cast<double>(setting_.space.pointCount()) / static_cast<double>(setting_.space.siteCount());
        const bool bySite = setting_.caseControl || static_cast<double>(request.countedTypes().size() + 1) < crowding;
        const DiscCounter counter = bySite ? siteCounter(request) : matchingCounter(request);
        std::vector rows(marks_.size(), std::vector<double>(centers_.size()));
        parallelSums(
            held_.size(), 0, progress,
            [&](std::size_t begin, std::size_t end, std::span<double>) {
                Work work{setting_.space.search(), std::vector<std::uint32_t>(setting_.space.siteCount(), noSlot),
                          std::vector<std::int64_t>(4 * setting_.scale.digits())};
                counter(
                    begin, end,
                    [&](std::size_t pattern, std::size_t rank, Discs& discs) {
                        rows[pattern][positions_[rank]] = valueAt(pattern, rank, discs, work);
                    },
                    progress);
            },
            1024);
        return rows;
    }

private:
    struct Work {
        Space::Search search;
        std::vector<std::uint32_t> seenFrom; ///< For each site, the last one that had it as a neighbour.
        std::vector<std::int64_t> sums;      ///< Numerator and denominator nearby, and then in the whole.
        std::uint32_t site = noSlot;
    };

    Pattern shuffled(std::size_t index, std::optional<SimulationKey> key) {
        const Pattern& observed = setting_.pattern;
        const ConditionalShuffle shuffle = drawShuffle(observed, setting_.shuffle, observed.types[centers_[0]], key);
        Pattern pattern = observed;
        for (std::size_t place = 0; place < pattern.size(); ++place) {
            pattern.types[place] = observed.types[shuffle.source(place)];
            if (setting_.shuffle != Shuffle::Types && !pattern.values.empty())
                pattern.values[place] = observed.values[shuffle.source(place)];
        }
        destinations_[index].resize(pattern.size());
        for (const std::uint32_t center : centers_)
            destinations_[index][setting_.ranks[center]] = setting_.ranks[shuffle.destination(center)];
        return pattern;
    }

    bool areNear(std::size_t center, std::size_t other, Work& work) const {
        if (const std::uint32_t site = setting_.space.siteOf(center); std::exchange(work.site, site) != site)
            work.search({&site, 1}, setting_.bins.squaredReach(), [&](std::size_t, const Neighbors& found) {
                for (const std::int64_t neighbor : found.gridSlots) work.seenFrom[neighbor] = site;
            });
        return work.seenFrom[setting_.space.siteOf(other)] == work.site;
    }

    double valueAt(std::size_t pattern, std::size_t rank, Discs& discs, Work& work) const {
        const WeightScale& scale = setting_.scale;
        const std::size_t digits = scale.digits();
        const TypeRatio rule{{held_[rank], setting_.neighborOf[held_[rank]]}, setting_.caseControl};
        const auto measure = [&](std::size_t part, TypeId type) {
            const std::span<std::int64_t> nearby(&work.sums[part * digits], digits);
            type < 0 ? discs.ofAll(nearby) : discs.ofType(type, nearby);
            std::copy_n(&wholes_[pattern][(type < 0 ? 0 : type + 1) * digits], digits, &work.sums[(2 + part) * digits]);
        };
        measure(0, rule.caseControl ? rule.curve.reference : rule.curve.neighbor);
        measure(1, rule.caseControl ? rule.curve.neighbor : otherTypes);
        for (std::size_t i = 0; rule.caseControl && rule.curve.neighbor == otherTypes && i < digits; ++i) {
            work.sums[digits + i] -= work.sums[i];
            work.sums[3 * digits + i] -= work.sums[2 * digits + i];
        }
        const auto add = [&](TypeId type, double weight, double sign, bool isNear) {
            const WeightPair counts = rule.of(type, sign);
            for (std::size_t i = 0; i < digits; ++i)
                for (std::size_t part = isNear ? 0 : 2; part < 4; ++part)
                    work.sums[part * digits + i] +=
                        static_cast<std::int64_t>(part % 2 == 0 ? counts.numerator : counts.denominator) *
                        scale.digit(weight, i);
        };
        const TypeId received = marks_.types(pattern)[rank];
        add(received, marks_.weightOf(pattern, rank), -1,
            setting_.space.squaredOwnDistance(setting_.space.siteOf(rank)) <= setting_.bins.squaredReach());
        if (const std::size_t other = destinations_[pattern][rank]; other != rank) {
            const bool isNear = areNear(rank, other, work);
            add(held_[rank], marks_.weightOf(pattern, other), -1, isNear);
            add(received, marks_.weightOf(pattern, setting_.shuffle == Shuffle::Types ? other : rank), 1, isNear);
        }
        const auto sum = [&](std::size_t part) { return scale.weight(&work.sums[part * digits], 1); };
        return ratio(ratio(sum(0), sum(1)), ratio(sum(2), sum(3)));
    }

    const LocalSetting& setting_;
    std::span<const std::uint32_t> centers_;
    std::vector<std::vector<std::uint32_t>> destinations_; ///< By rank, the rank that each centre's mark went to.
    MarkBatch marks_;                                      ///< Its drawing fills the destinations.
    std::vector<std::vector<std::int64_t>> wholes_;
    std::vector<TypeId> held_;
    std::vector<std::uint32_t> positions_;
};

/// Without weights, the neighbours of the counted type are a hypergeometric draw among the points that move.
std::vector<double> exactPValues(const LocalSetting& setting, const LocalValues& local, const Progress& progress) {
    const Space& space = setting.space;
    const std::vector<std::size_t> counts = setting.pattern.countsByType();
    const std::vector<TypeId> types = space.inRankOrder(setting.pattern.types);
    std::vector<double> pValues(local.points.size(), undefined);
    parallelBlocks(pValues.size(), progress, [&](std::size_t begin, std::size_t end) {
        const Space::Search search = space.search();
        for (std::size_t i = begin; i < end; ++i) {
            progress.checkCanceled();
            if (!isDefined(local.values[i])) continue;
            const std::size_t center = setting.ranks[local.points[i]];
            const TypeId own = types[center];
            const TypeId neighbor = setting.neighborOf[own];
            const bool holdsType = setting.shuffle == Shuffle::OtherPoints;
            std::size_t moving = 0;
            std::size_t counted = 0;
            search(std::array{space.siteOf(center)}, setting.bins.squaredReach(),
                   [&](std::size_t, const Neighbors& found) {
                       for (const std::int64_t site : found.gridSlots)
                           for (std::size_t rank = space.firstRank(site); rank < space.firstRank(site + 1); ++rank) {
                               moving += rank != center && !(holdsType && types[rank] == own) ? 1 : 0;
                               counted += rank != center && types[rank] == neighbor ? 1 : 0;
                           }
                   });
            const auto marked = static_cast<double>(counts[neighbor] - (own == neighbor ? 1 : 0));
            pValues[i] =
                hypergeometricTwoSided(static_cast<double>(counted), static_cast<double>(moving), marked,
                                       static_cast<double>(types.size() - (holdsType ? counts[own] : 1)) - marked);
        }
    });
    return pValues;
}

} // namespace

LocalValues localM(const Space& space, const Pattern& pattern, std::span<const TypePair> curves, bool caseControl,
                   const DistanceBins& bins, Shuffle shuffle, const SimulationPlan& plan, const Progress& progress) {
    LocalSetting setting{space, pattern, bins, caseControl, shuffle};
    for (const TypePair curve : curves) setting.neighborOf[curve.reference] = curve.neighbor;
    const LocalStatistic together = [&](std::span<const std::uint32_t> centers, Keys keys, const Progress& part) {
        return LocalBatch(setting, centers, keys, part.part(0.1)).values(part.part(0.9));
    };
    const LocalStatistic statistic =
        caseControl || shuffle == Shuffle::OtherPoints
            ? curveAfterCurve(pattern, curves,
                              [&](TypePair, std::span<const std::uint32_t> centers, Keys keys, const Progress& part) {
                                  return together(centers, keys, part);
                              })
            : together;
    const std::size_t batchSize = patternsPerBatch(2 * pattern.size() * setting.scale.digits(), 0);
    if (!plan.settles() || caseControl || !pattern.values.empty())
        return testCenters(pattern, curves, plan, batchSize, progress, statistic);
    LocalValues local = testCenters(pattern, curves, {}, 1, progress.part(0.5), statistic);
    local.judgements = judgeExact(exactPValues(setting, local, progress.part(0.5)), plan.significance);
    return local;
}

} // namespace semis
