#include "processing/input/points/double_entries.h"

#include <numeric>
#include <unordered_map>

namespace semis {
namespace {

constexpr unsigned kindBits = 16;

/// The place in the high bits, and the type and the value in the low ones.
std::uint64_t keyOf(const Entry& entry) {
    const std::hash<double> hash;
    const std::uint64_t place = hash(entry.place.x) * 0x9e3779b97f4a7c15 + hash(entry.place.y);
    return (place ^ place >> 32U) << kindBits | (hash(entry.value) + entry.type) % (1U << kindBits);
}

} // namespace

std::vector<bool> findDoubleEntries(Run& run, std::size_t count, const std::function<Entry(std::size_t)>& entryAt) {
    if (run.flag(param::trustDuplicates)) return {};
    std::vector<std::uint64_t> keys(count);
    std::vector<double> shares(1U << kindBits);
    for (std::size_t i = 0; i < count; ++i) {
        keys[i] = keyOf(entryAt(i));
        shares[keys[i] % shares.size()] += 1 / static_cast<double>(count);
    }
    std::sort(keys.begin(), keys.end());
    double samePlace = 0;
    double same = 0;
    for (std::size_t i = 1; i < count; ++i) {
        samePlace += keys[i] >> kindBits == keys[i - 1] >> kindBits ? 1 : 0;
        same += keys[i] == keys[i - 1] ? 1 : 0;
    }
    // Shared addresses and rounded coordinates mix the types; copies do not. Beyond one copy of everything, the places
    // are those of towns or plots.
    const double byChance = std::inner_product(shares.begin(), shares.end(), shares.begin(), 0.0);
    const double unlikely = samePlace * byChance + 1.5 * std::sqrt(samePlace * byChance * std::max(1 - byChance, 0.0));
    const auto all = static_cast<double>(count);
    if (same <= all / 200 || same > all / 2 || same <= std::max(std::min(0.75, 3 * byChance) * samePlace, unlikely))
        return {};

    run.warn(
        tr("Points with the same place and type, or value, as another: %1. If they were entered twice, remove them.",
           same));
    std::unordered_map<std::uint64_t, bool> wasSeen;
    for (std::size_t i = 1; i < count; ++i)
        if (keys[i] == keys[i - 1]) wasSeen[keys[i]] = false;
    std::vector<bool> repeats(count);
    for (std::size_t i = 0; i < count; ++i)
        if (const auto known = wasSeen.find(keyOf(entryAt(i))); known != wasSeen.end())
            repeats[i] = std::exchange(known->second, true);
    return repeats;
}

} // namespace semis
