#include "core/zonal/margins.h"

#include "core/support/columns.h"
#include "core/support/numeric.h"

#include <algorithm>
#include <array>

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

using Indexes = std::vector<std::uint32_t>;

constexpr double mostRounding = 0.01;
const auto always = [](const Cohort&) { return true; };

bool isNear(double a, double b) { return std::abs(a - b) <= mostRounding / 2 * a; }

/// Roughly the probability that `own` would come as near to `rest` in every line; undefined if it does not.
double chanceOfMatch(std::span<const double> own, std::span<const double> rest, double mostGap) {
    double chance = 1;
    for (std::size_t line = 0; line < own.size(); ++line) {
        const double gap = std::abs(rest[line] - own[line]);
        if (gap > 1e-6 * own[line] && gap > std::min(mostGap, mostRounding * own[line])) return undefined;
        // A fair split of 2n individuals is even once in sqrt(pi n) times.
        if (own[line] > 0) chance *= std::min((1 + 2 * gap) / std::sqrt(1 + pi * own[line]), 1.0);
    }
    return chance;
}

/// Two guesses at the subtotals among `members`: those that close a run of others, and the last few.
std::array<Indexes, 2> likelySubtotals(const Indexes& members, std::span<const double> totals) {
    std::array<Indexes, 2> guesses;
    double whole = 0;
    double run = 0;
    std::size_t length = 0;
    for (const std::uint32_t member : members) {
        whole += totals[member];
        const bool closes = length > 1 && isNear(totals[member], run);
        if (closes) guesses[0].push_back(member);
        std::tie(run, length) = closes ? std::pair(0.0, std::size_t{0}) : std::pair(run + totals[member], length + 1);
    }
    double last = 0;
    for (std::size_t i = members.size();
         3 * (guesses[1].size() + 1) <= members.size() && !isNear(last, whole - last);) {
        guesses[1].push_back(members[--i]);
        last += totals[members[i]];
    }
    return guesses;
}

} // namespace

std::vector<std::uint32_t> findSubtotals(std::span<const Cohort> cohorts, std::uint32_t Cohort::*side) {
    const auto across = side == &Cohort::zone ? &Cohort::type : &Cohort::zone;
    const std::vector<double> totals = sumsBy(cohorts, side, always);
    if (totals.empty()) return {};
    const auto largest = static_cast<std::uint32_t>(std::max_element(totals.begin(), totals.end()) - totals.begin());
    const bool hasGrand = isNear(3 * totals[largest], sumOf(totals));
    Indexes members(totals.size());
    std::iota(members.begin(), members.end(), 0);
    if (hasGrand) members.erase(members.begin() + largest);
    for (int turn = 0; turn < 2; ++turn, std::reverse(members.begin(), members.end())) {
        for (Indexes& guess : likelySubtotals(members, totals)) {
            if (guess.size() < 2) continue;
            enum Role : std::uint8_t { Plain, Subtotal, Grand };
            std::vector<Role> roles(totals.size(), Plain);
            for (const std::uint32_t member : guess) roles[member] = Subtotal;
            if (hasGrand) roles[largest] = Grand;
            const auto linesOf = [&](Role role) {
                return sumsBy(cohorts, across, [&](const Cohort& cohort) { return roles[cohort.*side] == role; });
            };
            const std::vector<double> own = linesOf(Subtotal);
            // Two matches in many lines are no chance, even where the figures were rounded to thousands.
            const bool isLong = hasGrand && own.size() >= 5;
            const double mostGap = isLong ? infinity : static_cast<double>(totals.size()) / 2;
            const double chance = chanceOfMatch(own, linesOf(Plain), mostGap) *
                                  (hasGrand ? chanceOfMatch(own, linesOf(Grand), mostGap) : 1);
            if (!(chance < 1e-5 || (isLong && isDefined(chance)))) continue;
            if (hasGrand) guess.push_back(largest);
            std::sort(guess.begin(), guess.end());
            return guess;
        }
    }
    return {};
}

std::vector<Margin> findMargins(std::span<const Cohort> cohorts, std::uint32_t Cohort::*side) {
    const auto across = side == &Cohort::zone ? &Cohort::type : &Cohort::zone;
    const std::vector<double> totals = sumsBy(cohorts, side, always);
    const std::vector<double> lines = sumsBy(cohorts, across, always);
    const double whole = sumOf(totals);
    const auto others =
        static_cast<double>(std::count_if(totals.begin(), totals.end(), [](double total) { return total > 0; }) - 1);
    std::vector<Margin> margins;
    for (std::uint32_t index = 0; index < totals.size(); ++index) {
        if (std::abs(whole - 2 * totals[index]) > mostRounding * totals[index] || totals[index] == 0) continue;
        const std::vector<double> own =
            sumsBy(cohorts, across, [&](const Cohort& cohort) { return cohort.*side == index; });
        std::vector<double> rest = lines;
        for (std::size_t line = 0; line < rest.size(); ++line) rest[line] -= own[line];
        if (const double chance = chanceOfMatch(own, rest, others / 2); isDefined(chance))
            margins.push_back({index, others < 2 ? 1 : chance});
    }
    return margins;
}

} // namespace semis
