#include "core/inference/simulation.h"

#include <map>

namespace semis {
namespace {

/// Curves that share each draw, with their places in the whole list.
struct CurveGroup {
    std::vector<TypePair> curves;
    std::vector<std::size_t> positions;
};

std::vector<CurveGroup> groupCurves(std::span<const TypePair> curves, const NullModel& nullModel) {
    std::map<std::int64_t, std::size_t> indexes;
    std::vector<CurveGroup> groups;
    for (std::size_t position = 0; position < curves.size(); ++position) {
        const std::size_t index =
            indexes.emplace(nullModel.groupOf ? nullModel.groupOf(curves[position]) : 0, groups.size()).first->second;
        groups.resize(indexes.size());
        groups[index].curves.push_back(curves[position]);
        groups[index].positions.push_back(position);
    }
    return groups;
}

} // namespace

std::vector<double> simulateOnce(const Pattern& observed, std::span<const TypePair> curves, const Statistic& statistic,
                                 const NullModel& nullModel, SimulationKey key, const Progress& progress) {
    std::vector<double> values;
    for (const CurveGroup& group : groupCurves(curves, nullModel)) {
        const Progress part =
            progress.part(static_cast<double>(group.curves.size()) / static_cast<double>(curves.size()));
        const std::vector<double> found =
            nullModel.simulate ? nullModel.simulate(observed, group.curves, key, statistic, part)
                               : statistic(nullModel.draw(observed, group.curves, key), group.curves, part);
        const std::size_t width = found.size() / group.curves.size();
        values.resize(width * curves.size());
        // Rounded as a file would keep them, so that a run split into jobs gives the same table as a whole one.
        for (std::size_t i = 0; i < found.size(); ++i)
            values[group.positions[i / width] * width + i % width] = roundForStorage(found[i]);
    }
    return values;
}

SimulationTable simulateCurves(const Pattern& observed, std::span<const TypePair> curves, const Statistic& statistic,
                               const NullModel& nullModel, const SimulationPlan& plan, const Progress& progress) {
    const double observedShare = 1 / static_cast<double>(plan.count + 1);
    std::vector<double> first = statistic(observed, curves, progress.part(observedShare));
    std::transform(first.begin(), first.end(), first.begin(), roundForStorage);
    return tabulateSimulations(std::move(first), plan, observed.size(), progress.part(1 - observedShare),
                               [&](SimulationKey key, const Progress& part) {
                                   return simulateOnce(observed, curves, statistic, nullModel, key, part);
                               });
}

} // namespace semis
