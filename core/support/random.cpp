#include "core/support/random.h"

#include <boost/random/binomial_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

namespace semis {

double Random::normal() { return boost::random::normal_distribution<>()(*this); }

std::int64_t Random::poisson(double mean) {
    return mean > 0 ? boost::random::poisson_distribution<std::int64_t>(mean)(*this) : 0;
}

std::int64_t Random::binomial(std::int64_t trials, double probability) {
    if (trials == 0 || probability <= 0) return 0;
    if (probability >= 1) return trials;
    return boost::random::binomial_distribution<std::int64_t>(trials, probability)(*this);
}

} // namespace semis
