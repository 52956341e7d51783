#include "core/inference/laws.h"

#include "core/support/numeric.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/special_functions/beta.hpp>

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

} // namespace semis
