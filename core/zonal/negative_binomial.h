#pragma once

#include "core/zonal/quadrats.h"

namespace semis {

/// Counts with means m in proportion to the areas, and variances m + m^2 / size, by maximum likelihood.
struct NegativeBinomial {
    double mean = undefined; ///< In a quadrat of the mean area.
    double size = undefined; ///< Undefined when the counts vary no more than Poisson's.
    double likelihoodRatio = 0;
    double pValue = 1; ///< Against Poisson's law.
};

/// Quadrats without an area are left out, here and below. Some count must be above 0.
NegativeBinomial fitNegativeBinomial(const QuadratCounts& quadrats, const Progress& progress = {});

/// The number of quadrats with one count.
struct CountFrequency {
    double observed = 0;
    double poisson = 0;
    double negativeBinomial = 0; ///< That of Poisson's law when there is no size.
};

/// For each count from 0 to the largest.
std::vector<CountFrequency> countFrequencies(const QuadratCounts& quadrats, const NegativeBinomial& law,
                                             const Progress& progress = {});

} // namespace semis
