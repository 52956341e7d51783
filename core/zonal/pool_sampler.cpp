#include "core/zonal/pool_sampler.h"

#include <algorithm>
#include <utility>

namespace semis {

PoolSampler::PoolSampler(std::span<const Cohort> cohorts) : cohorts_(cohorts.begin(), cohorts.end()) {
    std::vector<double> counts;
    for (std::size_t i = 0; i < cohorts.size(); ++i) {
        if (i == 0 || cohorts[i].type != cohorts[i - 1].type) ++typeCount_;
        cohorts_[i].type = static_cast<std::uint32_t>(typeCount_ - 1);
        counts.push_back(cohorts[i].count);
        individuals_ += cohorts[i].count;
    }
    if (individuals_ > Random::largestPairedCount)
        choice_ = WeightedChoice(counts);
    else
        for (std::uint32_t i = 0; i < counts.size(); ++i)
            deck_.insert(deck_.end(), static_cast<std::size_t>(counts[i]), i);
}

void PoolSampler::Sample::draw(std::int64_t individuals, Random& random) {
    // Roughly the individuals that can be drawn in the time of one binomial.
    constexpr std::size_t individualsPerBinomial = 10;
    std::size_t typesFound = 0;
    const auto add = [&](const Cohort& cohort, double count) {
        present_[typesFound] = cohort.type;
        typesFound += byType_[cohort.type] == 0 ? 1 : 0;
        byType_[cohort.type] += count * cohort.weight;
    };
    if (static_cast<std::size_t>(individuals) < individualsPerBinomial * pool_.cohorts_.size()) {
        const std::vector<std::uint32_t>& deck = pool_.deck_;
        for (; !deck.empty() && individuals > 0; individuals -= 2) {
            const std::pair<std::size_t, std::size_t> two = random.twoBelow(deck.size());
            add(pool_.cohorts_[deck[two.first]], 1);
            if (individuals > 1) add(pool_.cohorts_[deck[two.second]], 1);
        }
        for (; individuals > 0; --individuals) add(pool_.cohorts_[pool_.choice_.draw(random)], 1);
    } else {
        double poolLeft = pool_.individuals_;
        for (const Cohort& cohort : pool_.cohorts_) {
            const std::int64_t drawn = random.binomial(individuals, cohort.count / poolLeft);
            if (drawn > 0) add(cohort, static_cast<double>(drawn));
            individuals -= drawn;
            poolLeft -= cohort.count;
        }
    }
    amounts_.resize(typesFound);
    total_ = 0;
    for (std::size_t i = 0; i < typesFound; ++i) {
        amounts_[i] = std::exchange(byType_[present_[i]], 0);
        pooled_[present_[i]] += amounts_[i];
        total_ += amounts_[i];
    }
}

std::vector<double> PoolSampler::Sample::pooledAmounts() const {
    std::vector<double> amounts = pooled_;
    std::erase(amounts, 0.0);
    return amounts;
}

} // namespace semis
