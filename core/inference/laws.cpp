#include "core/inference/laws.h"

#include "core/support/numeric.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/tools/roots.hpp>

namespace semis {
namespace {

template <class Law> double tailOf(const Law& law, double value) {
    if (!isDefined(value)) return undefined;
    return value > 0 ? std::max(cdf(complement(law, value)), std::numeric_limits<double>::min()) : 1;
}

} // namespace

double chiSquareTail(double value, double degrees) { return tailOf(boost::math::chi_squared(degrees), value); }

double chiSquareTwoSided(double value, double degrees) {
    const double upper = chiSquareTail(value, degrees);
    return upper > 0.5 ? std::max(2 * cdf(boost::math::chi_squared(degrees), value), std::numeric_limits<double>::min())
                       : 2 * upper;
}

double fisherTail(double value, double numeratorDegrees, double denominatorDegrees) {
    return tailOf(boost::math::fisher_f(numeratorDegrees, denominatorDegrees), value);
}

double normalTwoSided(double z) { return chiSquareTail(square(z), 1); }

double normalBound(double significance) { return quantile(complement(boost::math::normal(), significance / 2)); }

std::pair<double, double> binomialInterval(double successes, double trials, double risk) {
    if (successes == 0) return {0, 1 - std::pow(risk, 1 / trials)};
    if (successes == trials) return {std::pow(risk, 1 / trials), 1};
    return {boost::math::ibeta_inv(successes, trials - successes + 1, risk / 2),
            boost::math::ibetac_inv(successes + 1, trials - successes, risk / 2)};
}

// Boost's takes time in proportion to the population.
double hypergeometricTwoSided(double found, double draws, double marked, double others) {
    const double first =
        std::exp(logChoose(marked, found) + logChoose(others, draws - found) - logChoose(marked + others, draws));
    const bool isHigh = found * (marked + others) > draws * marked;
    double outer = 0;
    for (double term = first, k = found; term > 1e-17 * outer; k += isHigh ? 1 : -1) {
        outer += term;
        term *= isHigh ? (marked - k) * (draws - k) / ((k + 1) * (others - draws + k + 1))
                       : k * (others - draws + k) / ((marked - k + 1) * (draws - k + 1));
    }
    return std::clamp(2 * std::min(outer, 1 - outer + first), std::numeric_limits<double>::min(), 1.0);
}

double binomialTwoSided(double found, double trials, double chance) {
    if (chance <= 0 || chance >= 1) return 1;
    const double upper = found > 0 ? boost::math::ibeta(found, trials - found + 1, chance) : 1;
    const double lower = found < trials ? boost::math::ibetac(found + 1, trials - found, chance) : 1;
    return std::clamp(2 * std::min(upper, lower), std::numeric_limits<double>::min(), 1.0);
}

// Barndorff-Nielsen's formula, with Daniels's correction for sums that come in steps of about one weight.
double weightedSumTwoSided(double found, double trials, std::span<const WeightedChance> outcomes) {
    struct Cumulants {
        double value;
        double mean;
        double variance;
    };
    const auto tilted = [&](double tilt) {
        std::array<double, 3> sums{};
        for (const auto [weight, chance] : outcomes) {
            const double growth = std::expm1(tilt * weight);
            sums = {sums[0] + chance * growth, sums[1] + chance * weight * (1 + growth),
                    sums[2] + chance * square(weight) * (1 + growth)};
        }
        const double mean = sums[1] / (1 + sums[0]);
        return Cumulants{trials * std::log1p(sums[0]), trials * mean,
                         trials * (sums[2] / (1 + sums[0]) - square(mean))};
    };
    double anyChance = 0;
    for (const WeightedChance& outcome : outcomes) anyChance += outcome.chance;
    const Cumulants plain = tilted(0);
    const double step = plain.mean / (trials * anyChance);
    const double side = found > plain.mean ? 1 : -1;
    const double bound = found - side * step / 2;
    if (found == 0) return std::clamp(2 * std::pow(1 - anyChance, trials), std::numeric_limits<double>::min(), 1.0);
    if (side * (bound - plain.mean) < 0.01 * std::sqrt(plain.variance)) return 1;
    std::uintmax_t iterations = 60;
    const double tilt = boost::math::tools::newton_raphson_iterate(
        [&](double at) {
            const Cumulants there = tilted(at);
            return std::pair(std::log(there.mean / bound), there.variance / there.mean);
        },
        0.0, -30.0, 30.0, 36, iterations);
    const Cumulants there = tilted(tilt);
    const double root = std::sqrt(2 * (tilt * bound - there.value));
    const double score = 2 * std::sinh(std::abs(tilt) * step / 2) / step * std::sqrt(there.variance);
    return normalTwoSided(std::max(root + std::log(score / root) / root, 0.0));
}

} // namespace semis
