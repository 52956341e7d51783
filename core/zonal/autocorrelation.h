#pragma once

#include "core/inference/verdicts.h"
#include "core/zonal/neighborhoods.h"

#include <optional>

namespace semis {

struct MoranIndex {
    double value = undefined;
    double z = undefined;         ///< Under randomisation.
    double links = 0;             ///< The sum of the weights.
    double variogram = undefined; ///< In a class of distance: half the mean squared difference.
};

/// Zones without neighbours count in the mean and the variance, and have undefined local values.
struct Autocorrelation {
    MoranIndex moran;
    double geary = undefined;
    Judgement judgement; ///< Two-sided, by permutation; by the normal law if there is none.
    std::vector<double> nullMorans;
    std::vector<double> scores;   ///< The values, standardised.
    std::vector<double> lags;     ///< The weighted sums of the neighbours' scores.
    std::vector<double> giStars;  ///< Getis and Ord's, with the zone weighing as much as its heaviest neighbour.
    std::vector<Judgement> local; ///< Two-sided, given the zone's own value.
};

/// For each zone, the weights of its neighbours. Empty when all are 1.
using LinkWeights = std::vector<std::vector<double>>;

/// The distance to the power minus `decay`, up to a common factor. Nothing if two neighbours are at one place.
std::optional<LinkWeights> decayingWeights(const Neighborhoods& neighborhoods, const StraightSpace& centers,
                                           double decay, double tolerance);

/// The values must not all be equal.
Autocorrelation measureAutocorrelation(std::span<const double> values, const Neighborhoods& neighborhoods,
                                       bool rowStandardized, const SimulationPlan& plan, const Progress& progress = {},
                                       const LinkWeights& links = {});

/// Draws one zone's value under a null model.
using ValueDrawer = std::function<double(std::size_t zone, Random&)>;

/// The local tests again, for values that are not interchangeable: each neighbour's is drawn from its own law.
std::vector<Judgement> testLocalByLaws(std::span<const double> values, const Neighborhoods& neighborhoods,
                                       const LinkWeights& links, const ValueDrawer& drawer, const SimulationPlan& plan,
                                       const Progress& progress = {});

/// The joins between two low values, between a low and a high one, and between two high ones. A link that goes
/// one way only is half a join. Empty unless there are exactly two values.
std::vector<double> joinCounts(std::span<const double> values, const Neighborhoods& neighborhoods);

/// Moran's I with weights of 1 for the pairs in each class of distance, the first of which starts at 0.
std::vector<MoranIndex> correlogram(std::span<const double> values, const Space& centers,
                                    const std::vector<double>& upperBounds, double tolerance,
                                    const Progress& progress = {});

} // namespace semis
