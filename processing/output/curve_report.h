#pragma once

#include "processing/model/curve_set.h"
#include "processing/output/report.h"

namespace semis {

/// Adds the verdicts, the figure and the table of tests, and warns of what weakens them.
void reportCurves(Run& run, Report& report, const CurveSet& set, const std::vector<CurveTest>& tests,
                  const TestSettings& settings);

/// "Clustered from 8 to 54 m (basis).", from the side of its envelope on which the curve lies at each distance.
QString verdictOn(const Curve& curve, std::span<const double> radii, std::span<const double> sides, const QString& unit,
                  double pValue, double significance, const QString& basis);

/// At most `mostPanels` panels, in their own order: those with the smallest p-values.
Figure mostTellingPanels(const Figure& panels, std::span<const double> pValues);
/// For a caption: says so if only some of `count` curves are drawn.
QString panelSelection(std::size_t count);

/// Opens with a count of the significant results when there are several, then lists the verdicts.
void addVerdicts(Report& report, const QStringList& verdicts, std::span<const double> pValues, double significance);

} // namespace semis
