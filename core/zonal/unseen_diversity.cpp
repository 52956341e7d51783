#include "core/zonal/unseen_diversity.h"

#include "core/support/columns.h"

#include <boost/math/quadrature/exp_sinh.hpp>
#include <boost/math/special_functions/digamma.hpp>

namespace semis {
namespace {

/// The sum over j from 1 of (1 - rate)^j / (n - 1 + j). As an integral, it costs the same however slowly it converges.
double unseenTail(double n, double rate) {
    if (rate >= 1) return 0;
    static boost::math::quadrature::exp_sinh<double> quadrature;
    return quadrature.integrate(
        [&](double s) { return (1 - rate) * std::exp(-s) / (n * (rate - (1 - rate) * std::expm1(-s / n))); }, 1e-10);
}

} // namespace

std::vector<std::vector<double>> countsByZone(const ZoneTable& table) {
    std::vector<std::vector<double>> zones(table.zoneCount());
    const Cohort* last = nullptr;
    for (const Cohort& cohort : table.cohorts()) {
        if (!last || last->zone != cohort.zone || last->type != cohort.type) zones[cohort.zone].push_back(0);
        zones[cohort.zone].back() += cohort.count;
        last = &cohort;
    }
    return zones;
}

UnseenDiversity estimateUnseen(std::span<const double> counts) {
    if (counts.empty()) return {};
    const double n = sumOf(counts);
    const auto once = static_cast<double>(std::count(counts.begin(), counts.end(), 1.0));
    const auto twice = static_cast<double>(std::count(counts.begin(), counts.end(), 2.0));
    UnseenDiversity found{1 - once / n * (twice > 0 ? (n - 1) * once / ((n - 1) * once + 2 * twice) : 1),
                          static_cast<double>(counts.size()) +
                              (n - 1) / n * (twice > 0 ? square(once) / (2 * twice) : once * (once - 1) / 2),
                          0, 1};
    const double harmonic = boost::math::digamma(n);
    for (const double count : counts) {
        found.shannon += count / n * (harmonic - boost::math::digamma(count));
        found.simpson -= ratio(count * (count - 1), n * (n - 1));
    }
    if (once > 0)
        found.shannon +=
            once / n *
            unseenTail(n, twice > 0 ? 2 * twice / ((n - 1) * once + 2 * twice) : 2 / ((n - 1) * (once - 1) + 2));
    return found;
}

double rarefiedRichness(std::span<const double> counts, double size) {
    const double n = sumOf(counts);
    if (counts.empty() || size > n) return undefined;
    const double all = logChoose(n, size);
    return sumOf(columnOf(
        counts, [&](double count) { return n - count < size ? 1 : -std::expm1(logChoose(n - count, size) - all); }));
}

} // namespace semis
