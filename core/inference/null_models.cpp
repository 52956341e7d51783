#include "core/inference/null_models.h"

#include "core/geometry/window_sampler.h"

#include <array>
#include <numeric>

namespace semis {
namespace {

using Curves = std::span<const TypePair>;

/// Permutes types and values together, among the points that `moves` for the first curve.
NullModel permutingAmong(bool (*moves)(TypePair, TypeId), std::int64_t (*groupOf)(TypePair)) {
    return {[moves](const Pattern& observed, Curves curves, SimulationKey key) {
                Random random(key);
                const std::vector<std::uint32_t> order = orderAmong(
                    observed, [&](TypeId type) { return moves(curves.front(), type); }, random);
                Pattern pattern = observed;
                for (std::size_t i = 0; i < order.size(); ++i) {
                    pattern.types[i] = observed.types[order[i]];
                    if (!pattern.values.empty()) pattern.values[i] = observed.values[order[i]];
                }
                return pattern;
            },
            groupOf};
}

} // namespace

std::vector<std::uint32_t> orderAmong(const Pattern& pattern, const std::function<bool(TypeId)>& moves,
                                      Random& random) {
    std::vector<std::uint32_t> movers;
    for (std::uint32_t index = 0; index < pattern.size(); ++index)
        if (moves(pattern.types[index])) movers.push_back(index);
    random.shuffle(std::span(movers));
    std::vector<std::uint32_t> order(pattern.size());
    for (std::uint32_t index = 0, next = 0; index < order.size(); ++index)
        order[index] = moves(pattern.types[index]) ? movers[next++] : index;
    return order;
}

NullModel independentPlaces(PlaceDrawer drawer) {
    return {[drawer = std::move(drawer)](const Pattern& observed, Curves curves, SimulationKey key) {
        const std::vector<std::size_t> counts = observed.countsByType();
        const std::vector<bool> used = typesUsed(curves, observed.typeCount);
        auto places = std::make_shared<std::vector<Point>>();
        std::vector<TypeId> types;
        for (std::size_t type = 0; type < counts.size(); ++type) {
            if (!used[type]) continue;
            Random random(key, type);
            const std::vector<Point> drawn = drawer(static_cast<TypeId>(type), counts[type], random);
            places->insert(places->end(), drawn.begin(), drawn.end());
            types.resize(places->size(), static_cast<TypeId>(type));
        }
        return Pattern{std::move(places), std::move(types), {}, observed.typeCount};
    }};
}

PlaceDrawer uniformPlaces(const Window& window) {
    return [sampler = WindowSampler(window)](TypeId, std::size_t count, Random& random) {
        return sampler.draw(count, random);
    };
}

NullModel randomSites(std::vector<Point> sites, std::vector<bool> sharesSites) {
    return independentPlaces(
        [sites = std::move(sites), shares = std::move(sharesSites)](TypeId type, std::size_t count, Random& random) {
            const bool shared = shares[type];
            std::vector<Point> drawn = shared ? std::vector<Point>(count) : sites;
            for (std::size_t i = 0; i < count; ++i) {
                if (shared)
                    drawn[i] = sites[random.below(sites.size())];
                else
                    std::swap(drawn[i], drawn[i + random.below(sites.size() - i)]);
            }
            drawn.resize(count);
            return drawn;
        });
}

NullModel randomLabelling() {
    return {[](const Pattern& observed, Curves, SimulationKey key) {
        Pattern pattern = observed;
        Random(key).shuffle(std::span(pattern.types));
        return pattern;
    }};
}

NullModel randomLocation() {
    return {[](const Pattern& observed, Curves, SimulationKey key) {
        // The same stream makes the same permutation.
        Pattern pattern = observed;
        Random(key).shuffle(std::span(pattern.types));
        Random(key).shuffle(std::span(pattern.values));
        return pattern;
    }};
}

NullModel populationIndependence() {
    return permutingAmong([](TypePair curve, TypeId type) { return type != curve.reference; }, byReference);
}

NullModel caseControlLabelling() {
    return permutingAmong([](TypePair curve, TypeId type) { return curve.includes(type); }, byCurve);
}

NullModel randomMarks() {
    return {[](const Pattern& observed, Curves, SimulationKey key) {
        std::vector<std::vector<double>> marks(observed.typeCount);
        for (std::size_t i = 0; i < observed.size(); ++i)
            if (observed.types[i] >= 0) marks[observed.types[i]].push_back(observed.values[i]);
        for (std::size_t type = 0; type < marks.size(); ++type) Random(key, type).shuffle(std::span(marks[type]));
        Pattern pattern = observed;
        for (std::size_t i = 0; i < observed.size(); ++i) {
            if (observed.types[i] < 0) continue;
            pattern.values[i] = marks[observed.types[i]].back();
            marks[observed.types[i]].pop_back();
        }
        return pattern;
    }};
}

NullModel withinAndBetween(NullModel within, NullModel between) {
    const auto models =
        std::make_shared<const std::array<NullModel, 2>>(std::array{std::move(within), std::move(between)});
    const auto modelOf = [models](TypePair curve) -> const NullModel& {
        return (*models)[curve.isIntratype() ? 0 : 1];
    };
    NullModel both{[modelOf](const Pattern& observed, Curves curves, SimulationKey key) {
                       return modelOf(curves[0]).draw(observed, curves, key);
                   },
                   [modelOf](TypePair curve) {
                       return 2 * (modelOf(curve).groupOf ? modelOf(curve).groupOf(curve) : 0) +
                              (curve.isIntratype() ? 0 : 1);
                   },
                   [modelOf](const Pattern& observed, Curves curves, SimulationKey key, const Statistic& statistic,
                             const Progress& progress) {
                       const NullModel& model = modelOf(curves[0]);
                       return model.simulate ? model.simulate(observed, curves, key, statistic, progress)
                                             : statistic(model.draw(observed, curves, key), curves, progress);
                   }};
    if (!(*models)[0].simulate && !(*models)[1].simulate) both.simulate = nullptr;
    return both;
}

} // namespace semis
