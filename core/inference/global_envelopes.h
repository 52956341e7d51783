#pragma once

#include "core/support/progress.h"

#include <cstddef>
#include <vector>

namespace semis {

/// For each tested distance, the observed value and then the simulated ones. All are defined.
using TestedColumns = std::vector<std::vector<double>>;

/// The gap under which two values of a column tie.
double tieWidth(const std::vector<double>& column);

struct GlobalBand {
    std::vector<double> low;
    std::vector<double> high;
};

struct RankTest {
    double pValue;
    GlobalBand band;
};

/// Myllymäki and others' extreme rank length test. Curves that tie at the cut stay in the band, so the observed
/// curve is removed exactly when its p-value is at most the significance level. With one side,
/// only large values are extreme, and the band has no floor.
RankTest extremeRankLength(const TestedColumns& columns, double significance, const Progress& progress, int sides = 2);

struct PeeledBand {
    GlobalBand band;
    bool overshot; ///< The first round already removed more than the significance level.
};

/// Duranton and Overman's band. Of simulations that tie for an extreme, a round removes the first.
PeeledBand durantonOverman(const TestedColumns& columns, double significance, const Progress& progress);

} // namespace semis
