#include "core/inference/simulation.h"

#include "core/support/parallel.h"

#include <array>
#include <map>
#include <optional>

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

/// The rows of the simulations with these keys; no key stands for the observed pattern.
std::vector<std::vector<double>> simulateRows(const Pattern& observed, std::span<const TypePair> curves,
                                              const Statistic& statistic, const NullModel& nullModel,
                                              std::span<const std::optional<SimulationKey>> keys,
                                              const Progress& progress) {
    std::vector<std::vector<double>> rows(keys.size());
    const bool isDrawn = keys.back().has_value();
    for (const CurveGroup& group : groupCurves(curves, isDrawn ? nullModel : NullModel())) {
        const Progress part =
            progress.part(static_cast<double>(group.curves.size()) / static_cast<double>(curves.size()));
        const auto draw = [&](std::size_t i) {
            return keys[i] ? nullModel.draw(observed, group.curves, *keys[i], part.part(0)) : observed;
        };
        const std::vector<std::vector<double>> found =
            nullModel.simulate && isDrawn
                ? std::vector(1, nullModel.simulate(observed, group.curves, *keys.back(), statistic, part))
                : statistic(PatternBatch{keys.size(), draw}, group.curves, part);
        const std::size_t width = found[0].size() / group.curves.size();
        parallelFor(rows.size(), [&](std::size_t row) {
            rows[row].resize(width * curves.size());
            // Rounded as a file would keep them, so that a run split into jobs gives the same table as a whole one.
            for (std::size_t i = 0; i < found[row].size(); ++i)
                rows[row][group.positions[i / width] * width + i % width] = roundForStorage(found[row][i]);
        });
    }
    return rows;
}

} // namespace

std::vector<double> simulateOnce(const Pattern& observed, std::span<const TypePair> curves, const Statistic& statistic,
                                 const NullModel& nullModel, SimulationKey key, const Progress& progress) {
    return simulateRows(observed, curves, statistic, nullModel, std::array{std::optional(key)}, progress)[0];
}

SimulationTable simulateCurves(const Pattern& observed, std::span<const TypePair> curves, const Statistic& statistic,
                               const NullModel& nullModel, const SimulationPlan& plan, const Progress& progress) {
    SimulationTable table{plan.count + 1, 0, {}};
    runBatches(
        table.rows, nullModel.simulate ? 1 : statistic.batchSize(curves.size()),
        std::max(observed.size(), 16 * curves.size()), progress,
        [&](std::size_t first, std::size_t count, const Progress& part) {
            std::vector<std::optional<SimulationKey>> keys(count);
            for (std::size_t row = std::max<std::size_t>(first, 1); row < first + count; ++row)
                keys[row - first] = plan.key(row - 1);
            return simulateRows(observed, curves, statistic, nullModel, keys, part);
        },
        [&](const std::vector<double>& row) {
            table.columns = row.size();
            table.values.reserve(table.rows * table.columns);
            table.values.insert(table.values.end(), row.begin(), row.end());
        });
    return table;
}

} // namespace semis
