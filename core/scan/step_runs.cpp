#include "core/scan/step_runs.h"

#include "core/pattern/point.h"
#include "core/support/columns.h"

namespace semis {

StepRuns::StepRuns(const StepGrid& expected, RunRule rule, double share)
    : rule_(rule), ratio_{sumOf(expected.cells), sumOf(expected.cells), false},
      firstStep_(rule.mustReachEnd ? expected.steps - rule.longest : 0) {
    // Between knots this far apart, a chord loses at most 6% of the excess.
    constexpr double knotRatio = 4;
    // Sums of many fractions fall just off a whole total, whose logarithms would then be of negative numbers.
    ratio_.cases = ratio_.population = std::round(ratio_.cases);
    const std::vector<double> totals = expected.byStep();
    for (std::size_t step = firstStep_; step < totals.size(); ++step) liveSteps_ += totals[step] > 0 ? 1 : 0;
    double least = infinity;
    for (const double cell : expected.cells) least = cell > 0 ? std::min(least, cell) : least;
    const double busiest = *std::max_element(totals.begin(), totals.end());
    knots_ = {
        std::min({share * ratio_.cases * 1.001, static_cast<double>(rule.longest) * busiest * 1.001, ratio_.cases})};
    while (knots_.size() < 2 || knots_.back() > least) knots_.push_back(knots_.back() / knotRatio);
    std::reverse(knots_.begin(), knots_.end());
}

bool StepRuns::isFull(std::span<const double> expected) const {
    return std::count_if(expected.begin(), expected.end(), [](double mean) { return mean > 0; }) ==
           static_cast<std::ptrdiff_t>(liveSteps_);
}

std::vector<StepRuns::Chord> StepRuns::chords(double level) const {
    const std::vector<double> cases = columnOf(knots_, [&](double mean) {
        double low = mean;
        double high = std::min(mean + std::sqrt(2 * level * mean) + level, ratio_.cases);
        for (int round = 0; round < 14; ++round) {
            const double middle = (low + high) / 2;
            (ratio_(middle, mean) > level ? high : low) = middle;
        }
        return low;
    });
    std::vector<Chord> lines;
    for (std::size_t i = 1; i < knots_.size(); ++i) {
        const double slope = (cases[i] - cases[i - 1]) / (knots_[i] - knots_[i - 1]);
        // Lowered by more than single precision can err.
        lines.push_back({slope * (1 - 1e-5), (cases[i] - slope * knots_[i]) * (1 - 1e-3) - 1e-6});
    }
    return lines;
}

std::pair<std::size_t, std::size_t> StepRuns::chordsFor(std::span<const double> expected) const {
    double least = infinity;
    double most = 0;
    double total = 0;
    for (const double mean : expected) {
        least = std::min(least, mean > 0 ? mean : infinity);
        most = std::max(most, mean);
        total += mean;
    }
    const auto chordAt = [&](double mean) -> std::size_t {
        return std::upper_bound(knots_.begin() + 1, knots_.end() - 1, mean) - knots_.begin() - 1;
    };
    const std::size_t last = chordAt(std::min(total, most * static_cast<double>(rule_.longest)));
    return {std::min(chordAt(least), last), last + 1};
}

bool StepRuns::exceeds(std::span<const double> cases, std::span<const double> expected, Chord chord) const {
    double run = 0;
    double most = 0;
    for (std::size_t step = 0; step < cases.size(); ++step) {
        run = std::max(run, 0.0) + (cases[step] - chord.slope * expected[step]);
        most = std::max(most, run);
    }
    return (rule_.mustReachEnd ? run : most) > chord.intercept;
}

bool StepRuns::improve(std::span<const double> cases, std::span<const double> expected, std::span<const Chord> chords,
                       Best& best) const {
    const auto [first, end] = chordsFor(expected);
    const std::span<const Chord> needed = chords.subspan(first, end - first);
    if (std::none_of(needed.begin(), needed.end(), [&](Chord chord) { return exceeds(cases, expected, chord); }))
        return false;
    const double before = best.ratio;
    const double perCase = 1 / ratio_.cases;
    for (std::size_t last = rule_.mustReachEnd ? cases.size() - 1 : 0; last < cases.size(); ++last) {
        if (cases[last] == 0 && !rule_.mustReachEnd) continue;
        double found = 0;
        double mean = 0;
        for (std::size_t length = 0; length < std::min(rule_.longest, last + 1); ++length) {
            found += cases[last - length];
            mean += expected[last - length];
            // The ratio never exceeds Pearson's chi-square.
            if (found < 2 || (found - mean) * std::abs(found - mean) <= best.ratio * mean * (1 - mean * perCase))
                continue;
            if (const double value = ratio_(found, mean); value > best.ratio)
                best = {value, found, mean, firstStep_ + last - length, firstStep_ + last};
        }
    }
    return best.ratio > before;
}

} // namespace semis
