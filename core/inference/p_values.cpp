#include "core/inference/p_values.h"

#include <numeric>

namespace semis {

TailCounts TailCounts::of(std::span<const double> values, double scale) {
    TailCounts counts(values.front(), scale);
    for (const double value : values.subspan(1)) counts.add(value);
    return counts;
}

std::size_t wholeShare(double share, std::size_t count) {
    return static_cast<std::size_t>(share * static_cast<double>(count) + 1e-9);
}

Spread Spread::of(std::span<const double> simulated, double significance) {
    std::vector<double> values;
    std::copy_if(simulated.begin(), simulated.end(), std::back_inserter(values), isDefined);
    if (values.empty()) return {};
    std::sort(values.begin(), values.end());
    const std::size_t rank = std::max<std::size_t>(wholeShare(significance / 2, values.size() + 1), 1);
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    return {std::clamp(mean, values.front(), values.back()), values[rank - 1], values[values.size() - rank]};
}

std::size_t countSignificant(std::span<const double> pValues, double significance) {
    return std::count_if(pValues.begin(), pValues.end(), [&](double p) { return p <= significance; });
}

std::vector<double> adjustForFalseDiscoveries(std::span<const double> pValues) {
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < pValues.size(); ++i)
        if (isDefined(pValues[i])) order.push_back(i);
    std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return pValues[a] < pValues[b]; });
    std::vector<double> adjusted(pValues.size(), undefined);
    double smallest = 1;
    for (std::size_t rank = order.size(); rank > 0; --rank) {
        smallest = std::min(smallest,
                            pValues[order[rank - 1]] * static_cast<double>(order.size()) / static_cast<double>(rank));
        adjusted[order[rank - 1]] = smallest;
    }
    return adjusted;
}

} // namespace semis
