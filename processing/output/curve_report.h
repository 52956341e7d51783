#pragma once

#include "processing/figure/curve_figure.h"
#include "processing/model/curve_set.h"
#include "processing/output/report.h"

namespace semis {

/// Adds the verdicts, the figure and the table of tests, and warns of what weakens them.
void reportCurves(Run& run, Report& report, const CurveSet& set, const std::vector<CurveTest>& tests,
                  const TestSettings& settings);

/// "clustered from 8 to 54 m; regular at 60 m", from the side of its envelope on which a curve lies at each distance.
QString describeDepartures(std::span<const double> radii, std::span<const double> sides, const Wording& wording,
                           const QString& unit);

/// "1.8 times as many neighbours within 12 m".
QString describeEffect(Effect effect, double observed, double expected, double radius, const QString& unit);

/// The curve's name and verdict. `finding` is what it shows if it is significant, and `reach` how far it was tested.
QString verdictOn(const Curve& curve, const Judgement& judgement, const QString& finding, const QString& reach,
                  const QString& basis);

/// At most `mostPanels` panels, in their own order: those with the smallest p-values.
Figure mostTellingPanels(const Figure& panels, std::span<const double> pValues);

/// Opens with a count of the significant results when there are several, then lists the verdicts. Sets VERDICT.
void addVerdicts(Run& run, Report& report, const QStringList& verdicts, std::span<const Judgement> tests,
                 double significance);

} // namespace semis
