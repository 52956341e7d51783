#include "core/scan/case_law.h"

#include "core/support/columns.h"
#include "core/support/numeric.h"

#include <map>
#include <tuple>

namespace semis {
namespace {

/// Sorts the cases, and calls `visit` with each group that has one key.
template <class Key, class Visit>
void forEachGroup(std::vector<CaseCount>& cases, const Key& keyOf, const Visit& visit) {
    std::erase_if(cases, [](const CaseCount& some) { return some.count == 0; });
    std::sort(cases.begin(), cases.end(), [](const CaseCount& a, const CaseCount& b) {
        return std::tie(a.stratum, a.step, a.place, a.count) < std::tie(b.stratum, b.step, b.place, b.count);
    });
    for (auto first = cases.begin(); first != cases.end();) {
        const auto end =
            std::find_if(first, cases.end(), [&](const CaseCount& some) { return keyOf(some) != keyOf(*first); });
        visit(std::span<const CaseCount>(first, end));
        first = end;
    }
}

CaseLaw lawOfObserved(std::span<const CaseCount> cases, const StepGrid& shape) {
    CaseLaw law{shape, shape, {}, {}};
    for (const CaseCount& some : cases) law.observed.at(some.place, some.step) += some.count;
    return law;
}

/// The cases of one stratum at one step.
struct CasePool {
    std::size_t step;
    std::int64_t count;
    std::vector<double> runningPopulation;
};

void dealPool(const CasePool& pool, std::span<const double> running, Random& random, StepGrid& grid) {
    if (pool.count < std::ssize(running)) {
        for (std::int64_t i = 0; i < pool.count; ++i) {
            const double drawn = (1 - random.uniform()) * running.back();
            ++grid.at(std::lower_bound(running.begin(), running.end(), drawn) - running.begin(), pool.step);
        }
        return;
    }
    std::int64_t left = pool.count;
    for (std::size_t place = 0; place < running.size() && left > 0; ++place) {
        const double before = place == 0 ? 0 : running[place - 1];
        const std::int64_t drawn = random.binomial(left, (running[place] - before) / (running.back() - before));
        grid.at(place, pool.step) += static_cast<double>(drawn);
        left -= drawn;
    }
}

void dealPools(std::span<const CasePool> pools, Random& random, const RiskVariation& variation, StepGrid& grid) {
    if (variation.lasting + variation.passing == 0) {
        for (const CasePool& pool : pools) dealPool(pool, pool.runningPopulation, random, grid);
        return;
    }
    // The floor keeps a pool from vanishing under a huge variance.
    const auto factor = [&](double variance) {
        return variance > 0 ? random.gamma(1 / variance) * variance + 1e-12 : 1;
    };
    StepGrid risks(grid.places(), grid.steps);
    for (std::size_t place = 0; place < grid.places(); ++place) {
        const double lasting = factor(variation.lasting);
        for (std::size_t step = 0; step < grid.steps; ++step)
            risks.at(place, step) = lasting * factor(variation.passing);
    }
    std::vector<double> running(grid.places());
    for (const CasePool& pool : pools) {
        std::adjacent_difference(pool.runningPopulation.begin(), pool.runningPopulation.end(), running.begin());
        for (std::size_t place = 0; place < running.size(); ++place) running[place] *= risks.at(place, pool.step);
        std::partial_sum(running.begin(), running.end(), running.begin());
        dealPool(pool, running, random, grid);
    }
}

/// The individuals among whom the steps are shuffled.
struct CaseDeck {
    std::vector<std::uint32_t> places;
    std::vector<std::uint32_t> steps;
};

} // namespace

std::vector<double> StepGrid::byPlace() const {
    std::vector<double> sums(places());
    for (std::size_t place = 0; place < sums.size(); ++place) sums[place] = sumOf(of(place));
    return sums;
}

std::vector<double> StepGrid::byStep(const std::vector<bool>& isChosen) const {
    std::vector<double> sums(steps);
    for (std::size_t place = 0; place < places(); ++place)
        if (isChosen.empty() || isChosen[place])
            std::transform(sums.begin(), sums.end(), of(place).begin(), sums.begin(), std::plus());
    return sums;
}

CaseLaw casesInPopulation(std::vector<CaseCount> cases, const StepGrid& shape, const PopulationAt& population) {
    CaseLaw law = lawOfObserved(cases, shape);
    const auto pools = std::make_shared<std::vector<CasePool>>();
    forEachGroup(
        cases, [](const CaseCount& some) { return std::pair(some.stratum, some.step); },
        [&](std::span<const CaseCount> group) {
            const double count = sumOf(columnOf(group, &CaseCount::count));
            std::vector<double> people = population(group[0].stratum, group[0].step);
            const double rate = count / sumOf(people);
            for (std::size_t place = 0; place < people.size(); ++place)
                law.expected.at(place, group[0].step) += rate * people[place];
            std::partial_sum(people.begin(), people.end(), people.begin());
            pools->push_back({group[0].step, std::llround(count), std::move(people)});
        });
    law.deal = [pools](Random& random, const RiskVariation& variation, StepGrid& grid) {
        dealPools(*pools, random, variation, grid);
    };
    return law;
}

CaseLaw casesAlone(std::vector<CaseCount> cases, const StepGrid& shape, std::size_t periods) {
    CaseLaw law = lawOfObserved(cases, shape);
    const auto decks = std::make_shared<std::vector<CaseDeck>>();
    const auto keyOf = [&](const CaseCount& some) {
        return std::pair(some.stratum, some.step * periods / shape.steps);
    };
    forEachGroup(cases, keyOf, [&](std::span<const CaseCount> group) {
        CaseDeck& deck = decks->emplace_back();
        std::vector<double> byStep(shape.steps);
        for (const CaseCount& some : group) {
            deck.places.insert(deck.places.end(), static_cast<std::size_t>(some.count), some.place);
            deck.steps.insert(deck.steps.end(), static_cast<std::size_t>(some.count), some.step);
            byStep[some.step] += some.count;
        }
        for (const CaseCount& some : group)
            for (std::size_t step = group.front().step; step <= group.back().step; ++step)
                law.expected.at(some.place, step) += some.count * byStep[step] / static_cast<double>(deck.steps.size());
    });
    law.deal = [decks](Random& random, const RiskVariation& /*variation*/, StepGrid& grid) {
        for (const CaseDeck& deck : *decks) {
            std::vector<std::uint32_t> steps = deck.steps;
            random.shuffle(std::span(steps));
            for (std::size_t i = 0; i < steps.size(); ++i) ++grid.at(deck.places[i], steps[i]);
        }
    };
    return law;
}

CaseLaw casesAloneRedrawn(const std::vector<CaseCount>& cases, const StepGrid& shape, std::size_t periods) {
    std::map<std::pair<std::size_t, std::size_t>, std::vector<double>> totals;
    const auto totalsAt = [&](std::size_t stratum, std::size_t step) -> std::vector<double>& {
        return totals.try_emplace({stratum, step * periods / shape.steps}, shape.places()).first->second;
    };
    for (const CaseCount& some : cases) totalsAt(some.stratum, some.step)[some.place] += some.count;
    return casesInPopulation(cases, shape, totalsAt);
}

RiskVariation variationOf(const CaseLaw& law) {
    const auto live = [](std::span<const double> sums) {
        return static_cast<double>(std::count_if(sums.begin(), sums.end(), [](double sum) { return sum > 0; }));
    };
    const std::vector<double> cases = law.observed.byPlace();
    const std::vector<double> means = law.expected.byPlace();
    double within = live(law.observed.byStep()) - 1;
    double between = 1 - live(means);
    double ofOneStep = 0; // How much of a passing risk stays in the total of a place.
    for (std::size_t place = 0; place < cases.size(); ++place) {
        if (means[place] == 0) continue;
        between += square(cases[place] - means[place]) / means[place];
        if (cases[place] > 0) within -= live(law.expected.of(place)) - 1;
        for (std::size_t step = 0; step < law.expected.steps; ++step) {
            const double mean = law.expected.of(place)[step];
            const double own = mean * cases[place] / means[place];
            within += own > 0 ? square(law.observed.of(place)[step] - own) / own : 0;
            ofOneStep += square(mean) / means[place];
        }
    }
    const double total = sumOf(cases);
    const double passing = total - ofOneStep > 1e-9 * total ? std::max(within / (total - ofOneStep), 0.0) : 0;
    return {std::max((between - passing * ofOneStep) / total, 0.0), passing};
}

} // namespace semis
