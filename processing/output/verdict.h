#pragma once

#include "processing/results/columns.h"
#include "processing/results/test_result.h"

namespace semis {

/// As tables and VERDICT hold it: never translated, so that models can branch on it.
QVariant codeOf(Verdict verdict);

/// The columns of a table of tests. `after` are those that a release put after the verdict.
Columns testColumns(const Columns& before, const Columns& after = {});

/// A row of such a table, for any test of the run, which may have cautions of its `own`.
QVariantList testRow(const TestResult& result, const QVariantList& before, const Judgement& test,
                     const QVariantList& after = {}, const Cautions& own = {});
inline QVariantList testRow(const TestResult& result, const QVariantList& before, const Claim& claim,
                            const QVariantList& after = {}) {
    return testRow(result, before, claim.judgement, after, claim.cautions);
}

/// Sets VERDICT, P_VERDICT and CAUTIONS, and counts its tests in USED_SIMULATIONS.
void returnVerdict(Run& run, const TestResult& result);

/// Counts further tests in USED_SIMULATIONS.
void countSimulations(Run& run, std::span<const Judgement> tests);

/// "Clustered (p = 0.002)." if the test is significant, and otherwise a sentence that claims no more than it shows.
QString verdictSentence(const TestResult& result, const Claim& claim);

/// "3 of the 40 zones stand out", for a family of `what`. `detail` says how they do.
QString verdictTally(const TestResult& result, const QString& what, std::span<const Judgement> tests,
                     const QString& detail = {});

/// The findings of some tests, between what they assume and how many tests stayed open.
QString qualified(const TestResult& result, const QString& findings, std::span<const Judgement> tests);

/// The indexes of at most `most` claims, the strongest first, without echoes or details.
std::vector<std::size_t> mostTelling(const TestResult& result, std::size_t most);

/// "p = 0.002".
QString shownP(double pValue);
/// "p = 0.002, 999 simulations of random positions", with the adjusted value where it differs.
QString shownTest(const Judgement& judgement, const QString& nullModel = {});
QString shownPercent(double share);
/// As a table for people shows it.
QString shownVerdict(Verdict verdict);

/// A clause, without its full stop.
QString noneDiffers(std::size_t count, const QString& what);

} // namespace semis
