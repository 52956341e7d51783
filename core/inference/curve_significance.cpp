#include "core/inference/curve_significance.h"

#include "core/inference/global_envelopes.h"
#include "core/support/columns.h"
#include "core/support/parallel.h"

#include <array>
#include <numeric>

namespace semis {
namespace {

void testDeviations(const TestedColumns& columns, const std::vector<double>& steps, CurveTest& test) {
    std::vector<double> integrals(columns.front().size());
    std::vector<double> largest(integrals.size());
    for (std::size_t k = 0; k < columns.size(); ++k) {
        const std::vector<double>& column = columns[k];
        const double mean = std::accumulate(column.begin(), column.end(), 0.0) / static_cast<double>(column.size());
        const double tie = tieWidth(column);
        for (std::size_t curve = 0; curve < column.size(); ++curve) {
            const double gap = std::abs(column[curve] - mean);
            if (gap <= tie) continue;
            integrals[curve] += square(gap) * steps[k];
            largest[curve] = std::max(largest[curve], gap);
        }
    }
    test.pDclf = TailCounts::of(integrals).upper();
    test.pMad = TailCounts::of(largest).upper();
}

void describeDepartures(const TestedColumns& columns, const std::vector<std::size_t>& tested, const GlobalBand& band,
                        std::span<const double> radii, CurveTest& test) {
    test.excess = test.deficit = 0;
    std::pair<double, double> peak{-1, -1};
    bool peaksAbove = false;
    test.sides = {false, false};
    for (std::size_t i = 0; i < tested.size(); ++i) {
        CurveRow& row = test.rows[tested[i]];
        row.globalLow = band.low[i];
        row.globalHigh = band.high[i];
        const double outside =
            row.observed - std::clamp(row.observed, row.globalLow, std::max(row.globalLow, row.globalHigh));
        const double gap = std::abs(outside) > tieWidth(columns[i]) ? std::abs(outside) : 0;
        row.departure = gap > 0 ? std::copysign(1.0, outside) : 0;
        if (gap > 0) (outside > 0 ? test.sides.above : test.sides.below) = true;
        (outside > 0 ? test.excess : test.deficit) += gap * stepAt(radii, tested[i]);
        if (const std::pair here{gap, std::abs(row.observed - row.pointwise.mean)}; here > peak) {
            peak = here;
            test.peakRadius = radii[tested[i]];
            test.peakObserved = row.observed;
            peaksAbove = row.observed > row.pointwise.mean;
        }
    }
    if (test.sides.isEmpty()) test.sides = {peaksAbove, !peaksAbove};
    test.claimed = test.sides;
}

/// A rank test's p-value follows the few simulations that pass the observed curve where that is most extreme, so it is
/// no surer than their count. When none does, ties are broken by luck too, unless the curve is far beyond them all.
double rankDoubt(const TestedColumns& columns, std::size_t simulations, int sides) {
    std::size_t fewest = simulations;
    bool isFarBeyond = false;
    for (const std::vector<double>& column : columns) {
        fewest = std::min(fewest, TailCounts::of(column).tail(sides));
        const auto [low, high] = std::minmax_element(column.begin() + 1, column.end());
        isFarBeyond = isFarBeyond || std::max(column[0] - *high, *low - column[0]) > (*high - *low) / 3;
    }
    const Estimate share = Estimate::ofTail(fewest, simulations);
    return share.high / share.pValue * (fewest == 0 && !isFarBeyond ? 4 : 1);
}

CurveTest testCurve(const SimulationTable& table, std::size_t firstColumn, std::span<const double> radii,
                    const TestSettings& settings, const Progress& progress) {
    CurveTest test;
    test.simulations = table.simulations();
    TestedColumns columns;
    std::vector<std::size_t> tested;
    std::vector<double> steps;
    for (std::size_t k = 0; k < radii.size(); ++k) {
        progress.checkCanceled();
        std::vector<double> column = table.column(firstColumn + k);
        test.rows.push_back({column.front(), Spread::of(std::span(column).subspan(1), settings.significance)});
        if (std::all_of(column.begin(), column.end(), isDefined)) {
            columns.push_back(std::move(column));
            tested.push_back(k);
            steps.push_back(stepAt(radii, k));
        } else {
            ++test.untestedRadii;
        }
    }
    if (table.simulations() == 0 || columns.empty()) return test;

    RankTest ranks = extremeRankLength(columns, settings.significance, progress, settings.sides);
    test.pValue = ranks.pValue;
    test.doubt = rankDoubt(columns, test.simulations, settings.sides);
    if (settings.envelope == GlobalEnvelope::DurantonOverman) {
        PeeledBand peeled = durantonOverman(columns, settings.significance, progress);
        ranks.band = std::move(peeled.band);
        test.envelopeOvershot = peeled.overshot;
    }
    testDeviations(columns, steps, test);
    describeDepartures(columns, tested, ranks.band, radii, test);
    return test;
}

Estimate estimateOf(const CurveTest& test) {
    if (!isDefined(test.pValue)) return {};
    return Estimate::ofTail(std::lround(test.pValue * static_cast<double>(test.simulations + 1)) - 1, test.simulations);
}

/// The simulations of a family's curves: one table for the first plan, and its own for each curve that went further.
class GrowingCurves {
public:
    GrowingCurves(const CurveFamily& family, std::span<const double> radii, const TestSettings& settings,
                  const SimulateCurves& simulate)
        : family_(family), radii_(radii), settings_(settings), simulate_(simulate) {}

    void extend(std::span<const std::uint32_t> judged, const SimulationPlan& batch, std::size_t done,
                const Progress& progress) {
        std::vector<std::uint32_t> curves(judged.begin(), judged.end());
        for (const std::uint32_t curve : judged)
            for (const Support support : family_.rules[curve].supports) curves.push_back(support.curve);
        std::sort(curves.begin(), curves.end());
        curves.erase(std::unique(curves.begin(), curves.end()), curves.end());
        done == 0 ? start(curves, batch, progress) : lengthen(curves, batch, done, progress);
    }

    /// The curve, and those that it needs.
    std::vector<const CurveTest*> neededBy(std::uint32_t curve) const {
        std::vector<const CurveTest*> needed{&tests[curve]};
        for (const Support support : family_.rules[curve].supports)
            if (support.isNeeded) needed.push_back(&tests[support.curve]);
        return needed;
    }

    Sides claimedBy(std::uint32_t curve) const {
        Sides sides;
        for (const CurveTest* test : neededBy(curve)) sides = sides.sharedWith(test->sides);
        return sides;
    }

    Estimate estimate(std::uint32_t curve) const {
        Estimate all = estimateOf(tests[curve]);
        all.holdsLevel = family_.rules[curve].holdsLevel;
        for (const CurveTest* test : neededBy(curve)) {
            if (isDefined(test->pValue))
                all = Estimate::ofBoth(all, estimateOf(*test));
            else
                all.holdsLevel = false;
        }
        // Departures in opposite directions support no claim.
        if (all.pValue <= settings_.significance && claimedBy(curve).isEmpty()) all.pValue = all.low = all.high = 1;
        return all;
    }

    /// Completes the judgements, which were made on all that each curve needs.
    void record(std::span<const Judgement> judgements) {
        const std::vector<double> pValues = columnOf(std::span(tests).first(judgements.size()), &CurveTest::pValue);
        std::vector<double> adjusted = adjustForFalseDiscoveries(std::span(pValues).first(family_.pooled));
        const std::vector<double> ofSingles = adjustForFalseDiscoveries(std::span(pValues).subspan(family_.pooled));
        adjusted.insert(adjusted.end(), ofSingles.begin(), ofSingles.end());
        for (std::uint32_t curve = 0; curve < judgements.size(); ++curve) {
            Judgement& judgement = tests[curve].judgement = judgements[curve];
            if (neededBy(curve).size() > 1) judgement.pSupport = judgement.pValue;
            judgement.pValue = tests[curve].pValue;
            judgement.pAdjusted = adjusted[curve];
            tests[curve].claimed = claimedBy(curve);
        }
    }

    /// The simulations also set the order of the curves, so this p-value varies about twice as much as a binomial
    /// share.
    Estimate widened(std::uint32_t curve, Estimate estimate) const {
        if (!isDefined(estimate.pValue)) return estimate;
        estimate.low = std::max(2 * estimate.low - estimate.pValue, 0.0);
        estimate.high = 2 * estimate.high - estimate.pValue;
        for (const CurveTest* test : neededBy(curve))
            estimate.high = std::fmax(estimate.high, test->pValue * test->doubt);
        estimate.high = std::min(estimate.high, 1.0);
        return estimate;
    }

    SimulationTable first;
    std::vector<CurveTest> tests;

private:
    void start(std::span<const std::uint32_t> curves, const SimulationPlan& plan, const Progress& progress) {
        opening_ = plan;
        tests.resize(curves.size());
        first.rows = plan.count + 1;
        for (const std::vector<std::uint32_t>& some : blocksOf(curves)) {
            const double share = 1 / static_cast<double>(curves.size());
            SimulationTable table =
                simulate_(some, plan, progress.part(0.97 * share * static_cast<double>(some.size())));
            parallelFor(some.size(), [&](std::size_t i) {
                const CurveTest& test = tests[some[i]] =
                    testCurve(table, i * radii_.size(), radii_, settings_, progress);
                if (family_.inspect && some[i] < family_.rules.size())
                    family_.inspect(some[i], table, i * radii_.size(), test);
                progress.advance(0.03 * share);
            });
            if (some.size() == curves.size()) first = std::move(table);
        }
    }

    std::vector<std::vector<std::uint32_t>> blocksOf(std::span<const std::uint32_t> curves) const {
        const std::size_t fitting = family_.mostValues / (family_.pooled > 0 ? 64 : 1) / (first.rows * radii_.size());
        if (curves.size() <= fitting) return {{curves.begin(), curves.end()}};
        std::vector<bool> isPooled(curves.size());
        for (std::size_t curve = 0; curve < family_.pooled; ++curve) {
            isPooled[curve] = true;
            for (const Support support : family_.rules[curve].supports) isPooled[support.curve] = true;
        }
        std::vector<std::vector<std::uint32_t>> blocks;
        for (const bool late : {false, true}) {
            for (std::size_t count = 0; const std::uint32_t curve : curves) {
                if (isPooled[curve] != late) continue;
                if (count++ % (fitting / 8 + 1) == 0) blocks.emplace_back();
                blocks.back().push_back(curve);
            }
        }
        return blocks;
    }

    /// Gives each of the curves a table of its own, with the simulations of the first plan.
    void recall(std::vector<std::uint32_t> curves, const Progress& progress) {
        std::erase_if(curves, [&](std::uint32_t curve) { return longer_.contains(curve); });
        const bool wereDropped = first.columns == 0 && !curves.empty();
        const SimulationTable again = wereDropped ? simulate_(curves, opening_, progress.part(0)) : SimulationTable();
        for (std::size_t i = 0; i < curves.size(); ++i)
            longer_[curves[i]] =
                (wereDropped ? again : first).slice((wereDropped ? i : curves[i]) * radii_.size(), radii_.size());
    }

    void lengthen(const std::vector<std::uint32_t>& curves, const SimulationPlan& batch, std::size_t done,
                  const Progress& progress) {
        if ((held_ += batch.count * curves.size() * radii_.size()) > family_.mostValues) return;
        recall(curves, progress);
        const SimulationTable table = simulate_(curves, batch, progress.part(0.97));
        parallelFor(curves.size(), [&](std::size_t i) {
            // A curve that also supports another may already have some of these simulations.
            SimulationTable& own = longer_.at(curves[i]);
            for (; own.rows <= done + batch.count; ++own.rows)
                for (std::size_t k = 0; k < radii_.size(); ++k)
                    own.values.push_back(table.at(own.rows - done, i * radii_.size() + k));
            tests[curves[i]] = testCurve(own, 0, radii_, settings_, progress);
            progress.advance(0.03 / static_cast<double>(curves.size()));
        });
    }

    SimulationPlan opening_;
    const CurveFamily& family_;
    std::span<const double> radii_;
    const TestSettings& settings_;
    const SimulateCurves& simulate_;
    std::map<std::uint32_t, SimulationTable> longer_;
    std::size_t held_ = 0;
};

} // namespace

double stepAt(std::span<const double> radii, std::size_t k) {
    if (k > 0) return radii[k] - radii[k - 1];
    return radii.size() > 1 ? std::min(radii[0], radii[1] - radii[0]) : radii[0];
}

std::vector<CurveTest> testCurves(const SimulationTable& table, std::span<const double> radii,
                                  const TestSettings& settings, const Progress& progress) {
    std::vector<CurveTest> tests(table.columns / radii.size());

    parallelFor(tests.size(), [&](std::size_t curve) {
        tests[curve] = testCurve(table, curve * radii.size(), radii, settings, progress);

        progress.advance(1 / static_cast<double>(tests.size()));
    });

    return tests;
}

SimulateCurves joined(std::vector<CurveSource> sources) {
    if (sources.size() == 1) return sources[0].simulate;
    return [sources = std::move(sources)](std::span<const std::uint32_t> wanted, const SimulationPlan& plan,
                                          const Progress& progress) {
        SimulationTable table{plan.count + 1, 0, {}};
        std::size_t first = 0;
        std::size_t filled = 0;
        for (const CurveSource& source : sources) {
            std::vector<std::uint32_t> own;
            for (const std::uint32_t curve : wanted)
                if (curve >= first && curve < first + source.size)
                    own.push_back(static_cast<std::uint32_t>(curve - first));
            first += source.size;
            if (own.empty()) continue;
            const SimulationTable part = source.simulate(
                own, plan, progress.part(static_cast<double>(own.size()) / static_cast<double>(wanted.size())));
            table.columns = part.columns / own.size() * wanted.size();
            table.values.resize(table.rows * table.columns);
            for (std::size_t row = 0; row < table.rows; ++row)
                std::copy_n(&part.values[row * part.columns], part.columns,
                            &table.values[row * table.columns + filled]);
            filled += part.columns;
        }
        return table;
    };
}

SimulateCurves stored(const SimulationTable& table, std::size_t radii) {
    return [&table, radii](std::span<const std::uint32_t> wanted, const SimulationPlan&, const Progress&) {
        return table.ofCurves(wanted, radii);
    };
}

TestedCurves settleCurves(const CurveFamily& family, std::span<const double> radii, const TestSettings& settings,
                          const SimulationPlan& plan, const Progress& progress, const SimulateCurves& simulate) {
    GrowingCurves curves(family, radii, settings, simulate);
    const std::vector<Judgement> judgements = settle(
        std::array{family.pooled, family.rules.size() - family.pooled}, plan, progress,
        [&](std::span<const std::uint32_t> judged, const SimulationPlan& batch, std::vector<Estimate>& estimates,
            const Progress& part) {
            curves.extend(judged, batch, batch.first - plan.first, part);
            for (const std::uint32_t curve : judged) estimates[curve] = curves.estimate(curve);
        },
        [&](std::uint32_t curve, Estimate estimate) { return curves.widened(curve, estimate); });
    curves.record(judgements);
    return {std::move(curves.first), std::move(curves.tests)};
}

} // namespace semis
