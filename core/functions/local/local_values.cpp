#include "core/functions/local/local_values.h"

#include <array>

namespace semis {

ConditionalShuffle drawShuffle(const Pattern& pattern, Shuffle shuffle, TypeId reference,
                               std::optional<SimulationKey> key) {
    if (!key) return ConditionalShuffle::identity(pattern.size());
    Random random(*key);
    return ConditionalShuffle(shuffle == Shuffle::OtherPoints
                                  ? orderAmong(
                                        pattern, [&](TypeId type) { return type != reference; }, random)
                                  : randomOrder(pattern.size(), random));
}

LocalStatistic curveAfterCurve(const Pattern& pattern, std::span<const TypePair> curves, LocalCurve statistic) {
    return [&pattern, curves, statistic = std::move(statistic)](std::span<const std::uint32_t> centers,
                                                                std::span<const std::optional<SimulationKey>> keys,
                                                                const Progress& progress) {
        std::vector<std::vector<double>> rows(keys.size());
        std::size_t first = 0;
        for (const TypePair curve : curves) {
            std::size_t end = first;
            while (end < centers.size() && pattern.types[centers[end]] == curve.reference) ++end;
            if (end == first) continue;
            const auto found =
                statistic(curve, centers.subspan(first, end - first), keys,
                          progress.part(static_cast<double>(end - first) / static_cast<double>(centers.size())));
            for (std::size_t i = 0; i < rows.size(); ++i)
                rows[i].insert(rows[i].end(), found[i].begin(), found[i].end());
            first = end;
        }
        return rows;
    };
}

LocalValues testCenters(const Pattern& pattern, std::span<const TypePair> curves, const SimulationPlan& plan,
                        std::size_t batchSize, const Progress& progress, const LocalStatistic& statistic) {
    std::vector<std::vector<std::uint32_t>> byType(pattern.typeCount);
    for (std::uint32_t i = 0; i < pattern.size(); ++i)
        if (pattern.types[i] >= 0) byType[pattern.types[i]].push_back(i);
    LocalValues local;
    for (const TypePair curve : curves)
        local.points.insert(local.points.end(), byType[curve.reference].begin(), byType[curve.reference].end());
    const double observedShare = 1 / (static_cast<double>(plan.count) / static_cast<double>(batchSize) + 1);
    local.values =
        statistic(local.points, std::array<std::optional<SimulationKey>, 1>(), progress.part(observedShare))[0];
    const auto simulate = [&](const SimulationPlan& batch, std::span<const std::uint32_t> wanted,
                              const Progress& part) {
        std::vector<std::uint32_t> centers(wanted.size());
        for (std::size_t i = 0; i < wanted.size(); ++i) centers[i] = local.points[wanted[i]];
        std::vector<std::optional<SimulationKey>> keys(batch.count);
        for (std::size_t i = 0; i < keys.size(); ++i) keys[i] = batch.key(i);
        return statistic(centers, keys, part);
    };
    local.judgements = testEach(local.values, {{local.values.size(), 2}}, plan, pattern.size(),
                                progress.part(1 - observedShare), SimulateTogether{batchSize, simulate})
                           .judgements;
    return local;
}

} // namespace semis
