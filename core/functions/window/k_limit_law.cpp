#include "core/functions/window/k_limit_law.h"

#include "core/support/columns.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

/// A grid would line up with straight sides, so these follow an additive sequence of low discrepancy.
std::vector<Point> evenPlaces(const Window& window, std::size_t count) {
    constexpr double plastic = 1.324717957244746;
    const Box& box = window.bounds();
    std::vector<Point> places;
    for (std::size_t i = 1; places.size() < count && i < 1000 * count; ++i) {
        const auto share = [&](double step) { return std::fmod(static_cast<double>(i) * step, 1); };
        const Point place{box.xMin + box.width() * share(1 / plastic),
                          box.yMin + box.height() * share(1 / square(plastic))};
        if (window.contains(place)) places.push_back(place);
    }
    return places;
}

/// For each place and radius, the weight that it gets as a neighbour of centres all over the window, less the area of
/// the disc. What it gets as a centre is that area, wherever it is. Empty if some circle leaves the window.
std::vector<std::vector<double>> influencesOf(const EdgeCorrection& correction, std::span<const Point> places,
                                              const Progress& progress) {
    constexpr double turnPerRing = 0.6180339887498949;
    const Window& window = correction.window();
    const std::vector<double>& radii = correction.radii();
    std::vector<double> limits = stepsUpTo(radii.back() * 0.99, 23);
    limits.insert(limits.end(), radii.begin(), radii.end());
    std::sort(limits.begin(), limits.end());
    const std::size_t angles = std::max<std::size_t>(1600 / limits.size(), 8);
    const std::vector<double> clearances = columnOf(places, [&](Point place) { return window.clearance(place); });
    std::vector rings(limits.size(), std::vector<double>(places.size()));
    std::atomic<bool> fallsShort = false;
    parallelFor(limits.size(), [&](std::size_t k) {
        const double inner = k > 0 ? limits[k - 1] : 0;
        const double squared = (square(inner) + square(limits[k])) / 2;
        const double radius = std::sqrt(squared);
        LocalBoundary boundary(window, radius * (1 + 1e-9), 0);
        const auto weightAround = [&](Point center) {
            boundary.moveTo(center);
            return boundary.isClear() ? 1 : boundary.ripleyWeights({&squared, 1})[0];
        };
        for (std::size_t i = 0; i < places.size(); ++i) {
            progress.checkCanceled();
            if (clearances[i] >= 2 * radius) continue;
            if (weightAround(places[i]) >= largestEdgeWeight) fallsShort = true;
            double weights = 0;
            for (std::size_t step = 0; step < angles; ++step) {
                const double angle = 2 * pi * (static_cast<double>(step) + turnPerRing * static_cast<double>(k + i)) /
                                     static_cast<double>(angles);
                const Point center = places[i] + Point{std::cos(angle), std::sin(angle)} * radius;
                if (window.contains(center)) weights += weightAround(center);
            }
            rings[k][i] = (weights / static_cast<double>(angles) - 1) * pi * (square(limits[k]) - square(inner));
        }
        progress.advance(1 / static_cast<double>(limits.size()));
    });
    std::vector<std::vector<double>> influences(fallsShort ? 0 : places.size());
    for (std::size_t i = 0; i < influences.size(); ++i) {
        double sum = 0;
        for (std::size_t k = 0; const double radius : radii) {
            for (; k < limits.size() && limits[k] <= radius; ++k) sum += rings[k][i];
            influences[i].push_back(sum);
        }
    }
    return influences;
}

/// Sides that run along the lattice lose no point to rounding.
double roundingBiasOf(const Window& window, const Lattice& lattice) {
    const double step = std::max(lattice.step.x, lattice.step.y);
    double length = 0;
    for (const Edge& edge : window.edges()) {
        const bool isAlong = (edge.from.x == edge.to.x || edge.from.y == edge.to.y) &&
                             squaredDistance(lattice.nearest(edge.from), edge.from) < square(1e-3 * step);
        length += isAlong ? 0 : std::sqrt(squaredDistance(edge.from, edge.to));
    }
    return length * step / (4 * window.area());
}

} // namespace

KLimitLaw::KLimitLaw(const EdgeCorrection& correction, const Lattice& lattice, const Progress& progress)
    : correction_(correction),
      drawer_(Recording{lattice}.record(uniformPlaces(correction.window()), correction.window())),
      roundingBias_(roundingBiasOf(correction.window(), lattice)), influenceVariances_(correction.radii().size()) {
    constexpr std::size_t probes = 2000;
    constexpr std::size_t mostRadii = 500;
    const std::vector<double>& radii = correction.radii();
    if (radii.size() > mostRadii || !(radii[0] > 5 * std::max(lattice.step.x, lattice.step.y))) return;
    mean_ = columnOf(radii, [&](double radius) {
        return pi * square(radius) * latticeExcess(lattice.step, radius, correction.kernel().bins().tolerance());
    });
    influences_ = influencesOf(correction, evenPlaces(correction.window(), probes), progress);
    if (influences_.size() < probes) influences_.clear();
    for (const std::vector<double>& influence : influences_)
        for (std::size_t k = 0; k < radii.size(); ++k) influenceVariances_[k] += square(influence[k]) / probes;
}

std::size_t KLimitLaw::smallCount() const {
    constexpr double fewestPairs = 30;
    return static_cast<std::size_t>(
        std::clamp(std::sqrt(2 * fewestPairs * correction_.window().area() / mean_[0]), 1500.0, 1e12));
}

bool KLimitLaw::holdsFor(std::size_t count) const {
    if (influences_.empty() || count < fewestPoints || count < 4 * smallCount()) return false;
    const auto points = static_cast<double>(count);
    for (std::size_t k = 0; k < mean_.size(); ++k) {
        const double variance =
            influenceVariances_[k] / points + 2 * mean_[k] * correction_.window().area() / square(points);
        if (roundingBias_ * mean_[k] > 0.3 * std::sqrt(variance)) return false;
    }
    return true;
}

std::vector<double> KLimitLaw::draw(std::size_t count, Random& random, const Progress& progress) const {
    const std::vector<Point> both = drawer_(0, 2 * smallCount(), random);
    const auto kOf = [&](std::span<const Point> points) {
        return correction_.estimateK(PairSet(points, correction_.reach()), progress.part(1.0 / 3));
    };
    const std::vector<double> first = kOf(std::span(both).first(smallCount()));
    const std::vector<double> second = kOf(std::span(both).last(smallCount()));
    const std::vector<double> pooled = kOf(both);
    const auto m = static_cast<double>(smallCount());
    const auto n = static_cast<double>(count);
    // Within the two patterns less twice between them, what single points add cancels out.
    const double shrinking = std::sqrt(2 / (n * (n - 1)) / (4 / (m * (m - 1)) + 4 / square(m)));
    std::vector<double> values = mean_;
    for (std::size_t k = 0; k < values.size(); ++k) {
        const double within = first[k] + second[k];
        const double twiceBetween = (2 * (2 * m - 1) * pooled[k] - (m - 1) * within) / m;
        values[k] += shrinking * (within - twiceBetween);
    }
    for (const std::vector<double>& influence : influences_) {
        const double factor = random.normal() / std::sqrt(n * static_cast<double>(influences_.size()));
        for (std::size_t k = 0; k < values.size(); ++k) values[k] += factor * influence[k];
    }
    return values;
}

NullModel withLimitLaw(NullModel model, std::shared_ptr<const KLimitLaw> law, std::vector<double> radii, KForm form) {
    const auto simulate = [draw = model.draw, law = std::move(law), radii = std::move(radii),
                           form](const Pattern& observed, std::span<const TypePair> curves, SimulationKey key,
                                 const Statistic& statistic, const Progress& progress) {
        const std::vector<std::size_t> counts = observed.countsByType();
        const auto takesLaw = [&](TypePair curve) {
            return curve.isIntratype() && law->holdsFor(counts[curve.reference]);
        };
        std::vector<TypePair> others;
        std::copy_if(curves.begin(), curves.end(), std::back_inserter(others), std::not_fn(takesLaw));
        const double share = 1 / static_cast<double>(curves.size());
        const std::vector<double> simulated =
            others.empty() ? std::vector<double>()
                           : statistic(draw(observed, others, key, progress.part(0)), others,
                                       progress.part(share * static_cast<double>(others.size())));
        std::vector<double> values;
        for (auto next = simulated.begin(); const TypePair curve : curves) {
            if (!takesLaw(curve)) {
                values.insert(values.end(), next, next + std::ssize(radii));
                next += std::ssize(radii);
                continue;
            }
            Random random(key, curve.reference);
            const std::vector<double> drawn =
                expressK(form, law->draw(counts[curve.reference], random, progress.part(share)), radii);
            values.insert(values.end(), drawn.begin(), drawn.end());
        }
        return values;
    };
    model.simulate = simulate;
    return model;
}

} // namespace semis
