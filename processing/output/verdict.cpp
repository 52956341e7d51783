#include "processing/output/verdict.h"

namespace semis {
namespace {

/// Never translated, so that models can branch on it.
QVariant codeOf(Verdict verdict) {
    if (verdict == Verdict::Untested) return {};
    if (verdict == Verdict::Borderline) return "borderline";
    return verdict == Verdict::Significant ? "significant" : "not significant";
}

} // namespace

QVariantList verdictCells(const Judgement& judgement) {
    return {codeOf(judgement.verdict), static_cast<qlonglong>(judgement.simulations)};
}

void countSimulations(Run& run, std::span<const Judgement> tests) {
    double most = run.result("USED_SIMULATIONS").toDouble();
    for (const Judgement& test : tests) most = std::max(most, static_cast<double>(test.simulations));
    run.setNumber("USED_SIMULATIONS", most);
}

void setVerdict(Run& run, std::span<const Judgement> tests) {
    countSimulations(run, tests);
    run.setResult("VERDICT", codeOf(overallVerdict(tests)));
}

std::size_t countVerdicts(std::span<const Judgement> tests, Verdict verdict) {
    return std::count_if(tests.begin(), tests.end(), [&](const Judgement& test) { return test.verdict == verdict; });
}

QString verdictSentence(const Judgement& judgement, const QString& finding, const QString& basis, QString absence) {
    if (judgement.verdict == Verdict::Significant) return tr("%1 (%2).", capitalized(finding), basis);
    if (judgement.verdict == Verdict::Borderline)
        return tr(
            "Borderline: these simulations are too few to tell (%1). Set SETTLE, or allow more. If it is real: %2.",
            basis, finding);
    if (absence.isEmpty()) absence = tr("No significant departure from the null model");
    return tr("%1 (%2). This does not show that there is none.", absence, basis);
}

QString verdictTally(const QString& what, std::span<const Judgement> tests, double significance) {
    const QString tally =
        tr("%1 that depart from the null model at the %2 level, after adjusting for false discoveries: %3 of %4.", what,
           shownPercent(significance), countVerdicts(tests, Verdict::Significant), tests.size());
    const std::size_t borderline = countVerdicts(tests, Verdict::Borderline);
    return borderline == 0 ? tally : tally + ' ' + tr("Borderline, for lack of simulations: %1.", borderline);
}

QString shownP(double pValue) { return pValue < 1e-307 ? "p < 1e-307" : "p = " + shown(pValue, 3); }

QString shownTest(const Judgement& judgement, const QString& nullModel) {
    QString text = shownP(judgement.pValue);
    if (judgement.pAdjusted > judgement.pValue * (1 + 1e-9))
        text += ", " + tr("adjusted %1", shown(judgement.pAdjusted, 3));
    if (judgement.simulations == 0) return text;
    return text + ", " +
           (nullModel.isEmpty() ? tr("%1 simulations", judgement.simulations)
                                : tr("%1 simulations of %2", judgement.simulations, nullModel));
}

QString shownPercent(double share) { return tr("%1%", shown(100 * share, 4)); }

QString shownVerdict(Verdict verdict) {
    return QStringList{QStringLiteral("–"), tr("not significant"), tr("borderline"),
                       tr("significant")}[static_cast<int>(verdict)];
}

} // namespace semis
