#include "core/space/disc_counter.h"

#include "core/pairs/disc_weights.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

/// The points of one type, indexed.
struct TypeDiscs {
    PointGrid grid;
    DiscWeights discs;

    TypeDiscs(const Subset& subset, const WeightScale& scale, const DistanceBins& bins)
        : grid(subset.places, bins.reach()), discs(grid, grid.inSlotOrder(subset.values), scale, bins) {}
};

class ChordCounter {
public:
    ChordCounter(const DiscRequest& request, const PlaneIndex& index)
        : request_(request), index_(index), places_(index.places), byType_(request.marks.size()) {
        if (index.tiles)
            tiled_ = index.tiles->weigh(request.marks.weights(0), request.scale);
        else
            all_.emplace(index.grid, index.grid.inSlotOrder(request.marks.weights(0)), request.scale, request.bins);
        const std::vector<TypeId> counted = request.countedTypes();
        std::vector<bool> isCounted(request.marks.typeCount());
        for (const TypeId type : counted) isCounted[type] = true;
        parallelFor(byType_.size(), [&](std::size_t pattern) {
            std::vector<Subset> subsets(isCounted.size());
            const std::vector<double>& weights = request.marks.weights(pattern);
            for (std::size_t rank = 0; rank < places_.size(); ++rank) {
                const TypeId type = request.marks.types(pattern)[rank];
                if (type < 0 || !isCounted[type]) continue;
                subsets[type].places.push_back(places_[rank]);
                if (!weights.empty()) subsets[type].values.push_back(weights[rank]);
            }
            byType_[pattern].resize(subsets.size());
            parallelFor(counted.size(), [&](std::size_t i) {
                byType_[pattern][counted[i]] =
                    std::make_unique<TypeDiscs>(subsets[counted[i]], request.scale, request.bins);
            });
        });
    }

    void operator()(std::size_t begin, std::size_t end, const VisitCenter& visit, const Progress& progress) const {
        Reader reader(*this, progress);
        const std::size_t most = std::clamp<std::size_t>(65536 / reader.width, 1, 1024);
        std::vector<std::size_t> ranks;
        for (std::size_t rank = begin; rank < end;) {
            for (ranks.clear(), reader.centers.clear(), reader.totals.clear(); rank < end && ranks.size() < most;
                 ++rank)
                if (request_.isEverCenter(rank)) ranks.push_back(rank);
            for (const std::size_t center : ranks) reader.centers.push_back(places_[center]);
            for (reader.pattern = 0; reader.pattern < byType_.size(); ++reader.pattern)
                for (reader.center = 0; reader.center < ranks.size(); ++reader.center) {
                    if (request_.countedAround(reader.pattern, ranks[reader.center]).empty()) continue;
                    progress.checkCanceled();
                    visit(reader.pattern, ranks[reader.center], reader);
                }
        }
    }

private:
    struct Reader : Discs {
        Reader(const ChordCounter& owner, const Progress& watcher)
            : counter(owner), progress(watcher), width(owner.request_.scale.digits() * owner.request_.bins.size()) {}

        /// The totals of a block are found when first needed, and serve every pattern.
        void ofAll(std::span<std::int64_t> sums) override {
            if (totals.empty()) {
                totals.resize(centers.size() * width);
                const std::size_t step = std::clamp<std::size_t>(8192 / width, 1, counter.all_ ? 64 : 24);
                for (std::size_t first = 0; first < centers.size(); first += step) {
                    progress.checkCanceled();
                    const auto some = std::span(centers).subspan(first, std::min(step, centers.size() - first));
                    const auto theirs = std::span(totals).subspan(first * width);
                    counter.all_ ? counter.all_->around(some, scanner, theirs)
                                 : counter.index_.tiles->around(some, counter.tiled_, theirs);
                }
            }
            std::copy_n(&totals[center * width], width, sums.begin());
        }

        void ofType(TypeId type, std::span<std::int64_t> sums) override {
            counter.byType_[pattern][type]->discs.around({&centers[center], 1}, scanner, sums);
        }

        const ChordCounter& counter;
        const Progress& progress;
        std::size_t width;
        NeighborScanner scanner;
        std::vector<Point> centers;
        std::vector<std::int64_t> totals;
        std::size_t pattern = 0;
        std::size_t center = 0;
    };

    const DiscRequest& request_;
    const PlaneIndex& index_;
    const std::vector<Point>& places_;
    std::optional<DiscWeights> all_; ///< Unless the index has tiles.
    RingTiles::Weights tiled_;
    std::vector<std::vector<std::unique_ptr<TypeDiscs>>> byType_;
};

} // namespace

std::vector<TypeId> DiscRequest::countedTypes() const {
    std::vector<TypeId> types;
    for (const std::vector<TypeId>& some : counted) types.insert(types.end(), some.begin(), some.end());
    std::sort(types.begin(), types.end());
    types.erase(std::unique(types.begin(), types.end()), types.end());
    return types;
}

PlaneIndex::PlaneIndex(std::vector<Point> places, const DistanceBins& bins, const WeightScale& scale)
    : places(std::move(places)), grid(this->places, bins.reach()) {
    if (!RingTiles::accepts(bins, scale)) return;
    // Measured, in cycles.
    constexpr double pairCost = 3;
    constexpr double chordCost = 24;
    constexpr std::size_t probes = 64;
    NeighborScanner scanner;
    double points = 0;
    double cycles = 0;
    for (std::size_t probe = 0; probe < probes; ++probe) {
        const Point center = grid.point(probe * grid.size() / probes);
        const auto nearby = static_cast<double>(scanner.locate(grid, {center, bins.squaredReach()}));
        points += nearby;
        cycles += std::min(pairCost * nearby,
                           chordCost * static_cast<double>(bins.size() * grid.rowsNear(center.y, bins.reach()).size()));
    }
    if (points < probes * 1000) return;
    if (tiles.emplace(this->places, bins).cyclesPerPoint() * points > cycles) tiles.reset();
}

DiscCounter chordCounter(const DiscRequest& request, const PlaneIndex& index) {
    return [counter = std::make_shared<const ChordCounter>(request, index)](auto&&... arguments) {
        (*counter)(arguments...);
    };
}

std::vector<std::int64_t> wholeWeights(const MarkBatch& marks, std::size_t pattern, const WeightScale& scale) {
    const std::size_t digits = scale.digits();
    std::vector<std::int64_t> sums((marks.typeCount() + 1) * digits);
    const std::vector<TypeId>& types = marks.types(pattern);
    for (std::size_t digit = 0; digit < digits; ++digit) {
        for (std::size_t rank = 0; rank < types.size(); ++rank)
            sums[(types[rank] + 1) * digits + digit] += scale.digit(marks.weightOf(pattern, rank), digit);
        // So far the first sum is that of the points without a type.
        for (std::size_t type = 1; type <= marks.typeCount(); ++type) sums[digit] += sums[type * digits + digit];
    }
    return sums;
}

} // namespace semis
