#include "core/inference/null_models.h"

#include "core/geometry/window_sampler.h"

#include <numeric>

namespace semis {
namespace {

using Curves = std::span<const TypePair>;

double wrap(double value, double low, double high) {
    return value > high ? std::max(value - (high - low), low) : value;
}

} // namespace

std::vector<std::uint32_t> randomOrder(std::size_t count, Random& random) {
    std::vector<std::uint32_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(std::span(order));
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

NullModel randomPositions(const Window& window) {
    return independentPlaces([sampler = WindowSampler(window)](TypeId, std::size_t count, Random& random) {
        return sampler.draw(count, random);
    });
}

NullModel randomSites(std::vector<Point> sites, bool shared) {
    return independentPlaces([sites = std::move(sites), shared](TypeId, std::size_t count, Random& random) {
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
    return {[](const Pattern& observed, Curves curves, SimulationKey key) {
                std::vector<std::uint32_t> others;
                for (std::uint32_t index = 0; index < observed.size(); ++index)
                    if (observed.types[index] != curves.front().reference) others.push_back(index);
                Random random(key);
                const std::vector<std::uint32_t> order = randomOrder(others.size(), random);
                Pattern pattern = observed;
                for (std::size_t i = 0; i < others.size(); ++i) {
                    pattern.types[others[i]] = observed.types[others[order[i]]];
                    if (!pattern.values.empty()) pattern.values[others[i]] = observed.values[others[order[i]]];
                }
                return pattern;
            },
            true};
}

NullModel randomShift(const Box& torus) {
    return {[torus](const Pattern& observed, Curves curves, SimulationKey key) {
                Random random(key);
                const Point shift{random.uniform() * torus.width(), random.uniform() * torus.height()};
                auto places = std::make_shared<std::vector<Point>>(*observed.places);
                for (std::size_t index = 0; index < observed.size(); ++index) {
                    if (observed.types[index] == curves.front().reference) continue;
                    Point& place = (*places)[index];
                    place = {wrap(place.x + shift.x, torus.xMin, torus.xMax),
                             wrap(place.y + shift.y, torus.yMin, torus.yMax)};
                }
                return Pattern{std::move(places), observed.types, observed.values, observed.typeCount};
            },
            true};
}

} // namespace semis
