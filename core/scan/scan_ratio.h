#pragma once

#include "core/support/numeric.h"

#include <algorithm>

namespace semis {

/// Kulldorff's log likelihood ratio of an excess of cases, given the totals of the map.
struct ScanRatio {
    double cases;
    double population;
    bool isBernoulli;

    double expected(double people) const { return cases * people / population; }

    /// The rate inside over that outside.
    double risk(double found, double mean) const { return ratio(found / mean, (cases - found) / (cases - mean)); }

    /// 0 unless the cases `found` among some `people` are more than expected.
    double operator()(double found, double people) const {
        const auto side = [&](double inside, double all) {
            const auto term = [](double count, double mean) { return count > 0 ? count * std::log(count / mean) : 0; };
            const double mean = all * people / population;
            return term(inside, mean) + term(all - inside, all - mean);
        };
        if (found * population <= cases * people * (1 + 1e-12)) return 0;
        return side(found, cases) + (isBernoulli ? side(people - found, population - cases) : 0);
    }

    /// The ratio never exceeds the squared excess over this, which is Pearson's chi-square.
    double variance(double people) const {
        const double share = people / population;
        return cases * share * (1 - share) * (isBernoulli ? 1 - cases / population : 1);
    }

    /// An excess of at most s times this has a ratio of at most s squared, for any s up to `largestScore`.
    /// It rules out nearly every disc without a logarithm.
    double deviation(double people, double largestScore) const {
        const double share = people / population;
        const double usual = share * (1 - share);
        const double widest = largestScore * std::sqrt(2 * cases * usual);
        // A divergence is at most half the squared gap over the least variance on the way there.
        const auto curvature = [&](double count, double gap) {
            const double far = share + gap / count;
            return 1 / (count * std::clamp(2 * far * (1 - far), usual, 2 * usual));
        };
        return 0.999 / std::sqrt(curvature(cases, widest) + (isBernoulli ? curvature(population - cases, -widest) : 0));
    }
};

} // namespace semis
