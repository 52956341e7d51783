#include "core/inference/repeats.h"

#include <map>

namespace semis {
namespace {

/// Calls `visit(first, size)` for each run of points with one place and type, and one value if `comparesValues`.
template <class Visit> void forEachStack(const Pattern& pattern, bool comparesValues, const Visit& visit) {
    const auto repeats = [&](std::size_t i) {
        return (*pattern.places)[i] == (*pattern.places)[i - 1] && pattern.types[i] == pattern.types[i - 1] &&
               (!comparesValues || pattern.weightOf(i) == pattern.weightOf(i - 1));
    };
    for (std::size_t first = 0, end = 1; first < pattern.size(); first = end++) {
        while (end < pattern.size() && repeats(end)) ++end;
        visit(first, end - first);
    }
}

/// The stacks of one size, each as one point.
struct EqualStacks {
    std::vector<std::size_t> firsts;
    Pattern pattern;
};

} // namespace

std::vector<std::size_t> repeatsByType(const Pattern& pattern) {
    std::vector<std::size_t> repeats(pattern.typeCount);
    forEachStack(pattern, false, [&](std::size_t first, std::size_t size) {
        if (pattern.types[first] >= 0) repeats[pattern.types[first]] += size - 1;
    });
    return repeats;
}

Pattern withoutRepeats(const Pattern& pattern, std::span<const std::size_t> kept) {
    std::vector<std::size_t> stacks(pattern.typeCount);
    forEachStack(pattern, false, [&](std::size_t first, std::size_t size) {
        if (size > 1 && pattern.types[first] >= 0) ++stacks[pattern.types[first]];
    });
    const auto places = std::make_shared<std::vector<Point>>();
    Pattern thinned{places, {}, {}, pattern.typeCount};
    std::vector<std::size_t> seen(pattern.typeCount);
    forEachStack(pattern, false, [&](std::size_t first, std::size_t size) {
        const TypeId type = pattern.types[first];
        // The places that keep two are spread evenly among those that have several.
        const bool keepsTwo = size > 1 && type >= 0 && seen[type]++ * kept[type] % stacks[type] < kept[type];
        for (std::size_t i = first; i < first + (keepsTwo ? 2 : 1); ++i) {
            places->push_back((*pattern.places)[i]);
            thinned.types.push_back(type);
            if (!pattern.values.empty()) thinned.values.push_back(pattern.values[i]);
        }
    });
    return thinned;
}

NullModel amongEqualStacks(NullModel model, const Pattern& observed) {
    const auto bySize = std::make_shared<std::map<std::size_t, EqualStacks>>();
    forEachStack(observed, true, [&](std::size_t first, std::size_t size) {
        EqualStacks& equal = (*bySize)[size];
        equal.firsts.push_back(first);
        equal.pattern.typeCount = observed.typeCount;
        equal.pattern.types.push_back(observed.types[first]);
        if (!observed.values.empty()) equal.pattern.values.push_back(observed.values[first]);
    });
    const auto draw = [permute = model.draw, bySize](const Pattern& whole, std::span<const TypePair> curves,
                                                     SimulationKey key, const Progress& progress) {
        // Seeds stay under 2^53, so that of each size is no user's.
        constexpr unsigned seedBits = 53;
        Pattern pattern = whole;
        for (const auto& [size, equal] : *bySize) {
            const Pattern drawn =
                permute(equal.pattern, curves, {key.seed + (std::uint64_t{size} << seedBits), key.number}, progress);
            for (std::size_t i = 0; i < equal.firsts.size(); ++i) {
                std::fill_n(&pattern.types[equal.firsts[i]], size, drawn.types[i]);
                if (!pattern.values.empty()) std::fill_n(&pattern.values[equal.firsts[i]], size, drawn.values[i]);
            }
        }
        return pattern;
    };
    return {draw, std::move(model.groupOf)};
}

} // namespace semis
