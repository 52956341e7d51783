#include "core/zonal/margins.h"

#include "core/support/numeric.h"

#include <algorithm>

namespace semis {
namespace {

template <class Counts>
std::vector<double> sumsBy(std::span<const Cohort> cohorts, std::uint32_t Cohort::*side, const Counts& counts) {
    std::vector<double> sums;
    for (const Cohort& cohort : cohorts) {
        if (cohort.*side >= sums.size()) sums.resize(cohort.*side + 1);
        if (counts(cohort)) sums[cohort.*side] += cohort.count;
    }
    return sums;
}

} // namespace

std::vector<Margin> findMargins(std::span<const Cohort> cohorts, std::uint32_t Cohort::*side) {
    constexpr double mostRounding = 0.01;
    const auto across = side == &Cohort::zone ? &Cohort::type : &Cohort::zone;
    const auto always = [](const Cohort&) { return true; };
    const std::vector<double> totals = sumsBy(cohorts, side, always);
    const std::vector<double> lines = sumsBy(cohorts, across, always);
    double whole = 0;
    for (const double total : totals) whole += total;
    const auto others =
        static_cast<double>(std::count_if(totals.begin(), totals.end(), [](double total) { return total > 0; }) - 1);
    std::vector<Margin> margins;
    for (std::uint32_t index = 0; index < totals.size(); ++index) {
        if (std::abs(whole - 2 * totals[index]) > mostRounding * totals[index] || totals[index] == 0) continue;
        const std::vector<double> own =
            sumsBy(cohorts, across, [&](const Cohort& cohort) { return cohort.*side == index; });
        Margin margin{index, 1};
        bool fits = true;
        for (std::size_t line = 0; line < lines.size(); ++line) {
            const double gap = std::abs(lines[line] - 2 * own[line]);
            const bool isExact = gap <= 1e-6 * own[line];

            fits = fits && (isExact || gap <= std::min(others / 2, mostRounding * own[line]));
            // A fair split of 2n individuals is even once in sqrt(pi n) times.
            if (own[line] > 0) margin.chance *= std::min((1 + 2 * gap) / std::sqrt(1 + pi * own[line]), 1.0);
        }
        if (others < 2) margin.chance = 1;
        if (fits) margins.push_back(margin);
    }
    return margins;
}

} // namespace semis
