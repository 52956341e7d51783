#include "core/time/close_pairs.h"

#include "core/pairs/neighbor_scanner.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

#include <map>

namespace semis {
namespace {

/// The rank of each value's part, when their range is cut into equal parts of at least `size`.
std::vector<double> partsOfRange(std::vector<double> values, double size) {
    const auto [lowest, highest] = std::minmax_element(values.begin(), values.end());
    const double low = *lowest;
    const double range = *highest - low;
    const double rounding = 4 * tieTolerance(std::max(-low, *highest));
    const double parts = std::max(1.0, std::floor((range + rounding) / size));
    for (double& value : values)
        value = parts == 1 ? 0 : std::min(std::floor((value - low + rounding) * parts / range), parts - 1);
    return values;
}

} // namespace

void SpaceTimeCells::accumulate(std::span<double> counts) const {
    const std::size_t width = delays.size();
    for (std::size_t cell = 0; cell < size(); ++cell) counts[cell] += cell % width > 0 ? counts[cell - 1] : 0;
    for (std::size_t cell = width; cell < size(); ++cell) counts[cell] += counts[cell - width];
}

/// The later neighbours of an event that a shuffle could bring close to it in time. Use one for each thread.
class ClosePairs::Finder {
public:
    explicit Finder(const ClosePairs& pairs) : pairs_(pairs) {}

    std::span<const Neighbor> around(std::size_t slot) {
        found_.clear();
        const DistanceBins& rings = pairs_.cells_.distances;
        scanner_.scan(pairs_.grid_, {pairs_.grid_.point(slot), rings.squaredReach(), slot, true}, [&](Neighbors batch) {
            std::size_t kept = found_.size();
            found_.resize(kept + batch.gridSlots.size());
            rings.forEach(batch.squaredDistances, [&](std::size_t i, std::size_t ring) {
                const auto other = static_cast<std::uint32_t>(batch.gridSlots[i]);
                found_[kept] = {other, static_cast<std::uint32_t>(ring)};
                kept += std::abs(pairs_.periodOf_[other] - pairs_.periodOf_[slot]) <= 1 ? 1 : 0;
            });
            found_.resize(kept);
        });
        return found_;
    }

private:
    const ClosePairs& pairs_;
    NeighborScanner scanner_;
    std::vector<Neighbor> found_;
};

ClosePairs::ClosePairs(std::span<const Event> events, SpaceTimeCells cells, Shuffle shuffle)
    : cells_(std::move(cells)), grid_(placesOf(events), cells_.distances.reach()), blockOf_(events.size()) {
    const std::vector<double> times = columnOf(events, &Event::time);
    const double stretch = shuffle == Shuffle::AmongAll ? infinity : 1;
    const double side = stretch * 4 * cells_.distances.radii().back();
    const std::vector<double> columns =
        partsOfRange(columnOf(events, [](const Event& one) { return one.place.x; }), side);
    const std::vector<double> rows = partsOfRange(columnOf(events, [](const Event& one) { return one.place.y; }), side);
    const std::vector<double> periods = partsOfRange(times, stretch * 2 * cells_.delays.radii().back());
    times_ = grid_.inSlotOrder(times);
    periodOf_ = grid_.inSlotOrder(periods);
    std::vector<std::uint32_t> slots(events.size());
    for (std::uint32_t slot = 0; slot < slots.size(); ++slot) slots[grid_.indexOf(slot)] = slot;
    std::map<std::array<double, 3>, std::uint32_t> indexes;
    for (std::size_t i = 0; i < events.size(); ++i) {
        const auto fresh = static_cast<std::uint32_t>(indexes.size());
        const std::uint32_t index = indexes.try_emplace({columns[i], rows[i], periods[i]}, fresh).first->second;
        blocks_.resize(indexes.size());
        blocks_[index].members.push_back(slots[i]);
        blocks_[index].times.push_back(times[i]);
        blockOf_[slots[i]] = index;
    }
    for (Block& block : blocks_) std::sort(block.times.begin(), block.times.end());
}

std::vector<double> ClosePairs::shuffledTimes(SimulationKey key) const {
    Random random(key);
    std::vector<double> times(times_.size());
    std::vector<double> dealt;
    for (const Block& block : blocks_) {
        dealt = block.times;
        random.shuffle(std::span(dealt));
        for (std::size_t i = 0; i < dealt.size(); ++i) times[block.members[i]] = dealt[i];
    }
    return times;
}

std::vector<double> ClosePairs::count(std::span<const std::vector<double>> lists, const Progress& progress) const {
    const double reach = cells_.delays.squaredReach();
    const std::size_t width = cells_.delays.size();
    const auto countAround = [&](std::size_t begin, std::size_t end, std::span<double> sums) {
        Finder finder(*this);
        std::vector<double> gaps;
        std::vector<std::uint32_t> rings;
        std::vector<std::uint64_t> counts(sums.size());
        for (std::size_t slot = begin; slot < end; ++slot) {
            progress.checkCanceled();
            const std::span<const Neighbor> neighbors = finder.around(slot);
            gaps.resize(std::max(gaps.size(), neighbors.size() + simd::padding));
            rings.resize(gaps.size());
            for (std::size_t list = 0; list < lists.size() && !neighbors.empty(); ++list) {
                const double* times = lists[list].data();
                const double own = times[slot];
                std::size_t close = 0;
                for (const Neighbor neighbor : neighbors) {
                    const double gap = square(times[neighbor.slot] - own);
                    gaps[close] = gap;
                    rings[close] = neighbor.ring;
                    close += gap <= reach ? 1 : 0;
                }
                std::uint64_t* table = &counts[list * cells_.size()];
                cells_.delays.forEach({gaps.data(), close},
                                      [&](std::size_t i, std::size_t delay) { ++table[rings[i] * width + delay]; });
            }
        }
        std::transform(counts.begin(), counts.end(), sums.begin(),
                       [](std::uint64_t one) { return static_cast<double>(one); });
    };
    return parallelSums(grid_.size(), lists.size() * cells_.size(), progress, countAround);
}

SimulationTable ClosePairs::simulate(const SimulationPlan& plan, const Progress& progress) const {
    // The simulations of a batch share the search for neighbours.
    const std::size_t together =
        std::clamp<std::size_t>(std::min(10'000'000 / times_.size(), 50'000 / cells_.size()), 1, 64);
    const double share = 1 / static_cast<double>(plan.count + 1);
    SimulationTable table{plan.count + 1, cells_.size(), {}};
    for (std::size_t first = 0; first < table.rows; first += together) {
        std::vector<std::vector<double>> lists(std::min(together, table.rows - first));
        parallelFor(lists.size(), [&](std::size_t i) {
            progress.checkCanceled();
            lists[i] = first + i == 0 ? times_ : shuffledTimes(plan.key(first + i - 1));
        });
        const std::vector<double> counts = count(lists, progress.part(share * static_cast<double>(lists.size())));
        table.values.insert(table.values.end(), counts.begin(), counts.end());
    }
    return table;
}

std::vector<double> ClosePairs::sharesOfDelays(const Block& one, const Block& other) const {
    const auto selves = static_cast<double>(&one == &other ? one.times.size() : 0);
    const double all = static_cast<double>(one.times.size() * other.times.size()) - selves;
    std::vector<double> shares;
    double before = selves;
    for (const double limit : cells_.delays.squaredLimits()) {
        double within = 0;
        auto low = other.times.begin();
        auto high = low;
        for (const double time : one.times) {
            while (low != other.times.end() && *low < time && square(*low - time) > limit) ++low;
            while (high != other.times.end() && (*high < time || square(*high - time) <= limit)) ++high;
            within += static_cast<double>(high - low);
        }
        shares.push_back((within - before) / all);
        before = within;
    }
    return shares;
}

std::vector<double> ClosePairs::expected(const Progress& progress) const {
    const std::size_t width = cells_.delays.size();
    const auto sumBlocks = [&](std::size_t begin, std::size_t end, std::span<double> sums) {
        Finder finder(*this);
        for (std::size_t block = begin; block < end; ++block) {
            std::map<std::uint32_t, std::vector<double>> ringsByBlock;
            for (const std::uint32_t slot : blocks_[block].members) {
                progress.checkCanceled();
                for (const Neighbor neighbor : finder.around(slot))
                    ++ringsByBlock.try_emplace(blockOf_[neighbor.slot], cells_.distances.size())
                          .first->second[neighbor.ring];
            }
            for (const auto& [other, rings] : ringsByBlock) {
                const std::vector<double> shares = sharesOfDelays(blocks_[block], blocks_[other]);
                for (std::size_t cell = 0; cell < sums.size(); ++cell)
                    sums[cell] += rings[cell / width] * shares[cell % width];
            }
        }
    };
    return parallelSums(blocks_.size(), cells_.size(), progress, sumBlocks, 1);
}

} // namespace semis
