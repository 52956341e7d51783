#include "core/inference/laws.h"

#include "core/support/numeric.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/normal.hpp>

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

} // namespace semis
