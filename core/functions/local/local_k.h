#pragma once

#include "core/functions/local/local_values.h"
#include "core/geometry/lattice.h"
#include "core/pairs/edge_correction.h"

namespace semis {

/// Where the neighbours of a point come from under the null model.
struct LocalNull {
    const NullModel* placing = nullptr; ///< Random labelling if there is none.
    /// A process whose points interact would not draw the others around a point that is held. Around its own type, a
    /// point is then compared with one of the pattern that was drawn.
    bool interacts = false;
    /// If `placing` draws uniform points, their rounding. A plan that settles then takes a law, where one holds.
    const Lattice* uniformOn = nullptr;
};

/// Getis and Franklin's K of single points, at the correction's radii. Keeps references to all that it is given.
class LocalK {
public:
    LocalK(const EdgeCorrection& correction, const Pattern& pattern, std::span<const TypePair> curves, LocalNull null);

    /// At the correction's one radius.
    LocalValues test(const SimulationPlan& plan, const Progress& progress = {}) const;

    /// The curves of some points, which come curve by curve, for the data and for the plan's simulations.
    SimulationTable curvesOf(std::span<const std::uint32_t> centers, const SimulationPlan& plan,
                             const Progress& progress = {}) const;

private:
    std::vector<std::vector<double>> valuesOf(TypePair curve, std::span<const std::uint32_t> centers,
                                              std::span<const std::optional<SimulationKey>> keys,
                                              const Progress& progress) const;
    std::vector<double> amongDrawn(TypePair curve, std::span<const std::uint32_t> centers, SimulationKey key,
                                   const Progress& progress) const;
    double factorOf(TypePair curve) const;

    const EdgeCorrection& correction_;
    const Pattern& pattern_;
    LocalNull null_;
    std::span<const TypePair> curves_;
    std::vector<std::size_t> counts_;
    std::vector<std::uint32_t> ranksInType_;
    PointGrid all_;
    std::size_t batchSize_;
    LocalStatistic statistic_;
};

} // namespace semis
