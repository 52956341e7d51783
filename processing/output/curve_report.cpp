#include "processing/output/curve_report.h"

#include "core/support/columns.h"
#include "processing/model/plane.h"

#include <numeric>

namespace semis {
namespace {

Panel curvePanel(const CurveSet& set, const Curve& curve, const CurveTest& test, double significance) {
    Panel panel{curve.name(), set.countsNeighbors ? tr("Number of neighbours k") : distanceAxis(set.unit),
                set.function};
    const auto add = [&](Series::Kind kind, const QString& label, QRgb color, std::vector<double> y,
                         std::vector<double> high = {}) {
        if (std::any_of(y.begin(), y.end(), isDefined))
            panel.series.push_back({kind, label, color, set.radii, std::move(y), std::move(high)});
    };
    add(Series::Kind::Band, tr("Global envelope (%1)", shownPercent(1 - significance)), palette::outerBand,
        columnOf(test.rows, &CurveRow::globalLow), columnOf(test.rows, &CurveRow::globalHigh));
    add(Series::Kind::Band, tr("Pointwise envelope"), palette::innerBand,
        columnOf(test.rows, [](const CurveRow& row) { return row.pointwise.low; }),
        columnOf(test.rows, [](const CurveRow& row) { return row.pointwise.high; }));
    std::size_t astray = 0;
    for (std::size_t k = 0; k < curve.benchmark.size(); ++k)
        astray +=
            curve.benchmark[k] < test.rows[k].pointwise.low || curve.benchmark[k] > test.rows[k].pointwise.high ? 1 : 0;
    // Where the null model is not centred on the benchmark, its own centre is the line to compare with.
    if (curve.benchmark.empty() || 4 * astray > set.radii.size())
        add(Series::Kind::Dashed, tr("Simulated mean"), palette::blue,
            columnOf(test.rows, [](const CurveRow& row) { return row.pointwise.mean; }));
    add(Series::Kind::Dashed, tr("Benchmark"), palette::vermilion, curve.benchmark);
    add(Series::Kind::Line, tr("Observed"), palette::black, columnOf(test.rows, &CurveRow::observed));
    return panel;
}

QString curveVerdict(const CurveSet& set, const Curve& curve, const CurveTest& test, double significance) {
    const QString basis =
        set.nullModel.isEmpty()
            ? tr("global test, %1, %2 simulations", shownP(test.pValue), set.table.simulations())
            : tr("global test, %1, %2 simulations of %3", shownP(test.pValue), set.table.simulations(), set.nullModel);
    if (isDefined(test.pValue) && wholeShare(significance, set.table.rows) == 0)
        return curve.named(tr("No verdict, because the simulations are too few to reach the %1 level (%2).",
                              shownPercent(significance), basis));
    std::size_t tested = set.radii.size();
    while (tested > 1 && !isDefined(test.rows[tested - 1].departure)) --tested;
    return verdictOn(curve, std::span(set.radii).first(tested), columnOf(test.rows, &CurveRow::departure),
                     set.countsNeighbors ? tr("neighbours") : set.unit, test.pValue, significance, basis);
}

void warnOfWeaknesses(Run& run, const CurveSet& set, const std::vector<CurveTest>& tests, double significance) {
    warnIfFewSimulations(run, set.table.simulations(), significance);
    const auto partly = std::count_if(tests.begin(), tests.end(), [](const CurveTest& test) {
        return test.untestedRadii > 0 && isDefined(test.pValue);
    });
    if (partly > 0)
        run.warn(tr("Distances at which the observed curve or a simulated one is undefined were left out of the tests. "
                    "Curves concerned: %1.",
                    partly));
    if (std::any_of(tests.begin(), tests.end(), [](const CurveTest& test) { return test.envelopeOvershot; }))
        run.warn(tr("The first round of the Duranton-Overman envelope already removes more simulations than the "
                    "significance level allows. Use more simulations or fewer distances."));
}

void addTestTable(Report& report, const CurveSet& set, const std::vector<CurveTest>& tests) {
    QList<QStringList> rows;
    for (std::size_t i = 0; i < tests.size(); ++i) {
        const CurveTest& test = tests[i];
        const QString name = set.curves[i].name();
        rows << QStringList{name.isEmpty() ? tr("All points") : name,
                            shown(set.curves[i].count),
                            shown(test.pValue, 3),
                            shown(test.pAdjusted, 3),
                            shown(test.pDclf, 3),
                            shown(test.pMad, 3),
                            shown(test.peakRadius, 4),
                            shown(test.excess, 3),
                            shown(test.deficit, 3)};
    }
    report.table(tr("Tests"),
                 {tr("Curve"), "n", tr("Global p"), tr("Adjusted p"), tr("DCLF p"), tr("MAD p"), tr("Peak r"),
                  tr("Excess"), tr("Deficit")},
                 rows);
}

QString describeDepartures(std::span<const double> radii, std::span<const double> sides, const Wording& wording,
                           const QString& unit) {
    constexpr int mostStretches = 4;
    QStringList clauses;
    for (const double side : {1.0, -1.0}) {
        QStringList stretches;
        for (std::size_t k = 0; k < radii.size(); ++k) {
            if (sides[k] != side) continue;
            const std::size_t first = k;
            while (k + 1 < radii.size() && sides[k + 1] == side) ++k;
            stretches << (k == first ? tr("at %1", withUnit(radii[k], unit))
                                     : tr("from %1 to %2", shown(radii[first], 4), withUnit(radii[k], unit)));
        }
        if (stretches.isEmpty()) continue;
        QString where = stretches.mid(0, mostStretches).join(", ");
        if (stretches.size() > mostStretches) where = tr("%1 and at other distances", where);
        clauses << (side > 0 ? wording.above : wording.below) + ' ' + where;
    }
    return capitalized(clauses.join("; "));
}

std::vector<std::size_t> mostTelling(std::span<const double> pValues) {
    std::vector<std::size_t> order(pValues.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return std::fmin(pValues[a], 2) < std::fmin(pValues[b], 2); });
    order.resize(std::min(order.size(), mostPanels));
    std::sort(order.begin(), order.end());
    return order;
}

} // namespace

QString verdictOn(const Curve& curve, std::span<const double> radii, std::span<const double> sides, const QString& unit,
                  double pValue, double significance, const QString& basis) {
    if (!isDefined(pValue))
        return curve.named(tr("No test, because the curve or its simulations are undefined at every distance."));
    if (pValue > significance)
        return curve.named(tr(
            "No significant departure from the null model up to %1 (%2). This does not show that the null model holds.",
            withUnit(radii.back(), unit), basis));
    const QString departures = describeDepartures(radii, sides, curve.wording, unit);
    return curve.named(
        tr("%1 (%2).",
           departures.isEmpty() ? tr("Significant as a whole, though no one distance stands out") : departures, basis));
}

Figure mostTellingPanels(const Figure& panels, std::span<const double> pValues) {
    Figure figure;
    for (const std::size_t i : mostTelling(pValues)) figure.push_back(panels[i]);
    return figure;
}

QString panelSelection(std::size_t count) {
    return count <= mostPanels ? QString()
                               : ' ' + tr("Of the %1 curves, %2 are drawn: those with the smallest p-values, or else "
                                          "the first. The tables have them all.",
                                          count, mostPanels);
}

void addVerdicts(Report& report, const QStringList& verdicts, std::span<const double> pValues, double significance) {
    if (verdicts.size() > 1)
        report.verdict(tr("Curves that depart from the null model at the %1 level: %2 of %3, or %4 after adjusting for "
                          "false discoveries.",
                          shownPercent(significance), countSignificant(pValues, significance), verdicts.size(),
                          countSignificant(adjustForFalseDiscoveries(pValues), significance)));
    if (verdicts.size() > 1) report.cite({cite::falseDiscoveries});
    for (const std::size_t i : mostTelling(pValues)) report.verdict(verdicts[static_cast<int>(i)]);
}

void reportCurves(Run& run, Report& report, const CurveSet& set, const std::vector<CurveTest>& tests,
                  const TestSettings& settings) {
    std::vector<double> pValues;
    QStringList verdicts;
    for (std::size_t i = 0; i < tests.size(); ++i) {
        pValues.push_back(tests[i].pValue);
        verdicts << curveVerdict(set, set.curves[i], tests[i], settings.significance);
    }
    Figure figure;
    for (const std::size_t i : mostTelling(pValues))
        figure.push_back(curvePanel(set, set.curves[i], tests[i], settings.significance));
    if (tests.size() > mostPanels && run.wants("OUTPUT_PLOT")) run.warn(panelSelection(tests.size()).trimmed());
    if (set.table.simulations() == 0) {
        report.verdict(
            tr("No test was made, so the curves describe the pattern but do not tell whether it is significant."));
        return report.mainFigure(figure, set.function + '.' + panelSelection(tests.size()));
    }
    warnOfWeaknesses(run, set, tests, settings.significance);
    run.note(tr("Global envelope"),
             tr("%1, at the %2 level", run.choiceLabel("GLOBAL_ENVELOPE"), shownPercent(settings.significance)));
    addVerdicts(report, verdicts, pValues, settings.significance);
    const QString global =
        settings.envelope == GlobalEnvelope::DurantonOverman
            ? tr("The Duranton-Overman envelope only approaches its level, and the verdict follows the rank test.")
            : tr("Leaving the global envelope anywhere is significant.");
    report.mainFigure(figure, tr("%1. %2 The pointwise envelope is no test: read over many distances, it is crossed "
                                 "far more often than its level.",
                                 set.function, global) +
                                  panelSelection(tests.size()));
    addTestTable(report, set, tests);
    report.cite({cite::rankEnvelope});
    if (settings.envelope == GlobalEnvelope::DurantonOverman) report.cite({cite::durantonOverman});
}

} // namespace semis
