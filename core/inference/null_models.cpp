#include "core/inference/null_models.h"

#include "core/geometry/window_sampler.h"

#include <array>
#include <numeric>

namespace semis {
namespace {

using Curves = std::span<const TypePair>;

/// Permutes types and values together, among the points that `moves` for the first curve.
NullModel permutingAmong(bool (*moves)(TypePair, TypeId), std::int64_t (*groupOf)(TypePair)) {
    return {[moves](const Pattern& observed, Curves curves, SimulationKey key, const Progress&) {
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

Pattern redraw(const ProcessDrawer& drawer, const Pattern& observed, const std::vector<bool>& isDrawn,
               SimulationKey key, const Progress& progress) {
    const std::vector<std::size_t> counts = observed.countsByType();
    auto places = std::make_shared<std::vector<Point>>();
    std::vector<TypeId> types;
    for (std::size_t type = 0; type < counts.size(); ++type) {
        if (!isDrawn[type]) continue;
        Random random(key, type);
        const std::vector<Point> drawn = drawer(static_cast<TypeId>(type), counts[type], random, progress);
        places->insert(places->end(), drawn.begin(), drawn.end());
        types.resize(places->size(), static_cast<TypeId>(type));
    }
    return {std::move(places), std::move(types), {}, observed.typeCount};
}

/// `pattern` has no more points of a type than `observed`. Type t shuffles with the stream `firstStream` + t.
void dealValues(const Pattern& observed, Pattern& pattern, SimulationKey key, std::size_t firstStream) {
    std::vector<std::vector<double>> marks(observed.typeCount);
    for (std::size_t i = 0; i < observed.size(); ++i)
        if (observed.types[i] >= 0) marks[observed.types[i]].push_back(observed.values[i]);
    for (std::size_t type = 0; type < marks.size(); ++type)
        Random(key, firstStream + type).shuffle(std::span(marks[type]));
    pattern.values.resize(pattern.size());
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        if (pattern.types[i] < 0) continue;
        pattern.values[i] = marks[pattern.types[i]].back();
        marks[pattern.types[i]].pop_back();
    }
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

NullModel independentProcesses(ProcessDrawer drawer) {
    return {[drawer = std::move(drawer)](const Pattern& observed, Curves curves, SimulationKey key,
                                         const Progress& progress) {
        return redraw(drawer, observed, typesUsed(curves, observed.typeCount), key, progress);
    }};
}

NullModel independentPlaces(PlaceDrawer drawer) {
    return independentProcesses([drawer = std::move(drawer)](TypeId type, std::size_t count, Random& random,
                                                             const Progress&) { return drawer(type, count, random); });
}

NullModel redrawnNeighbors(const ProcessDrawer& drawer) {
    const auto draw = [drawer](const Pattern& observed, Curves curves, SimulationKey key, const Progress& progress) {
        std::vector<bool> isDrawn = typesUsed(curves, observed.typeCount);
        isDrawn[curves[0].reference] = false;
        Pattern pattern = redraw(drawer, observed, isDrawn, key, progress);
        auto places = std::make_shared<std::vector<Point>>(*pattern.places);
        for (std::size_t i = 0; i < observed.size(); ++i)
            if (observed.types[i] == curves[0].reference) places->push_back((*observed.places)[i]);
        pattern.types.resize(places->size(), curves[0].reference);
        pattern.places = std::move(places);
        return pattern;
    };
    return withinAndBetween(independentProcesses(drawer), {draw, byReference});
}

NullModel withValuesDealt(NullModel places) {
    places.draw = [draw = places.draw](const Pattern& observed, Curves curves, SimulationKey key,
                                       const Progress& progress) {
        Pattern pattern = draw(observed, curves, key, progress);
        dealValues(observed, pattern, key, observed.typeCount);
        return pattern;
    };
    return places;
}

NullModel ofEveryType(NullModel model) {
    return {[model = std::move(model)](const Pattern& observed, Curves, SimulationKey key, const Progress& progress) {
        return model.draw(observed, everyType(observed), key, progress);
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
    return {[](const Pattern& observed, Curves, SimulationKey key, const Progress&) {
        Pattern pattern = observed;
        Random(key).shuffle(std::span(pattern.types));
        return pattern;
    }};
}

NullModel randomLocation() {
    return {[](const Pattern& observed, Curves, SimulationKey key, const Progress&) {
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
    return {[](const Pattern& observed, Curves, SimulationKey key, const Progress&) {
        Pattern pattern = observed;
        dealValues(observed, pattern, key, 0);
        return pattern;
    }};
}

NullModel withinAndBetween(NullModel within, NullModel between) {
    const auto models =
        std::make_shared<const std::array<NullModel, 2>>(std::array{std::move(within), std::move(between)});
    const auto modelOf = [models](TypePair curve) -> const NullModel& {
        return (*models)[curve.isIntratype() ? 0 : 1];
    };
    NullModel both{[modelOf](const Pattern& observed, Curves curves, SimulationKey key, const Progress& progress) {
                       return modelOf(curves[0]).draw(observed, curves, key, progress);
                   },
                   [modelOf](TypePair curve) {
                       return 2 * (modelOf(curve).groupOf ? modelOf(curve).groupOf(curve) : 0) +
                              (curve.isIntratype() ? 0 : 1);
                   },
                   [modelOf](const Pattern& observed, Curves curves, SimulationKey key, const Statistic& statistic,
                             const Progress& progress) {
                       const NullModel& model = modelOf(curves[0]);
                       return model.simulate
                                  ? model.simulate(observed, curves, key, statistic, progress)
                                  : statistic(model.draw(observed, curves, key, progress.part(0)), curves, progress);
                   }};
    if (!(*models)[0].simulate && !(*models)[1].simulate) both.simulate = nullptr;
    return both;
}

} // namespace semis
