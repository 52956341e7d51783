#include "processing/output/verdict.h"

#include "core/support/columns.h"

namespace semis {
namespace {

/// The clause, after what it rests on.
QString assuming(const Cautions& cautions, const QString& clause) {
    const QStringList assumptions = cautions.texts(&Caution::assumption);
    return assumptions.isEmpty() ? capitalized(clause)
                                 : tr("If %1: %2", assumptions.join(tr(", and if ")), lowercased(clause));
}

QString whyUnreliable(const Cautions& cautions) {
    QStringList reasons;
    for (const Caution& caution : cautions)
        if (caution.voidsRejection()) reasons << caution.gist();
    return tr("Such a rejection often comes by chance, because %1. %2", reasons.join(tr("; ")),
              cautions.texts(&Caution::remedy).join(' '));
}

QString whyOverruled(const Claim& claim) {
    const QString alone = shownP(claim.judgement.pValue);
    switch (claim.check) {
    case Check::Reverse: return tr("The departure shows one way round (%1), but not the other.", alone);
    case Check::Repeats:
        return tr("The test alone rejects its null model (%1), but only through the points that share a place with "
                  "another. If those are separate events, and no double entries, set TRUST_DUPLICATES.",
                  alone);
    case Check::NarrowerKernel:
        return tr("The curve does leave its envelope (%1), but a narrower kernel takes that for a trend.", alone);
    case Check::Trend:
        return tr("The test alone rejects its null model (%1), but a trend like that of the points often seems as "
                  "linked by chance.",
                  alone);
    case Check::Rates:
        return tr(
            "The raw rates do depart from the null model (%1), but not once the size of the zones is allowed for.",
            alone);
    default:
        return tr(
            "The curve does leave its envelope (%1), but so do those of independent types that each form clusters, "
            "and the co-location test does not confirm it.",
            alone);
    }
}

QString mainSentence(const Claim& claim, const Cautions& cautions) {
    const Judgement& test = claim.judgement;
    const QString basis =
        (claim.measure.isEmpty() ? QString() : claim.measure + ", ") + shownTest(test, claim.nullModel);
    switch (test.verdict) {
    case Verdict::Untested: return claim.untested;
    case Verdict::Significant: return tr("%1 (%2).", assuming(cautions, claim.finding), basis);
    case Verdict::Unreliable:
        return tr("Unreliable: the test rejects its null model (%1). %2 If it is real: %3.", basis,
                  whyUnreliable(cautions), claim.finding);
    case Verdict::Borderline:
        return tr("Borderline: these simulations are too few to tell, since another seed could change the verdict "
                  "(%1). Add simulations, or let Semis add them for longer (SETTLE, TIME_LIMIT). If it is real: %2.",
                  basis, claim.finding);
    case Verdict::NotSignificant: break;
    }
    return tr("%1 (%2). This does not show that there is none.",
              claim.absence.isEmpty() ? tr("No significant departure from the null model") : claim.absence, basis);
}

qlonglong countWith(Verdict verdict, const TestResult& result, std::span<const Judgement> tests) {
    return std::count_if(tests.begin(), tests.end(),
                         [&](const Judgement& test) { return result.weighed(test).verdict == verdict; });
}

} // namespace

QVariant codeOf(Verdict verdict) {
    static const std::array<QVariant, 5> codes{QVariant(), "not significant", "borderline", "significant",
                                               "unreliable"};
    return codes.at(static_cast<std::size_t>(verdict));
}

Columns testColumns(const Columns& before, const Columns& after) {
    return before + Columns{Column::text("verdict"), Column::whole("simulations")} + after +
           Columns{"p_verdict", Column::text("cautions")};
}

QVariantList testRow(const TestResult& result, const QVariantList& before, const Judgement& test,
                     const QVariantList& after, const Cautions& own) {
    QVariantList cells = before;
    return cells << codeOf(result.weighed(test, own).verdict) << static_cast<qlonglong>(test.simulations) << after
                 << test.pVerdict << (own.isEmpty() ? result.sharedCodes() : (result.sharedCautions() + own).codes());
}

void countSimulations(Run& run, std::span<const Judgement> tests) {
    double most = run.result("USED_SIMULATIONS").toDouble();
    for (const Judgement& test : tests) most = std::max(most, static_cast<double>(test.simulations));
    run.setNumber("USED_SIMULATIONS", most);
}

void returnVerdict(Run& run, const TestResult& result) {
    countSimulations(run, result.tests());
    const Judgement deciding = result.deciding();
    run.setResult("VERDICT", codeOf(deciding.verdict));
    run.setResult("P_VERDICT", isDefined(deciding.pVerdict) ? QVariant(deciding.pVerdict) : QVariant());
    run.setResult("CAUTIONS", result.allCautions().codes());
}

QString verdictSentence(const TestResult& result, const Claim& claim) {
    QStringList sentences{mainSentence(claim, result.sharedCautions() + claim.cautions)};
    if (claim.judgement.isOverruled(result.significance())) sentences << whyOverruled(claim);
    if (claim.judgement.verdict != Verdict::Untested) sentences << claim.remarks;
    return claim.subject.isEmpty() ? sentences.join(' ') : tr("%1: %2", claim.subject, sentences.join(' '));
}

QString noneDiffers(std::size_t count, const QString& what) {
    return count == 2 ? tr("Neither of the two %1 is shown to differ from chance", what)
                      : tr("None of the %1 %2 is shown to differ from chance", count, what);
}

QString verdictTally(const TestResult& result, const QString& what, std::span<const Judgement> tests,
                     const QString& detail) {
    const qlonglong significant = countWith(Verdict::Significant, result, tests);
    const qlonglong tested = std::ssize(tests) - countWith(Verdict::Untested, result, tests);
    QString tally = tr("%1 of the %2 %3 differ from chance", significant, tested, what);
    if (significant == tested) tally = tr("All %1 %2 differ from chance", tested, what);
    if (significant == 2 && tested == 2) tally = tr("Both %1 differ from chance", what);
    if (significant == 1) tally = tr("One of the %1 %2 differs from chance", tested, what);
    if (significant == 0) tally = noneDiffers(tested, what);
    return qualified(result, (significant == 0 || detail.isEmpty() ? tally : tr("%1: %2", tally, detail)) + '.', tests);
}

QString qualified(const TestResult& result, const QString& findings, std::span<const Judgement> tests) {
    const auto countOf = [&](Verdict verdict) { return countWith(verdict, result, tests); };
    QStringList sentences{countOf(Verdict::Significant) > 0 ? assuming(result.allCautions(), findings) : findings,
                          tr("The level is %1, adjusted for false discoveries.", shownPercent(result.significance()))};
    if (const auto count = countOf(Verdict::Borderline))
        sentences << tr("Borderline, for lack of simulations: %1. To decide them, let Semis add simulations for longer "
                        "(SETTLE, TIME_LIMIT).",
                        count);
    if (const auto count = countOf(Verdict::Unreliable))
        sentences << tr("Unreliable: %1.", count) << whyUnreliable(result.allCautions());
    if (const auto count = countOf(Verdict::Untested)) sentences << tr("Not tested: %1.", count);
    return sentences.join(' ').trimmed();
}

std::vector<std::size_t> mostTelling(const TestResult& result, std::size_t most) {
    std::vector<std::tuple<bool, double, double, double>> keys;
    keys.reserve(result.claims().size());
    for (const Claim& claim : result.claims())
        keys.emplace_back(claim.judgement.verdict != Verdict::Significant, std::fmin(claim.judgement.pVerdict, 2),
                          std::fmin(claim.judgement.pValue, 2), std::fmin(-claim.strength, 0));
    std::vector<std::size_t> order = risingOrder(keys);
    std::erase_if(order, [&](std::size_t i) { return result.claims()[i].isEcho || result.claims()[i].isDetail; });
    order.resize(std::min(order.size(), most));
    return order;
}

QString shownP(double pValue) { return pValue < 1e-307 ? "p < 1e-307" : "p = " + shown(pValue, 3); }

QString shownTest(const Judgement& judgement, const QString& nullModel) {
    const double pValue = std::fmax(judgement.pValue, judgement.pSupport);
    QString text = shownP(pValue);
    if (judgement.pVerdict > pValue * (1 + 1e-9)) text += ", " + tr("adjusted %1", shown(judgement.pVerdict, 3));
    if (judgement.simulations == 0) return text;
    return text + ", " +
           (nullModel.isEmpty() ? tr("%1 simulations", judgement.simulations)
                                : tr("%1 simulations of %2", judgement.simulations, nullModel));
}

QString shownPercent(double share) { return tr("%1%", shown(100 * share, 4)); }

QString shownVerdict(Verdict verdict) {
    return QStringList{QStringLiteral("–"), tr("not significant"), tr("borderline"), tr("significant"),
                       tr("unreliable")}[static_cast<int>(verdict)];
}

} // namespace semis
