#pragma once

#include "core/support/random.h"

#include <functional>
#include <memory>

namespace semis {

/// Some cases, by the indexes of their place, their step of time and their stratum.
struct CaseCount {
    std::uint32_t stratum;
    std::uint32_t step;
    std::uint32_t place;
    double count;
};

/// A number for each place and step of time.
struct StepGrid {
    StepGrid(std::size_t places, std::size_t steps) : steps(steps), cells(places * steps) {}

    std::size_t places() const { return cells.size() / steps; }
    double& at(std::size_t place, std::size_t step) { return cells[place * steps + step]; }
    std::span<const double> of(std::size_t place) const { return {&cells[place * steps], steps}; }
    std::vector<double> byPlace() const;
    /// Summed over the places that are chosen; over all if none is.
    std::vector<double> byStep(const std::vector<bool>& isChosen = {}) const;

    std::size_t steps;
    std::vector<double> cells;
};

/// The variances, around 1, of the factors of the risk that each place draws on its own.
struct RiskVariation {
    double lasting = 0;
    double passing = 0; ///< Drawn anew at each step.
};

/// The cases of a map, and how a null model would deal them.
struct CaseLaw {
    StepGrid observed;
    StepGrid expected;
    RiskVariation variation;
    /// Adds the cases of one simulation to an empty grid. Their counts must be whole.
    std::function<void(Random&, const RiskVariation&, StepGrid&)> deal;
};

/// The population of a stratum at a step, in each place. It is positive wherever there is a case.
using PopulationAt = std::function<std::vector<double>(std::size_t stratum, std::size_t step)>;

/// Each case keeps its step and its stratum, and draws its place in proportion to the population.
CaseLaw casesInPopulation(std::vector<CaseCount> cases, const StepGrid& shape, const PopulationAt& population);

/// The steps are shuffled among the cases of each stratum and each of some equal periods.
CaseLaw casesAlone(std::vector<CaseCount> cases, const StepGrid& shape, std::size_t periods);

/// Expects what casesAlone does, but each case draws its place anew, so that the risks can be made to vary.
CaseLaw casesAloneRedrawn(const std::vector<CaseCount>& cases, const StepGrid& shape, std::size_t periods);

/// From Pearson's chi-square, within the places and then between them.
RiskVariation variationOf(const CaseLaw& law);

} // namespace semis
