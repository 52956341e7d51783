#include "core/inference/local_test.h"

#include "core/inference/p_values.h"
#include "core/support/columns.h"

#include <numeric>

namespace semis {

ConditionalShuffle::ConditionalShuffle(std::vector<std::uint32_t> sources)
    : sources_(std::move(sources)), destinations_(sources_.size()) {
    for (std::uint32_t place = 0; place < sources_.size(); ++place) destinations_[sources_[place]] = place;
}

ConditionalShuffle ConditionalShuffle::identity(std::size_t count) {
    std::vector<std::uint32_t> sources(count);
    std::iota(sources.begin(), sources.end(), 0);
    return ConditionalShuffle(std::move(sources));
}

std::vector<double> testEach(std::span<const double> observed, const SimulationPlan& plan, std::size_t size,
                             const Progress& progress, const Simulate& simulate, double scale) {
    std::vector<TailCounts> tails;
    for (const double value : observed) tails.emplace_back(value, scale);
    runSimulations(plan, size, progress, simulate, [&](const std::vector<double>& values) {
        for (std::size_t i = 0; i < values.size(); ++i) tails[i].add(values[i]);
    });
    return columnOf(tails, &TailCounts::twoSided);
}

} // namespace semis
