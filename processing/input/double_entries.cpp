#include "processing/input/double_entries.h"

namespace semis {

void checkDoubleEntries(Run& run, const QString& gist, std::size_t count, const EntryAt& entryAt) {
    constexpr unsigned typeBits = 16;
    std::vector<std::uint64_t> keys;
    keys.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        const auto [at, type] = entryAt(i);
        const std::uint64_t place = std::hash<double>()(at.x) * 0x9e3779b97f4a7c15 + std::hash<double>()(at.y);
        keys.push_back((place ^ place >> 32U) << typeBits | type % (1U << typeBits));
    }
    std::sort(keys.begin(), keys.end());
    std::size_t samePlace = 0;
    std::size_t sameType = 0;
    for (std::size_t i = 1; i < keys.size(); ++i) {
        samePlace += keys[i] >> typeBits == keys[i - 1] >> typeBits ? 1 : 0;
        sameType += keys[i] == keys[i - 1] ? 1 : 0;
    }
    // Shared addresses and rounded coordinates mix the types; copies do not.
    if (200 * sameType > keys.size() && 4 * sameType > 3 * samePlace)
        run.caution(gist, tr("Points with the same place and type, or value, as another: %1. If they were entered "
                             "twice, remove them.",
                             sameType));
}

} // namespace semis
