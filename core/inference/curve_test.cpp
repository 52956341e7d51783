#include "core/inference/curve_test.h"

#include "core/inference/global_envelopes.h"
#include "core/support/parallel.h"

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
    for (std::size_t i = 0; i < tested.size(); ++i) {
        CurveRow& row = test.rows[tested[i]];
        row.globalLow = band.low[i];
        row.globalHigh = band.high[i];
        const double outside =
            row.observed - std::clamp(row.observed, row.globalLow, std::max(row.globalLow, row.globalHigh));
        const double gap = std::abs(outside) > tieWidth(columns[i]) ? std::abs(outside) : 0;
        row.departure = gap > 0 ? std::copysign(1.0, outside) : 0;
        (outside > 0 ? test.excess : test.deficit) += gap * stepAt(radii, tested[i]);
        if (const std::pair here{gap, std::abs(row.observed - row.pointwise.mean)}; here > peak) {
            peak = here;
            test.peakRadius = radii[tested[i]];
            test.peakObserved = row.observed;
        }
    }
}

CurveTest testCurve(const SimulationTable& table, std::size_t firstColumn, std::span<const double> radii,
                    const TestSettings& settings, const Progress& progress) {
    CurveTest test;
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

    RankTest ranks = extremeRankLength(columns, settings.significance, progress);
    test.pValue = ranks.pValue;
    if (settings.envelope == GlobalEnvelope::DurantonOverman) {
        PeeledBand peeled = durantonOverman(columns, settings.significance, progress);
        ranks.band = std::move(peeled.band);
        test.envelopeOvershot = peeled.overshot;
    }
    testDeviations(columns, steps, test);
    describeDepartures(columns, tested, ranks.band, radii, test);
    return test;
}

} // namespace

double stepAt(std::span<const double> radii, std::size_t k) {
    if (k > 0) return radii[k] - radii[k - 1];
    return radii.size() > 1 ? std::min(radii[0], radii[1] - radii[0]) : radii[0];
}

std::vector<CurveTest> testCurves(const SimulationTable& table, std::span<const double> radii,
                                  const TestSettings& settings, const Progress& progress) {
    std::vector<CurveTest> tests(table.columns / radii.size());
    std::vector<double> pValues(tests.size());
    parallelFor(tests.size(), [&](std::size_t curve) {
        tests[curve] = testCurve(table, curve * radii.size(), radii, settings, progress);
        pValues[curve] = tests[curve].pValue;
        progress.advance(1 / static_cast<double>(tests.size()));
    });
    const std::vector<double> adjusted = adjustForFalseDiscoveries(pValues);
    for (std::size_t curve = 0; curve < tests.size(); ++curve) tests[curve].pAdjusted = adjusted[curve];
    return tests;
}

} // namespace semis
