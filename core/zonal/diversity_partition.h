#pragma once

#include "core/inference/p_values.h"
#include "core/inference/simulation_plan.h"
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
    double pValue = undefined;
};

struct DiversityPartition {
    std::vector<ZoneDiversity> zones;
    /// The groups of each level, finest first. The last level is the whole, as one group.
    std::vector<std::vector<GroupDiversity>> levels;
    /// The simulated betas of the whole.
    std::vector<double> nullBetas;
};

struct PartitionSettings {
    double order = 1;
    double significance = 0.05;
    SimulationPlan plan; ///< Must be empty unless the table has whole counts.
};

DiversityPartition partitionDiversity(const ZoneTable& table, std::vector<Grouping> nesting,
                                      const PartitionSettings& settings, const Progress& progress = {});

} // namespace semis
