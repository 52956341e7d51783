#include "core/simulation/clusters.h"

#include "core/support/columns.h"

namespace semis {
namespace {

Point wrappedInto(const Box& torus, Point place) {
    const auto wrapped = [](double offset, double period) { return offset - period * std::floor(offset / period); };
    return {torus.xMin + wrapped(place.x - torus.xMin, torus.width()),
            torus.yMin + wrapped(place.y - torus.yMin, torus.height())};
}

} // namespace

double ClusterModel::siblingsWithin(double radius) const {
    const double z = radius / (2 * scale);
    if (kind == ClusterKind::Thomas) return -std::expm1(-z * z);
    return z >= 1 ? 1
                  : (8 * z * z * std::acos(z) + 2 * std::asin(z) - 2 * z * (1 + 2 * z * z) * std::sqrt(1 - z * z)) / pi;
}

Offspring drawOffspring(const ClusterModel& model, const Window& window, std::span<const Point> parents,
                        std::span<const double> weights, Random& random, const Progress& progress, const Brood& brood) {
    const Dispersal dispersal(model.kind, model.scale, window);
    Offspring offspring;
    const auto beget = [&](std::uint32_t parent) {
        progress.checkCanceled();
        Point place = brood.strays == Brood::Strays::Redrawn ? dispersal.inside(parents[parent], random)
                                                             : dispersal.anywhere(parents[parent], random);
        if (brood.strays == Brood::Strays::Wrapped) place = wrappedInto(window.bounds(), place);
        if (!window.contains(place) || !isRetained(brood.retention, place, random)) return false;
        offspring.places.push_back(place);
        offspring.parents.push_back(parent);
        return true;
    };
    if (brood.size != Brood::Size::Total) {
        for (std::uint32_t parent = 0; parent < parents.size(); ++parent) {
            const double mean = model.meanOffspring * (weights.empty() ? 1 : weights[parent]);
            for (std::int64_t left = brood.size == Brood::Size::Equal ? std::llround(mean) : random.poisson(mean);
                 left > 0; --left)
                beget(parent);
            progress.advance(1 / static_cast<double>(parents.size()));
        }
        return offspring;
    }
    if (brood.total == 0) return offspring;
    if (parents.empty() || (!weights.empty() && sumOf(weights) == 0)) throw NoRoom();
    const WeightedChoice choice = weights.empty() ? WeightedChoice() : WeightedChoice(weights);
    for (int refusals = 0; offspring.places.size() < brood.total;) {
        refusals =
            beget(static_cast<std::uint32_t>(weights.empty() ? random.below(parents.size()) : choice.draw(random)))
                ? 0
                : refusals + 1;
        if (refusals > 1'000'000) throw NoRoom();
    }
    return offspring;
}

std::vector<Point> ClusterProcess::drawParents(Random& random, const Progress& progress,
                                               const Retention& retention) const {
    std::vector<Point> drawn =
        parents_.drawInside(random.poisson(model_.parentIntensity * window_.area()), random, progress.part(0));
    const std::vector<Point> around = parents_.drawBand(aroundShare_ * model_.parentIntensity, random, progress);
    drawn.insert(drawn.end(), around.begin(), around.end());
    std::vector<Point> parents;
    for (const Point parent : drawn)
        if (isRetained(retention, parent, random)) parents.push_back(parent);
    return parents;
}

Offspring ClusterProcess::draw(Random& random, const Progress& progress) const {
    const std::vector<Point> parents = drawParents(random, progress);
    return drawOffspring(model_, window_, parents, {}, random, progress);
}

ClusterProcess::Family ClusterProcess::drawCount(std::size_t count, Random& random, const Progress& progress,
                                                 const Retention& ofParents, const Retention& ofOffspring) const {
    const Dispersal dispersal(model_.kind, model_.scale, window_);
    for (int barren = 0, tries = 0; barren < 200 && tries < 1'000'000; ++tries) {
        progress.checkCanceled();
        std::vector<Point> parents = drawParents(random, progress.part(0), ofParents);
        if (std::optional<Offspring> offspring = dispersal.ofCount(parents, {}, count, ofOffspring, random, progress))
            return {std::move(parents), std::move(*offspring)};
        barren += parents.empty() ? 0 : 1;
    }
    throw NoRoom();
}

std::vector<Point> drawRetained(const WindowSampler& uniform, std::size_t count, const Retention& retention,
                                Random& random, const Progress& progress) {
    std::vector<Point> places;
    for (int refusals = 0; places.size() < count; ++refusals) {
        progress.checkCanceled();
        if (refusals > 10'000'000) throw NoRoom();
        const Point place = uniform.draw(random);
        if (!isRetained(retention, place, random)) continue;
        places.push_back(place);
        refusals = 0;
    }
    return places;
}

} // namespace semis
