#include "processing/output/curve_report.h"

#include "processing/support/topics.h"

#include <numeric>

namespace semis {
namespace {

void digestCurves(Digest& digest, const CurveResult& result) {
    digest.function = result.set.function;
    digest.unit = result.set.unit;
    digest.significance = result.settings.significance;
    for (std::size_t i = 0; i < result.tests.size(); ++i) {
        const Claim& claim = result.verdicts.claims()[i];
        digest.curves << QVariantMap{
            {"verdict", result.set.table.simulations() > 0 ? verdictSentence(result.verdicts, claim) : QString()},
            {"level", static_cast<int>(claim.judgement.verdict)},
            {"p", std::fmin(result.tests[i].pValue, 2)},
            {"pVerdict", std::fmin(claim.judgement.pVerdict, 2)},
            {"claimsAbove", result.tests[i].claimed.above},
            {"claimsBelow", result.tests[i].claimed.below},
            {"caseControl", result.set.curves[i].isCaseControl},
            {"echo", result.set.curves[i].isEcho}};
    }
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
                            shown(test.judgement.pVerdict, 3),
                            shown(test.pDclf, 3),
                            shown(test.pMad, 3),
                            shown(test.peakRadius, 4),
                            shown(test.excess, 3),
                            shown(test.deficit, 3),
                            shownVerdict(test.judgement.verdict)};
    }
    report.table(tr("Tests"),
                 {tr("Curve"), "n", tr("Global p"), tr("p of the verdict"), tr("DCLF p"), tr("MAD p"), tr("Peak r"),
                  tr("Excess"), tr("Deficit"), tr("Verdict")},
                 rows);
}

/// Among replicates, the pooled curves speak first if they were tested, and the single ones are counted.
void concludeCurves(Run& run, Report& report, const CurveResult& result) {
    constexpr std::size_t mostSentences = 8;
    const TestResult& verdicts = result.verdicts;
    if (result.set.curves[0].pooledCount == 0) return report.conclude(verdicts);
    std::vector<Judgement> singles;
    std::vector<const Claim*> rejecting;
    for (std::size_t i = 0; i < result.set.curves.size(); ++i) {
        const Claim& claim = verdicts.claims()[i];
        if (result.set.curves[i].pooledCount > 0 || claim.isEcho) continue;
        singles.push_back(claim.judgement);
        if (mayReject(claim.judgement.verdict) && rejecting.size() < mostSentences) rejecting.push_back(&claim);
    }
    const QString what = result.set.curves[1].pooledCount > 0 ? tr("curves of single replicates") : tr("replicates");
    const QString tally = tr("Taken one by one: %1", lowercased(verdictTally(verdicts, what, singles)));
    if (verdicts.claims()[0].isDetail) return report.conclude(verdicts, tally);
    report.conclude(verdicts);
    report.finding(tally);
    run.digest()->verdicts << tally;
    for (const Claim* claim : rejecting) report.finding(verdictSentence(verdicts, *claim));
}

QString envelopeReading(const CurveResult& result) {
    const auto needsMore = [](const CurveTest& test) { return isDefined(test.judgement.pSupport); };
    if (result.settings.envelope == GlobalEnvelope::DurantonOverman)
        return tr("The Duranton-Overman envelope only approaches its level, and the verdict follows the rank test.");
    if (result.verdicts.allCautions().voidRejection() ||
        std::any_of(result.tests.begin(), result.tests.end(), needsMore))
        return tr("Here, leaving the global envelope is not enough: read the verdict.");
    return result.tests.size() == 1 ? tr("Leaving the global envelope anywhere is significant.")
                                    : tr("Leaving the global envelope is significant only if the curve also passes the "
                                         "adjustment for false discoveries.");
}

} // namespace

void reportCurves(Run& run, Report& report, const CurveResult& result) {
    const CurveSet& set = result.set;
    const TestSettings& settings = result.settings;
    const Sheet figure = CurveFigures{set, result.tests, settings.significance}.sheet();
    if (!figure.note.isEmpty() && run.wants(param::outputPlot)) run.warn(figure.note);
    if (!set.countsNeighbors) digestCurves(*run.digest(), result);
    if (set.table.simulations() == 0) {
        report.conclude(
            result.verdicts,
            tr("No test was made, so the curves describe the pattern but do not tell whether it is significant."));
        return report.mainSheet(figure, set.function + '.');
    }

    warnOfWeaknesses(run, set, result.tests, settings.significance);
    run.note(topic::globalEnvelope(),
             tr("%1, at the %2 level", run.choiceLabel(param::globalEnvelope), shownPercent(settings.significance)));
    concludeCurves(run, report, result);
    report.mainSheet(figure, tr("The black curve is %1 for the data. The blue band holds what the null model gives, "
                                "and the dashed line is its centre. "
                                "%2 The dotted pointwise bounds are no test.",
                                set.function, envelopeReading(result)));
    addTestTable(report, set, result.tests);
    report.cite({cite::rankEnvelope});
    if (settings.envelope == GlobalEnvelope::DurantonOverman) report.cite({cite::durantonOverman});
}

} // namespace semis
