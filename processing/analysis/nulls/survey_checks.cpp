#include "processing/analysis/nulls/survey_checks.h"

#include "core/geometry/empty_margin.h"
#include "core/inference/repeats.h"
#include "processing/input/points/double_entries.h"

namespace semis {

void checkMargin(Run& run, const PointInput& input) {
    if (run.has(param::windowSurveyed) || !input.studyWindow || input.network) return;
    const double share =
        run.compute([&](const Progress&) { return unsurveyedShare(input.window(), input.places()); }, 0);
    if (share == 0) return;
    run.caution({Caution::EmptyMargin, shown(100 * share, 2)},
                tr("Along its edge, %1% of the window holds no point. If that part was not surveyed, any points look "
                   "clustered. Give the surveyed area as the WINDOW, or answer WINDOW_SURVEYED.",
                   shown(100 * share, 2)));
}

void checkSurveyedLines(Run& run, const PointInput& input) {
    const Network& network = *input.network;
    const Box spanned = Box::around(input.places()).grown(network.medianLength());
    double outside = 0;
    for (std::uint32_t i = 0; i < network.segments().size(); ++i)
        if (spanned.squaredDistanceTo(network.pointAt({i, 0.5})) > 0)
            outside += network.segments()[i].length / network.length();
    if (!input.studyWindow && outside > 0.05 + 10 / static_cast<double>(input.pattern.size()))
        run.caution({Caution::UnsurveyedLines},
                    tr("%1% of the network lies beyond the extent of the points. If those lines were not surveyed, the "
                       "points will look clustered: give the surveyed area as WINDOW.",
                       shown(100 * outside, 2)));
}

Duplicates::Duplicates(Run& run, const PointInput& input, const Pattern& pattern, std::span<const TypePair> curves)
    : hasSome_(pattern.typeCount) {
    if (run.flag(param::trustDuplicates)) return;
    // Where rounding alone makes most places shared, double entries cannot be told from it, and matter little.
    constexpr double mostCrowding = 1;
    // A share of double entries that must not hide among the places that rounding makes shared.
    constexpr double fewDoubles = 0.02;
    const Lattice& lattice = input.recording.lattice;
    const Point steps = lattice.exists() ? lattice.stepsAt(input.bounds().center()) : Point();
    const double cellShare = input.network ? std::max(steps.x, steps.y) / input.network->length()
                                           : steps.x * steps.y / input.window().area();
    const std::vector<std::size_t> counts = pattern.countsByType();
    const std::vector<std::size_t> repeats = repeatsByType(pattern);
    std::vector<double> crowdings(counts.size(), undefined);
    std::size_t total = 0;
    for (const TypePair curve : curves) {
        const auto points = static_cast<double>(counts[curve.reference]);
        const double crowding = points * cellShare;
        const double expected = expectedRepeats(points, crowding);
        const double excess = static_cast<double>(repeats[curve.reference]) - expected;
        const double chance = 2 * std::sqrt(expected);
        if (!curve.isIntratype() || crowding > mostCrowding ||
            excess <= std::clamp(fewDoubles * points - chance, 0.0, chance))
            continue;
        hasSome_[curve.reference] = true;
        crowdings[curve.reference] = crowding;
        if (excess > chance) total += repeats[curve.reference];
    }
    if (std::find(hasSome_.begin(), hasSome_.end(), true) != hasSome_.end())
        thinned_ = withoutRepeats(pattern, crowdings);
    if (total == 0) return;
    run.warn(tr("Points at the same place as another (duplicates): %1. They are kept, but random positions "
                "seldom or never coincide, so they count as clustering at short distances.",
                total));
}

std::vector<bool> doubleEntriesOf(Run& run, const PointInput& input) {
    // Towns and the cells of a grid gather many individuals.
    if (input.metric == Metric::Table || run.has(param::resolution)) return {};
    const Pattern& pattern = input.pattern;
    return findDoubleEntries(run, pattern.size(), [&](std::size_t i) {
        return Entry{input.places()[i], pattern.types[i], pattern.weightOf(i)};
    });
}

} // namespace semis
