#include "processing/output/curve_report.h"

#include "core/support/columns.h"
#include "processing/model/plane.h"

#include <numeric>

namespace semis {
namespace {

constexpr double fewestPoints = 15;

QString curveVerdict(const CurveSet& set, const Curve& curve, const CurveTest& test) {
    const bool isBothWays = test.judgement.pValue > test.pValue;
    const QString basis = (isBothWays ? tr("global test the other way round") : tr("global test")) + ", " +
                          shownTest(test.judgement, curve.nullModel);
    std::size_t tested = set.radii.size();
    while (tested > 1 && !isDefined(test.rows[tested - 1].departure)) --tested;
    const QString unit = set.countsNeighbors ? tr("neighbours") : set.unit;
    QString finding = describeDepartures(set.radii, columnOf(test.rows, &CurveRow::departure), curve.wording, unit);
    if (const auto peak = std::find(set.radii.begin(), set.radii.end(), test.peakRadius); peak != set.radii.end())
        finding += ", " + describeEffect(set.effect, test.peakObserved,
                                         test.rows[peak - set.radii.begin()].pointwise.mean, *peak, unit);
    return verdictOn(curve, test.judgement, finding, withUnit(set.radii[tested - 1], unit), basis);
}

void digestCurves(Digest& digest, const CurveFigures& figures, const QStringList& verdicts) {
    digest.function = figures.set.function;
    digest.unit = figures.set.unit;
    digest.significance = figures.significance;
    for (std::size_t i = 0; i < figures.tests.size(); ++i)
        digest.curves << QVariantMap{
            {"verdict", figures.set.table.simulations() > 0 ? verdicts[static_cast<int>(i)] : QString()},
            {"level", static_cast<int>(figures.tests[i].judgement.verdict)},
            {"p", std::fmin(figures.tests[i].pValue, 2)},
            {"caseControl", figures.set.curves[i].isCaseControl}};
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
                            shown(test.deficit, 3),
                            shownVerdict(test.judgement.verdict)};
    }
    report.table(tr("Tests"),
                 {tr("Curve"), "n", tr("Global p"), tr("Adjusted p"), tr("DCLF p"), tr("MAD p"), tr("Peak r"),
                  tr("Excess"), tr("Deficit"), tr("Verdict")},
                 rows);
}

std::vector<std::size_t> mostTelling(std::span<const double> pValues) {
    std::vector<std::size_t> order = risingOrder(columnOf(pValues, [](double p) { return std::fmin(p, 2); }));
    order.resize(std::min(order.size(), mostPanels));
    return order;
}

} // namespace

QString describeDepartures(std::span<const double> radii, std::span<const double> sides, const Wording& wording,
                           const QString& unit) {
    constexpr int mostStretches = 5;
    QString text;
    double lastSide = 0;
    int stretches = 0;
    for (std::size_t k = 0; k < radii.size(); ++k) {
        const double side = sides[k];
        if (std::abs(side) != 1) continue;
        if (++stretches > mostStretches) return tr("%1 and at other distances", text);
        const std::size_t first = k;
        while (k + 1 < radii.size() && sides[k + 1] == side) ++k;
        if (!text.isEmpty()) text += side == lastSide ? ", " : "; ";
        if (std::exchange(lastSide, side) != side) text += (side > 0 ? wording.above : wording.below) + ' ';
        text += k == first ? tr("at %1", withUnit(radii[k], unit))
                           : tr("from %1 to %2", shown(radii[first], 4), withUnit(radii[k], unit));
    }
    return text.isEmpty() ? tr("a departure as a whole, though no one distance stands out") : text;
}

QString describeEffect(Effect effect, double observed, double expected, double radius, const QString& unit) {
    const auto amountOf = [&](double value) {
        if (effect == Effect::NeighborsFromKMinusR) return value + radius;
        if (effect == Effect::NeighborsFromLMinusR) return square(value + radius);
        return effect == Effect::NeighborsFromL ? square(value) : value;
    };
    const double times = ratio(amountOf(observed), amountOf(expected));
    const QString distance = withUnit(radius, unit);
    if (effect == Effect::Unknown || !isDefined(times))
        return tr("with %1 where %2 is expected at %3", shown(observed, 3), shown(expected, 3), distance);
    const QString factor = shown(times, std::abs(times - 1) < 0.15 ? 3 : 2);
    if (effect == Effect::Share) return tr("with %1 times the expected share of neighbours at %2", factor, distance);
    return effect == Effect::Ring ? tr("with %1 times as many neighbours at %2", factor, distance)
                                  : tr("with %1 times as many neighbours within %2", factor, distance);
}

QString verdictOn(const Curve& curve, const Judgement& judgement, const QString& finding, const QString& reach,
                  const QString& basis) {

    if (judgement.verdict == Verdict::Untested)
        return curve.named(tr("No test, because the curve or its simulations are undefined at every distance."));
    QStringList sentences{
        verdictSentence(judgement, finding, basis, tr("No significant departure from the null model up to %1", reach))};
    if (curve.count < fewestPoints && !curve.name().isEmpty())
        sentences << tr("With only %1 points, the test can find only a very strong structure.", curve.count);
    if (!curve.remark.isEmpty()) sentences << curve.remark;
    return curve.named(sentences.join(' '));
}

Figure mostTellingPanels(const Figure& panels, std::span<const double> pValues) {
    Figure figure;
    std::vector<std::size_t> drawn = mostTelling(pValues);
    std::sort(drawn.begin(), drawn.end());
    for (const std::size_t i : drawn) figure.push_back(panels[i]);
    return figure;
}

void addVerdicts(Run& run, Report& report, const QStringList& verdicts, std::span<const Judgement> tests,
                 double significance) {
    setVerdict(run, tests);
    if (verdicts.size() == 1) return report.verdict(verdicts[0]);
    report.verdict(verdictTally(tr("Results"), tests, significance));
    report.cite({cite::falseDiscoveries});
    for (const std::size_t i : mostTelling(columnOf(tests, &Judgement::pValue)))
        report.finding(verdicts[static_cast<int>(i)]);
}

void reportCurves(Run& run, Report& report, const CurveSet& set, const std::vector<CurveTest>& tests,
                  const TestSettings& settings) {
    std::vector<Judgement> judgements;
    QStringList verdicts;
    for (std::size_t i = 0; i < tests.size(); ++i) {

        judgements.push_back(tests[i].judgement);
        verdicts << curveVerdict(set, set.curves[i], tests[i]);
    }
    const CurveFigures figures{set, tests, settings.significance};
    const Sheet figure = figures.sheet();
    if (!figure.note.isEmpty() && run.wants("OUTPUT_PLOT")) run.warn(figure.note);
    if (!set.countsNeighbors) digestCurves(*run.digest(), figures, verdicts);
    if (set.table.simulations() == 0) {
        report.verdict(
            tr("No test was made, so the curves describe the pattern but do not tell whether it is significant."));
        return report.mainSheet(figure, set.function + '.');
    }
    warnOfWeaknesses(run, set, tests, settings.significance);
    run.note(tr("Global envelope"),
             tr("%1, at the %2 level", run.choiceLabel("GLOBAL_ENVELOPE"), shownPercent(settings.significance)));
    if (std::all_of(set.curves.begin(), set.curves.end(),
                    [](const Curve& curve) { return curve.count < fewestPoints; }))
        run.caution(tr("there are very few points"),
                    tr("With under 15 points, a test can find only a very strong structure."));
    addVerdicts(run, report, verdicts, judgements, settings.significance);
    const QString global =
        settings.envelope == GlobalEnvelope::DurantonOverman
            ? tr("The Duranton-Overman envelope only approaches its level, and the verdict follows the rank test.")
            : (tests.size() == 1 ? tr("Leaving the global envelope anywhere is significant.")
                                 : tr("Leaving the global envelope is significant only if the curve also passes the "
                                      "adjustment for false discoveries."));
    report.mainSheet(figure, tr("The black curve is %1 for the data, and the blue band holds what chance would give. "
                                "%2 The dotted pointwise bounds are no test.",
                                set.function, global));
    addTestTable(report, set, tests);
    report.cite({cite::rankEnvelope});
    if (settings.envelope == GlobalEnvelope::DurantonOverman) report.cite({cite::durantonOverman});
}

} // namespace semis
