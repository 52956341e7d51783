#include "core/support/random.h"

#include "core/support/numeric.h"

#include <boost/random/binomial_distribution.hpp>
#include <boost/random/gamma_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <numeric>

namespace semis {

double Random::normal() { return boost::random::normal_distribution<>()(*this); }

double Random::gamma(double shape) { return boost::random::gamma_distribution<>(shape)(*this); }

std::int64_t Random::poisson(double mean) {
    return mean > 0 ? boost::random::poisson_distribution<std::int64_t>(mean)(*this) : 0;
}

std::int64_t Random::binomial(std::int64_t trials, double probability) {
    if (trials == 0 || probability <= 0) return 0;
    if (probability >= 1) return trials;
    return boost::random::binomial_distribution<std::int64_t>(trials, probability)(*this);
}

// Boost.Random has none. Inversion, walking outward from the mode.
std::int64_t Random::hypergeometric(std::int64_t draws, std::int64_t marked, std::int64_t others) {
    const std::int64_t least = std::max<std::int64_t>(draws - others, 0);
    if (least == std::min(draws, marked)) return least;
    const auto n = static_cast<double>(draws);
    const auto a = static_cast<double>(marked);
    const auto b = static_cast<double>(others);
    const double mode =
        std::clamp(std::floor((n + 1) * (a + 1) / (a + b + 2)), static_cast<double>(least), std::min(n, a));
    const double peak = std::exp(logChoose(a, mode) + logChoose(b, n - mode) - logChoose(a + b, n));
    while (true) {
        double left = uniform() - peak;
        if (left < 0) return static_cast<std::int64_t>(mode);
        double above = peak;
        double below = peak;
        for (std::int64_t step = 1; above + below > 1e-18 * peak; ++step) {
            const double up = mode + static_cast<double>(step);
            const double down = mode - static_cast<double>(step);
            above *= (a - up + 1) * (n - up + 1) / (up * (b - n + up));
            left -= above;
            if (left < 0) return static_cast<std::int64_t>(up);
            below *= (down + 1) * (b - n + down + 1) / ((a - down) * (n - down));
            left -= below;
            if (left < 0) return static_cast<std::int64_t>(down);
        }
    }
}

std::vector<std::uint32_t> randomOrder(std::size_t count, Random& random) {
    std::vector<std::uint32_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(std::span(order));
    return order;
}

} // namespace semis
