#include "core/simulation/clusters.h"

namespace semis {
namespace {

Point inUnitDisc(Random& random) {
    while (true)
        if (const Point offset{2 * random.uniform() - 1, 2 * random.uniform() - 1}; dot(offset, offset) <= 1)
            return offset;
}

} // namespace

double ClusterModel::siblingsWithin(double radius) const {
    const double z = radius / (2 * scale);
    if (kind == ClusterKind::Thomas) return -std::expm1(-z * z);
    return z >= 1 ? 1
                  : (8 * z * z * std::acos(z) + 2 * std::asin(z) - 2 * z * (1 + 2 * z * z) * std::sqrt(1 - z * z)) / pi;
}

Offspring drawOffspring(const ClusterModel& model, const Window& window, std::span<const Point> parents,
                        std::span<const double> weights, Random& random, const Progress& progress) {
    Offspring offspring;
    for (std::uint32_t parent = 0; parent < parents.size(); ++parent) {
        for (std::int64_t left = random.poisson(model.meanOffspring * (weights.empty() ? 1 : weights[parent]));
             left > 0; --left) {
            progress.checkCanceled();
            const Point place =
                parents[parent] +
                (model.kind == ClusterKind::Thomas ? Point{random.normal(), random.normal()} : inUnitDisc(random)) *
                    model.scale;
            if (!window.contains(place)) continue;
            offspring.places.push_back(place);
            offspring.parents.push_back(parent);
        }
        progress.advance(1 / static_cast<double>(parents.size()));
    }
    return offspring;
}

Offspring ClusterProcess::draw(Random& random, const Progress& progress) const {
    std::vector<Point> parents =
        parents_.drawInside(random.poisson(model_.parentIntensity * window_.area()), random, progress.part(0));
    const std::vector<Point> around = parents_.drawBand(model_.parentIntensity, random, progress);
    parents.insert(parents.end(), around.begin(), around.end());
    return drawOffspring(model_, window_, parents, {}, random, progress);
}

} // namespace semis
