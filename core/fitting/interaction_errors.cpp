#include "core/fitting/interaction_errors.h"

#include "core/support/moments.h"

namespace semis {

std::vector<ParameterSpread> refitSimulations(const Window& window, const InteractionFit& fit, std::size_t count,
                                              std::uint64_t stream, const SimulationPlan& plan,
                                              const Progress& progress) {
    const StraussModel& model = fit.model;
    const bool repels = *std::max_element(model.factors.begin(), model.factors.end()) <= 1;
    std::vector<std::vector<double>> refits(model.radii.size() + 1);
    const Simulate refit = [&](SimulationKey key, const Progress& part) {
        Random random(key, stream);
        const std::vector<Point> points =
            repels ? drawStrauss(window, model, fit.activity, 100 * count, random, part.part(0))
                   : drawSettledStrauss(window, model, count, random, part);
        InteractionFit found = fitInteraction(window, points, model.radii,
                                              tieTolerance(window.bounds().largestCoordinate()), part.part(0));
        if (found.outcome == InteractionFit::Outcome::Converged)
            found.model.factors.insert(found.model.factors.begin(), found.activity);
        part.advance(1);
        return found.model.factors;
    };
    runSimulations(plan, count, progress, refit, [&](const std::vector<double>& values) {
        for (std::size_t i = 0; i < values.size(); ++i) refits[i].push_back(values[i]);
    });
    std::vector<ParameterSpread> spreads;
    for (const std::vector<double>& values : refits) {
        const auto size = static_cast<double>(values.size());
        spreads.push_back(
            {std::sqrt(Moments(values).variance * ratio(size, size - 1)), Spread::of(values, plan.significance)});
    }
    return spreads;
}

} // namespace semis
