#include "core/zonal/entropy.h"

#include "core/support/numeric.h"

#include <algorithm>
#include <numeric>

namespace semis {
namespace {

/// ln(sum of w exp(rate v)) / rate for weights w scaled to sum to 1, and the mean of v at rate 0.
template <class Value> double exponentialMean(std::span<const double> weights, const Value& valueAt, double rate) {
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    double sum = 0;
    if (std::abs(rate) < 0.1) {
        for (std::size_t i = 0; i < weights.size(); ++i)
            sum += weights[i] * (rate == 0 ? valueAt(i) : std::expm1(rate * valueAt(i)));
        return rate == 0 ? sum / total : std::log1p(sum / total) / rate;
    }
    double largest = -infinity;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const double exponent = rate * valueAt(i);
        if (exponent > largest) sum *= std::exp(largest - exponent);
        largest = std::max(largest, exponent);
        sum += weights[i] * std::exp(exponent - largest);
    }
    return (largest + std::log(sum / total)) / rate;
}

double totalOf(std::span<const Cell> cells) {
    return std::accumulate(cells.begin(), cells.end(), 0.0,
                           [](double sum, const Cell& cell) { return sum + cell.amount; });
}

} // namespace

double renyiEntropy(std::span<const double> amounts, double order) {
    if (amounts.empty()) return undefined;
    if (order == 0) return std::log(static_cast<double>(amounts.size()));
    const double total = std::accumulate(amounts.begin(), amounts.end(), 0.0);
    return exponentialMean(
               amounts, [&](std::size_t i) { return std::log(total / amounts[i]); }, 1 - order) +
           0.0;
}

double tsallisFromRenyi(double renyi, double order) {
    return order == 1 ? renyi : std::expm1((1 - order) * renyi) / (1 - order) + 0.0;
}

double meanEntropy(std::span<const double> renyis, std::span<const double> weights, double order) {
    return renyis.empty() ? undefined
                          : exponentialMean(
                                weights, [&](std::size_t i) { return renyis[i]; }, 1 - order) +
                                0.0;
}

double betaEntropy(double alphaRenyi, double gammaRenyi, double order) {
    const double gap = gammaRenyi - alphaRenyi;
    if (gap <= 16 * epsilon * gammaRenyi) return 0;
    return std::exp((1 - order) * alphaRenyi) * tsallisFromRenyi(gap, order);
}

std::vector<double> amountsOf(std::span<const Cell> cells) {
    std::vector<double> amounts;
    for (const Cell& cell : cells) amounts.push_back(cell.amount);
    return amounts;
}

double divergenceFrom(std::span<const Cell> zone, std::span<const Cell> pool) {
    if (zone.empty()) return undefined;
    const double zoneTotal = totalOf(zone);
    const double poolTotal = totalOf(pool);
    double sum = 0;
    auto pooled = pool.begin();
    for (const Cell& cell : zone) {
        while (pooled->type < cell.type) ++pooled;
        sum += cell.amount / zoneTotal * std::log(cell.amount / zoneTotal / (pooled->amount / poolTotal));
    }
    return std::max(sum, 0.0);
}

} // namespace semis
