#pragma once

#include "core/inference/verdicts.h"
#include "core/zonal/zone_table.h"

namespace semis {

/// Undefined, but for the total, in a zone without individuals.
struct ZoneDiversity {
    double total = 0;
    double richness = undefined;
    double shannon = undefined;
    double simpson = undefined;
    double tsallis = undefined;
    double renyi = undefined;
    double hill = undefined;
    double divergence = undefined; ///< From the zone's group of the finest level.
};

struct GroupDiversity {
    double alpha = undefined;
    double beta = undefined;
    double gamma = undefined;
    double hillAlpha = undefined;
    double hillBeta = undefined;
    double hillGamma = undefined;
    Spread simulatedBeta;
    Judgement judgement; ///< Among the groups of its level.
    /// The smallest p-value that permuting whole members can give; 0 where individuals are drawn.
    double leastPValue = 0;
};

struct DiversityPartition {
    std::vector<ZoneDiversity> zones;
    /// The groups of each level, finest first. The last level is the whole, as one group.
    std::vector<std::vector<GroupDiversity>> levels;
    /// The simulated betas of the whole.
    std::vector<double> nullBetas;
};

/// The order is public: it gives the indexes of the NULL_MODEL parameter.
enum class DiversityNull {
    Permutation, ///< Of the individuals among a group's zones, and higher up, of whole members among its groups.
    DrawsFromPool
};

struct PartitionSettings {
    double order = 1;
    DiversityNull null = DiversityNull::Permutation;
    SimulationPlan plan; ///< Must be empty unless the table has whole counts.
};

DiversityPartition partitionDiversity(const ZoneTable& table, std::vector<Grouping> nesting,
                                      const PartitionSettings& settings, const Progress& progress = {});

} // namespace semis
