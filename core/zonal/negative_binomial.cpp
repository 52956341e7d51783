#include "core/zonal/negative_binomial.h"

#include "core/inference/laws.h"
#include "core/support/columns.h"

#include <boost/math/tools/minima.hpp>

#include <map>

namespace semis {
namespace {

/// How many quadrats have each count and each area, as a multiple of the mean one.
std::map<std::pair<double, double>, double> tallyQuadrats(const QuadratCounts& quadrats) {
    const auto used = static_cast<double>(
        std::count_if(quadrats.areas.begin(), quadrats.areas.end(), [](double area) { return area > 0; }));
    const double meanArea = sumOf(quadrats.areas) / used;
    std::map<std::pair<double, double>, double> tally;
    for (std::size_t i = 0; i < quadrats.areas.size(); ++i)
        if (quadrats.areas[i] > 0)
            ++tally[{std::max(std::round(quadrats.areas[i] / meanArea * 1e12), 1.0) / 1e12, quadrats.counts[i]}];
    return tally;
}

/// Poisson's law if the size is undefined.
double logChance(double count, double mean, double size) {
    if (!isDefined(size)) return count * std::log(mean) - mean - logFactorial(count);
    return logChoose(count + size - 1, count) + count * std::log(mean / (mean + size)) - size * std::log1p(mean / size);
}

} // namespace

NegativeBinomial fitNegativeBinomial(const QuadratCounts& quadrats, const Progress& progress) {
    const auto tally = tallyQuadrats(quadrats);
    const auto sumOver = [&](const auto& term) {
        progress.checkCanceled();
        double sum = 0;
        for (const auto& [quadrat, times] : tally) sum += times * term(quadrat.first, quadrat.second);
        return sum;
    };
    const double poissonMean = sumOf(quadrats.counts) / sumOver([](double area, double) { return area; });
    if (sumOver([&](double area, double count) { return square(count - poissonMean * area) - count; }) <=
        1e-9 * sumOf(quadrats.counts))
        return {poissonMean};
    const auto bestMean = [&](double size) {
        double mean = poissonMean;
        double before = 0;
        for (int round = 0; round < 200 && std::abs(mean - before) > 1e-11 * mean; ++round) {
            before = mean;
            mean = sumOver([&](double area, double count) { return count / (size + before * area); }) /
                   sumOver([&](double area, double) { return area / (size + before * area); });
        }
        return mean;
    };
    const auto logLikelihood = [&](double mean, double size) {
        return sumOver([&](double area, double count) { return logChance(count, mean * area, size); });
    };
    const auto best = boost::math::tools::brent_find_minima(
        [&](double logSize) { return -logLikelihood(bestMean(std::exp(logSize)), std::exp(logSize)); }, -14.0, 16.0,
        26);
    const double ratio = -2 * (best.second + logLikelihood(poissonMean, undefined));
    if (ratio <= 0) return {poissonMean};
    return {bestMean(std::exp(best.first)), std::exp(best.first), ratio, chiSquareTail(ratio, 1) / 2};
}

std::vector<CountFrequency> countFrequencies(const QuadratCounts& quadrats, const NegativeBinomial& law,
                                             const Progress& progress) {
    std::vector<CountFrequency> rows(
        static_cast<std::size_t>(*std::max_element(quadrats.counts.begin(), quadrats.counts.end())) + 1);
    std::map<double, double> byArea;
    double total = 0;
    for (const auto& [quadrat, times] : tallyQuadrats(quadrats)) {
        rows[static_cast<std::size_t>(quadrat.second)].observed += times;
        byArea[quadrat.first] += times;
        total += times * quadrat.first;
    }
    const double poissonMean = sumOf(quadrats.counts) / total;
    for (const auto& [area, times] : byArea) {
        progress.advance(1 / static_cast<double>(byArea.size()));
        for (std::size_t count = 0; count < rows.size(); ++count) {
            rows[count].poisson +=
                times * std::exp(logChance(static_cast<double>(count), poissonMean * area, undefined));
            rows[count].negativeBinomial +=
                times * std::exp(logChance(static_cast<double>(count), law.mean * area, law.size));
        }
    }
    return rows;
}

} // namespace semis
