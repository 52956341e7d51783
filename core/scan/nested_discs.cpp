#include "core/scan/nested_discs.h"

#include "core/pairs/distance_bins.h"

#include <numeric>

namespace semis {
namespace {

constexpr unsigned digitBits = 11;
constexpr unsigned placeBits = 32;

std::uint64_t roughKey(double squared) { return std::bit_cast<std::uint32_t>(static_cast<float>(squared)) >> 9U; }

} // namespace

void NestedDiscs::moveTo(std::size_t center, std::span<const std::uint32_t> taken) {
    const Point middle = rule_.places[center];
    double room = infinity;
    for (const std::uint32_t place : taken) room = std::min(room, squaredDistance(middle, rule_.places[place]));
    const double reach = std::min(room, squaredLimit(rule_.largestRadius, rule_.tolerance));
    squares_.resize(rule_.places.size());
    entries_.resize(rule_.places.size());
    for (std::size_t i = 0; i < squares_.size(); ++i) squares_[i] = squaredDistance(middle, rule_.places[i]);
    std::size_t count = 0;
    for (std::size_t i = 0; i < squares_.size(); ++i) {
        entries_[count] = roughKey(squares_[i]) << placeBits | i;
        count += squares_[i] <= reach ? 1 : 0;
    }
    entries_.resize(count);
    sortRoughly();
    closeDiscs(room);
}

void NestedDiscs::sortRoughly() {
    constexpr std::size_t digits = 1U << digitBits;
    if (entries_.size() < digits / 8) return std::sort(entries_.begin(), entries_.end());
    const auto digitOf = [](std::uint64_t entry, unsigned pass) {
        return entry >> (placeBits + pass * digitBits) & (digits - 1);
    };
    std::array<std::array<std::uint32_t, digits>, 2> starts{};
    for (const std::uint64_t entry : entries_) {
        ++starts[0][digitOf(entry, 0)];
        ++starts[1][digitOf(entry, 1)];
    }
    spare_.resize(entries_.size());
    for (unsigned pass = 0; pass < 2; ++pass) {
        std::exclusive_scan(starts[pass].begin(), starts[pass].end(), starts[pass].begin(), 0U);
        for (const std::uint64_t entry : entries_) spare_[starts[pass][digitOf(entry, pass)]++] = entry;
        entries_.swap(spare_);
    }
}

void NestedDiscs::closeDiscs(double squaredRoom) {
    const std::size_t count = entries_.size();
    order_.resize(count);
    for (std::size_t i = 0; i < count; ++i) order_[i] = static_cast<std::uint32_t>(entries_[i]);
    // Places that share a rough key are put in their exact order just before they are reached.
    std::size_t sorted = 0;
    const auto squareAt = [&](std::size_t i) {
        if (i < sorted) return squares_[order_[i]];
        for (sorted = i + 1; sorted < count && entries_[sorted] >> placeBits == entries_[i] >> placeBits;) ++sorted;
        if (sorted > i + 1)
            std::sort(&order_[i], &order_[i] + (sorted - i), [&](std::uint32_t a, std::uint32_t b) {
                return std::pair(squares_[a], a) < std::pair(squares_[b], b);
            });
        return squares_[order_[i]];
    };
    discs_.clear();
    const double most = rule_.largestShare * rule_.total * (1 + 1e-12);
    double size = 0;
    for (std::uint32_t i = 0; i < count;) {
        const double limit = squaredLimit(std::sqrt(squareAt(i)), rule_.tolerance);
        do size += rule_.sizes[order_[i++]];
        while (i < count && squareAt(i) <= limit);
        if (size > most || limit >= squaredRoom) return;
        if (size > 0 && size < rule_.total * (1 - 1e-12)) discs_.push_back({i, size});
    }
}

} // namespace semis
