#pragma once

#include "core/support/numeric.h"
#include "core/zonal/zone_table.h"

namespace semis {

/// Estimates for the community that a sample was drawn from.
struct UnseenDiversity {
    double coverage = undefined; ///< The share of its individuals whose type was seen.
    double chao1 = undefined;
    double shannon = undefined; ///< After Chao, Wang and Jost.
    double simpson = undefined;
};

/// The numbers of individuals of the types of each zone, whatever their weights.
std::vector<std::vector<double>> countsByZone(const ZoneTable& table);

/// From whole counts above 0.
UnseenDiversity estimateUnseen(std::span<const double> counts);

/// Hurlbert's mean number of types among `size` of the individuals; undefined if there are fewer.
double rarefiedRichness(std::span<const double> counts, double size);

} // namespace semis
