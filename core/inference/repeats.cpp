#include "core/inference/repeats.h"

#include "core/support/numeric.h"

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

struct Stack {
    std::size_t first;
    std::size_t size;
    std::size_t kept = 1;
};

/// Raises the stacks of one type a storey at a time, each to as many as a Poisson count in the cells would have.
void keepAsRounding(std::vector<Stack*> stacks, double points, double crowding) {
    if (crowding == 0) return;
    double exactly = std::exp(-crowding) * crowding;
    double atLeast = -std::expm1(-crowding);
    for (std::size_t height = 2; !stacks.empty(); ++height) {
        atLeast -= exactly;
        exactly *= crowding / static_cast<double>(height);
        std::erase_if(stacks, [&](const Stack* stack) { return stack->size < height || stack->kept + 1 < height; });
        const auto allowed = static_cast<std::size_t>(std::lround(std::max(atLeast, 0.0) * points / crowding));
        // Those that go up are spread evenly among those that could.
        for (std::size_t i = 0; i < stacks.size(); ++i)
            if (i * allowed % stacks.size() < allowed) stacks[i]->kept = height;
    }
}

} // namespace

std::vector<std::size_t> repeatsByType(const Pattern& pattern) {
    std::vector<std::size_t> repeats(pattern.typeCount);
    forEachStack(pattern, false, [&](std::size_t first, std::size_t size) {
        if (pattern.types[first] >= 0) repeats[pattern.types[first]] += size - 1;
    });
    return repeats;
}

double expectedRepeats(double points, double crowding) {
    return crowding > 0 ? points * (1 + std::expm1(-crowding) / crowding) : 0;
}

Pattern withoutRepeats(const Pattern& pattern, std::span<const double> crowding) {
    std::vector<Stack> stacks;
    forEachStack(pattern, false, [&](std::size_t first, std::size_t size) { stacks.push_back({first, size}); });
    std::vector<std::vector<Stack*>> byType(pattern.typeCount);
    for (Stack& stack : stacks) {
        const TypeId type = pattern.types[stack.first];
        if (type < 0 || stack.size == 1) continue;
        if (isDefined(crowding[type]))
            byType[type].push_back(&stack);
        else
            stack.kept = stack.size;
    }
    const std::vector<std::size_t> counts = pattern.countsByType();
    for (std::size_t type = 0; type < counts.size(); ++type)
        keepAsRounding(std::move(byType[type]), static_cast<double>(counts[type]), crowding[type]);
    const auto places = std::make_shared<std::vector<Point>>();
    Pattern thinned{places, {}, {}, pattern.typeCount};
    for (const Stack& stack : stacks) {
        for (std::size_t i = stack.first; i < stack.first + stack.kept; ++i) {
            places->push_back((*pattern.places)[i]);
            thinned.types.push_back(pattern.types[i]);
            if (!pattern.values.empty()) thinned.values.push_back(pattern.values[i]);
        }
    }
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
