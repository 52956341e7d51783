#pragma once

#include "core/inference/verdicts.h"
#include "processing/framework/run.h"

namespace semis {

/// The last columns of every table of tests, as columnsNamed takes them.
inline constexpr const char* verdictColumns = "verdict$ simulations#";
QVariantList verdictCells(const Judgement& judgement);

/// Counts these tests in USED_SIMULATIONS.
void countSimulations(Run& run, std::span<const Judgement> tests);
/// The same, and makes the strongest of them VERDICT.
void setVerdict(Run& run, std::span<const Judgement> tests);
inline void setVerdict(Run& run, const Judgement& test) { setVerdict(run, std::span(&test, 1)); }

std::size_t countVerdicts(std::span<const Judgement> tests, Verdict verdict);

/// "Clustered (basis)." if the test is significant, and otherwise a sentence that claims no more than it shows.
/// `absence` is what to say when nothing is found.
QString verdictSentence(const Judgement& judgement, const QString& finding, const QString& basis, QString absence = {});
/// "3 of 40 are significant…", for a family of `what`.
QString verdictTally(const QString& what, std::span<const Judgement> tests, double significance);

/// "p = 0.002".
QString shownP(double pValue);
/// "p = 0.002, 999 simulations of random positions", with the adjusted value where it differs.
QString shownTest(const Judgement& judgement, const QString& nullModel = {});
QString shownPercent(double share);
/// As a table for people shows it.
QString shownVerdict(Verdict verdict);

} // namespace semis
