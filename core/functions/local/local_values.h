#pragma once

#include "core/inference/local_significance.h"

#include <optional>

namespace semis {

/// A value for each point of each curve's reference type, with its two-sided p-value given that point.
struct LocalValues {
    std::vector<std::uint32_t> points;
    std::vector<double> values;
    std::vector<Judgement> judgements; ///< All the points of all the curves are one family.
};

enum class Shuffle { TypesAndWeights, Types, OtherPoints };

/// Without a key, nothing moves.
ConditionalShuffle drawShuffle(const Pattern& pattern, Shuffle shuffle, TypeId reference,
                               std::optional<SimulationKey> key);

/// The values at some centres, which come curve by curve, in a batch of simulations. No key stands for the data.
using LocalStatistic = std::function<std::vector<std::vector<double>>(
    std::span<const std::uint32_t> centers, std::span<const std::optional<SimulationKey>> keys, const Progress&)>;

/// The same for the centres of one curve.
using LocalCurve = std::function<std::vector<std::vector<double>>(TypePair, std::span<const std::uint32_t> centers,
                                                                  std::span<const std::optional<SimulationKey>> keys,
                                                                  const Progress&)>;

/// Takes the curves in turn. Keeps references to them and to the pattern.
LocalStatistic curveAfterCurve(const Pattern& pattern, std::span<const TypePair> curves, LocalCurve statistic);

LocalValues testCenters(const Pattern& pattern, std::span<const TypePair> curves, const SimulationPlan& plan,
                        std::size_t batchSize, const Progress& progress, const LocalStatistic& statistic);

} // namespace semis
