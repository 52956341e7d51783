#include "core/inference/simulation.h"

namespace semis {

SimulationTable simulateCurves(const Pattern& observed, std::span<const TypePair> curves, const Statistic& statistic,
                               const NullModel& nullModel, const SimulationPlan& plan, const Progress& progress) {
    // Rounded as a file would keep them, so that a run split into jobs gives the same table as a whole one.
    const auto evaluate = [&](const Pattern& pattern, std::span<const TypePair> group, const Progress& part) {
        std::vector<double> values = statistic(pattern, group, part);
        std::transform(values.begin(), values.end(), values.begin(), roundForStorage);
        return values;
    };
    const auto simulate = [&](SimulationKey key, const Progress& part) {
        std::vector<double> values;
        for (std::span<const TypePair> left = curves; !left.empty();) {
            const auto end = std::find_if(left.begin() + 1, left.end(), [&](TypePair curve) {
                return nullModel.scope == NullModel::Scope::One ||
                       (nullModel.scope == NullModel::Scope::SameReference &&
                        curve.reference != left.front().reference);
            });
            const std::span<const TypePair> group = left.first(end - left.begin());
            const std::vector<double> found =
                evaluate(nullModel.draw(observed, group, key), group,
                         part.part(static_cast<double>(group.size()) / static_cast<double>(curves.size())));
            values.insert(values.end(), found.begin(), found.end());
            left = left.subspan(group.size());
        }
        return values;
    };
    const double observedShare = 1 / static_cast<double>(plan.count + 1);
    return tabulateSimulations(evaluate(observed, curves, progress.part(observedShare)), plan, observed.size(),
                               progress.part(1 - observedShare), simulate);
}

} // namespace semis
