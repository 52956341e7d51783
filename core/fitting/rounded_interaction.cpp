#include "core/fitting/rounded_interaction.h"

#include "core/pairs/pair_set.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

namespace semis {

StraussModel matchRoundedPairs(const Window& window, std::span<const Point> points, StraussModel model,
                               const Lattice& lattice, double tolerance, const Progress& progress) {
    constexpr std::size_t rounds = 8;
    constexpr std::size_t averagedRounds = 4;
    constexpr double leastFactor = 1e-3;
    // Above 1, because rounding blurs part of each change away.
    constexpr double gain = 1.5;
    const std::size_t draws = std::clamp<std::size_t>(800 / points.size(), 1, 8);
    const DistanceBins bins(model.radii, tolerance);
    const auto pairsOf = [&](std::span<const Point> places) {
        return countPairs(PairSet(places, bins.reach()), bins, progress.part(0));
    };
    const std::vector<double> observed = pairsOf(points);
    const std::vector<double> highest = columnOf(model.factors, [](double factor) { return std::max(factor, 1.0); });

    std::vector<double> averages(observed.size());
    for (std::size_t round = 0; round < rounds; ++round) {
        std::vector<std::vector<double>> pairs(draws);
        parallelFor(draws, [&](std::size_t draw) {
            Random random({0, round}, draw);
            std::vector<Point> places = drawSettledStrauss(window, model, points.size(), random, progress.part(0));
            for (Point& place : places) place = lattice.nearest(place);
            pairs[draw] = pairsOf(places);
        });
        for (std::size_t k = 0; k < observed.size(); ++k) {
            const double simulated =
                sumOf(columnOf(pairs, [k](const auto& one) { return one[k]; })) / static_cast<double>(draws);
            double& factor = model.factors[k];
            factor = std::clamp(factor * std::pow((observed[k] + 1) / (simulated + 1), gain), leastFactor, highest[k]);
            if (round + averagedRounds >= rounds) averages[k] += factor / averagedRounds;
        }
        progress.advance(1.0 / rounds);
    }
    model.factors = averages;
    return model;
}

} // namespace semis
