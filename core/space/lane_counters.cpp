#include "core/space/disc_counter.h"
#include "core/space/ring_sorter.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

int keyBits(std::size_t typeCount) { return static_cast<int>(std::bit_width(typeCount)); }

/// With `Matches`, a row is a point and a lane a pattern's digit. Without, a row is a site, and each such lane is
/// repeated for all the points and for each counted type.
template <class Cell, bool Matches> class LaneCounter {
public:
    explicit LaneCounter(const DiscRequest& request)
        : request_(request), rows_(Matches ? request.space.pointCount() : request.space.siteCount()),
          digits_(request.scale.digits()),
          shift_(Matches && !isByte ? 8 * static_cast<int>(sizeof(Cell)) - 1 - keyBits(request.marks.typeCount()) : 0),
          columns_(request.marks.typeCount()) {
        for (const TypeId type : Matches ? std::vector<TypeId>() : request.countedTypes()) columns_[type] = width_++;
        chunks_ = (request.marks.size() * digits_ * width_ + Lanes::count - 1) / Lanes::count;
        table_.resize(chunks_ * rows_);
        parallelBlocks(request.space.siteCount(), {}, [&](std::size_t begin, std::size_t end) {
            // A few rows at a time stay in the cache while every pattern fills its lanes.
            const std::size_t last = request.space.firstRank(end);
            for (std::size_t rank = request.space.firstRank(begin); rank < last; rank += 128)
                for (std::size_t pattern = 0; pattern < request.marks.size(); ++pattern)
                    fill(pattern, rank, std::min(rank + 128, last));
        });
    }

    void operator()(std::size_t begin, std::size_t end, const VisitCenter& visit, const Progress& progress) const {
        const std::size_t most =
            std::clamp<std::size_t>((std::size_t{4} << 20U) / (sumsPerCenter() * sizeof(Sums)), 1, 32);
        Block block{request_.space.search(), RingSorter(request_.space, request_.bins, Matches)};
        for (std::size_t rank = begin; rank < end;) {
            block.ranks.clear();
            block.sites.clear();
            block.starts.clear();
            for (; rank < end; ++rank) {
                if (!request_.isEverCenter(rank)) continue;
                const bool isNewSite = block.sites.empty() || block.sites.back() != request_.space.siteOf(rank);
                if (Matches ? block.ranks.size() == most : isNewSite && block.sites.size() == most) break;
                if (isNewSite) {
                    block.sites.push_back(request_.space.siteOf(rank));
                    block.starts.push_back(block.ranks.size());
                }
                block.ranks.push_back(rank);
            }
            block.starts.push_back(block.ranks.size());
            if (block.ranks.empty()) break;
            count(block, progress);
            report(block, visit, progress);
        }
    }

private:
    using Lanes = simd::Lanes<Cell>;
    /// A byte holds a type alone, of a point that weighs 1.
    static constexpr bool isByte = sizeof(Cell) == 1;
    using Sums = std::conditional_t<isByte, simd::LaneCounts, Lanes>;
    using Unsigned = std::conditional_t<isByte, std::uint32_t, std::make_unsigned_t<Cell>>;
    static constexpr std::size_t sumsPerRing = Matches ? 2 : 1;

    /// Some neighbours of one site, sorted by ring.
    struct Visit {
        std::size_t site = 0;
        std::vector<std::uint32_t> rows;
        std::vector<simd::RingRun> runs;
    };

    /// Centres that are close together, and so visit each tile while it is in the cache.
    struct Block {
        Space::Search search;
        RingSorter sorter;
        std::vector<std::size_t> ranks;
        std::vector<std::uint32_t> sites;
        std::vector<std::size_t> starts; ///< Of each site, among the ranks.
        std::vector<Lanes> keys;
        std::vector<Sums> sums;
        std::vector<Visit> visits;
        std::size_t waiting = 0; ///< The first of the visits, which are not yet added.
    };

    struct Reader : Discs {
        explicit Reader(const LaneCounter& owner) : counter(owner) {}

        void ofAll(std::span<std::int64_t> to) override { read(0, 0, to); }
        void ofType(TypeId type, std::span<std::int64_t> to) override {
            read(counter.columns_[type], sumsPerRing - 1, to);
        }

        void read(std::size_t column, std::size_t part, std::span<std::int64_t> to) const {
            const std::size_t rings = counter.request_.bins.size();
            const Unsigned weightBits = Matches && !isByte ? (Unsigned{1} << counter.shift_) - 1 : ~Unsigned{0};
            for (std::size_t digit = 0; digit < counter.digits_; ++digit) {
                const std::size_t lane = isByte && part == 0 ? 0 : counter.laneOf(pattern, digit) + column;
                const Sums* const from = sums + lane / Lanes::count * rings * sumsPerRing + part;
                Unsigned within = 0;
                for (std::size_t k = 0; k < rings; ++k) {
                    within += static_cast<Unsigned>(from[k * sumsPerRing].cells[lane % Lanes::count]);
                    to[digit * rings + k] = static_cast<std::int64_t>(within & weightBits);
                }
            }
        }

        const LaneCounter& counter;
        const Sums* sums = nullptr;
        std::size_t pattern = 0;
    };

    std::size_t sumsPerCenter() const { return chunks_ * request_.bins.size() * sumsPerRing; }
    std::size_t laneOf(std::size_t pattern, std::size_t digit) const { return (pattern * digits_ + digit) * width_; }
    Cell keyOf(TypeId type) const { return static_cast<Cell>(static_cast<std::int64_t>(type + 1) << shift_); }
    Cell& cell(std::size_t row, std::size_t lane) {
        return table_[lane / Lanes::count * rows_ + row].cells[lane % Lanes::count];
    }

    void fill(std::size_t pattern, std::size_t begin, std::size_t end) {
        const std::vector<TypeId>& types = request_.marks.types(pattern);
        for (std::size_t digit = 0; digit < digits_; ++digit) {
            const std::size_t lane = laneOf(pattern, digit);
            for (std::size_t rank = begin; rank < end; ++rank) {
                const auto weight =
                    static_cast<Cell>(request_.scale.digit(request_.marks.weightOf(pattern, rank), digit));
                if constexpr (Matches) {
                    cell(rank, lane) = static_cast<Cell>(keyOf(types[rank]) + (isByte ? 0 : weight));
                } else {
                    const std::size_t site = request_.space.siteOf(rank);
                    cell(site, lane) += weight;
                    if (types[rank] >= 0 && columns_[types[rank]] > 0)
                        cell(site, lane + columns_[types[rank]]) += weight;
                }
            }
        }
    }

    void chooseKeys(Block& block) const {
        block.keys.assign(block.ranks.size() * chunks_, {});
        for (std::size_t center = 0; center < block.ranks.size(); ++center)
            for (std::size_t lane = 0; lane < request_.marks.size() * digits_; ++lane)
                for (const TypeId type : request_.countedAround(lane / digits_, block.ranks[center]))
                    block.keys[center * chunks_ + lane / Lanes::count].cells[lane % Lanes::count] = keyOf(type);
    }

    void count(Block& block, const Progress& progress) const {
        if (Matches) chooseKeys(block);
        block.sums.assign((Matches ? block.ranks.size() : block.sites.size()) * sumsPerCenter(), {});
        block.visits.resize(block.sites.size());
        block.search(block.sites, request_.bins.squaredReach(), [&](std::size_t site, const Neighbors& neighbors) {
            progress.checkCanceled();
            // The sites take their turns at each tile.
            if (block.waiting > 0 && site <= block.visits[block.waiting - 1].site) addVisits(block);
            block.sorter.sort(neighbors);
            Visit& visit = block.visits[block.waiting++];
            visit.site = site;
            visit.rows.swap(block.sorter.rows);
            visit.runs.swap(block.sorter.runs);
        });
        addVisits(block);
    }

    /// One chunk of a tile stays in the nearest caches while every site takes it.
    void addVisits(Block& block) const {
        const std::size_t perChunk = sumsPerCenter() / chunks_;
        constexpr bool isWide = Matches && sizeof(Cell) == 8;
        constexpr std::size_t step = isWide ? simd::mostChunksAtOnce : 1;
        for (std::size_t chunk = 0; chunk < chunks_; chunk += step) {
            for (const auto& [site, rows, runs] : std::span(block.visits).first(block.waiting)) {
                const simd::RingRows<Cell> rings{
                    &table_[chunk * rows_], rows.data(), runs,
                    std::min(step * Lanes::count, laneOf(request_.marks.size(), 0) - chunk * Lanes::count)};
                if constexpr (!Matches) simd::addRows(rings, &block.sums[(site * chunks_ + chunk) * perChunk]);
                for (std::size_t center = block.starts[site]; Matches && center < block.starts[site + 1]; ++center) {
                    const std::size_t at = center * chunks_ + chunk;
                    if constexpr (isByte)
                        simd::countMatches(rings, block.keys[at], &block.sums[at * perChunk]);
                    else if constexpr (isWide)
                        simd::addMatches(rings, {std::min(step, chunks_ - chunk), rows_, perChunk}, &block.keys[at],
                                         shift_, &block.sums[at * perChunk]);
                    else if constexpr (Matches)
                        simd::addMatches(rings, block.keys[at], shift_, &block.sums[at * perChunk]);
                }
            }
        }
        block.waiting = 0;
    }

    void report(const Block& block, const VisitCenter& visit, const Progress& progress) const {
        Reader reader(*this);
        for (std::size_t site = 0; site < block.sites.size(); ++site) {
            progress.checkCanceled();
            for (reader.pattern = 0; reader.pattern < request_.marks.size(); ++reader.pattern)
                for (std::size_t center = block.starts[site]; center < block.starts[site + 1]; ++center) {
                    if (request_.countedAround(reader.pattern, block.ranks[center]).empty()) continue;
                    reader.sums = &block.sums[(Matches ? center : site) * sumsPerCenter()];
                    visit(reader.pattern, block.ranks[center], reader);
                }
        }
    }

    const DiscRequest& request_;
    std::size_t rows_;
    std::size_t digits_;
    int shift_;
    std::vector<std::size_t> columns_; ///< Of each type, after that of all the points; 0 if it has none.
    std::size_t width_ = 1;
    std::size_t chunks_ = 0;
    std::vector<Lanes> table_; ///< Chunk of lanes by chunk, and then row by row.
};

template <bool Matches> DiscCounter laneCounter(const DiscRequest& request) {
    if (laneBytes(request, Matches) == 4) return LaneCounter<std::int32_t, Matches>(request);
    return LaneCounter<std::int64_t, Matches>(request);
}

} // namespace

WeightScale laneScale(const Pattern& pattern) {
    return WeightScale(pattern.values, pattern.size(), 63 - keyBits(pattern.typeCount));
}

std::size_t laneBytes(const DiscRequest& request, bool matches) {
    if (matches && request.marks.weights(0).empty() && request.marks.typeCount() < 256) return 1;
    return request.scale.bits() + (matches ? keyBits(request.marks.typeCount()) : 0) <= 31 ? 4 : 8;
}

DiscCounter matchingCounter(const DiscRequest& request) {
    return laneBytes(request, true) == 1 ? LaneCounter<std::int8_t, true>(request) : laneCounter<true>(request);
}

DiscCounter siteCounter(const DiscRequest& request) { return laneCounter<false>(request); }

} // namespace semis
