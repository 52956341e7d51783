#pragma once

#include "core/zonal/zone_table.h"

#include <span>
#include <vector>

namespace semis {

/// Rényi's entropy of positive amounts; undefined when there are none. The other indices derive from it,
/// because it keeps its precision at high orders and next to order 1.
double renyiEntropy(std::span<const double> amounts, double order);

double tsallisFromRenyi(double renyi, double order);

/// The Rényi entropy that matches the weighted mean of some members' Tsallis entropies.
double meanEntropy(std::span<const double> renyis, std::span<const double> weights, double order);

/// Tsallis's gamma minus alpha, from the matching Rényi entropies.
double betaEntropy(double alphaRenyi, double gammaRenyi, double order);

std::vector<double> amountsOf(std::span<const Cell> cells);

/// The Kullback-Leibler divergence of a zone's shares from those of a pool that includes it. Both are by type.
double divergenceFrom(std::span<const Cell> zone, std::span<const Cell> pool);

} // namespace semis
