#include "core/inference/analytical_k_test.h"
#include "core/inference/laws.h"
#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/pattern_map.h"
#include "processing/analysis/topographic.h"
#include "processing/output/curve_report.h"
#include "processing/output/table_writer.h"

namespace semis {
namespace {

/// One curve's test. All is undefined for a type with too few points.
struct TestedK {
    Curve curve;
    std::vector<double> observed;
    KTestResult result;

    double z(std::size_t k) const { return (observed[k] - result.expected[k]) / result.deviations[k]; }
};

std::vector<TestedK> testEveryK(Run& run, const PointInput& input, const std::vector<TypePair>& curves,
                                const std::vector<double>& radii) {
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    const EdgeCorrection none =
        buildCorrection(run, input, Correction::None, DistanceKernel::within(radii, input.tolerance));
    const AnalyticalKTest test = run.compute(
        [&](const Progress& progress) {
            return AnalyticalKTest(input.window(), radii,
                                   static_cast<double>(*std::max_element(counts.begin(), counts.end())), progress);
        },
        0.5);
    const std::vector<double> values = run.compute(
        [&](const Progress& progress) { return kStatistic(none, KForm::K)(input.pattern, curves, progress); });
    const std::vector<double> nothing(radii.size(), undefined);
    std::vector<TestedK> tested;
    QStringList scarce;
    QStringList sparse;
    for (const TypePair curve : curves) {
        const auto centers = static_cast<double>(counts[curve.reference]);
        const auto neighbors = static_cast<double>(counts[curve.neighbor]);
        const std::span<const double> k = std::span(values).subspan(tested.size() * radii.size(), radii.size());
        tested.push_back({{input.typeName(curve.reference), input.typeName(curve.neighbor), 0, centers,
                           neighborWording(Null::Positions, curve)},
                          {k.begin(), k.end()},
                          {nothing, nothing}});
        if (!isDefined(k[0])) continue;
        const std::optional<KTestResult> result =
            test.test(k, centers, curve.isIntratype() ? std::nullopt : std::optional(neighbors));
        if (!result)
            refuse(tr("The covariance of K at these distances is singular. Remove distances that are nearly equal, or "
                      "that come close to the window's diameter."));
        tested.back().result = *result;
        const QString name = input.hasTypes() ? tested.back().curve.name() : input.table.name();
        if (std::min(centers, neighbors) < 30) scarce << name;
        if (test.pairProbabilities()[0] * centers * (curve.isIntratype() ? (centers - 1) / 2 : neighbors) < 5)
            sparse << name;
    }
    if (!scarce.isEmpty())
        run.warn(tr("With fewer than 30 points the chi-square law is only a rough guide: %1. Use the simulated test of "
                    "Ripley's K.",
                    quotedList(scarce)));
    if (!sparse.isEmpty())
        run.warn(tr("Too few pairs (under 5) are expected at the first distance, so the test rejects too often: %1. "
                    "Start at a larger distance.",
                    quotedList(sparse)));
    return tested;
}

void writeKTests(Run& run, const std::vector<TestedK>& tested, const std::vector<double>& radii, double bound) {
    TableWriter rows(run, "OUTPUT", columnsNamed("reference$ r obs theo sd lo hi z neighbor$"),
                     tested.size() * radii.size());
    for (const TestedK& one : tested) {
        for (std::size_t k = 0; k < radii.size(); ++k) {
            const double expected = one.result.expected[k];
            const double deviation = one.result.deviations[k];
            rows.add({one.curve.reference, radii[k], one.observed[k], expected, deviation, expected - bound * deviation,
                      expected + bound * deviation, one.z(k), one.curve.neighbor});
        }
    }
    rows.finish(tr("Analytical test of K"));
    const std::vector<double> adjusted =
        adjustForFalseDiscoveries(columnOf(tested, [](const TestedK& one) { return one.result.pValue; }));
    TableWriter summary(run, "OUTPUT_SUMMARY", columnsNamed("reference$ n# t2 df# p_value p_adjusted neighbor$"),
                        tested.size());
    for (std::size_t i = 0; i < tested.size(); ++i)
        summary.add({tested[i].curve.reference, tested[i].curve.count, tested[i].result.t2,
                     static_cast<int>(radii.size()), tested[i].result.pValue, adjusted[i], tested[i].curve.neighbor});
    summary.finish(tr("Test of each curve"));
    run.setNumber("DF", static_cast<double>(radii.size()));
    if (tested.size() != 1) return;
    run.setNumber("T2", tested[0].result.t2);
    run.setNumber("P_VALUE", tested[0].result.pValue);
}

void reportKTests(Report& report, const std::vector<TestedK>& tested, const std::vector<double>& radii,
                  const QString& unit, double significance) {
    const double bound = normalBound(significance);
    const auto level = [&](double value) { return std::vector<double>(radii.size(), value); };
    QStringList verdicts;
    Figure panels;
    for (const TestedK& one : tested) {
        std::vector<double> z(radii.size());
        for (std::size_t k = 0; k < z.size(); ++k) z[k] = one.z(k);
        const std::vector<double> sides =
            columnOf(z, [&](double value) { return std::abs(value) > bound ? std::copysign(1.0, value) : 0; });
        const QString basis = tr("analytical test, T² = %1 on %2 degrees of freedom, %3", shown(one.result.t2, 4),
                                 radii.size(), shownP(one.result.pValue));
        verdicts << verdictOn(one.curve, radii, sides, unit, one.result.pValue, significance, basis);
        panels.push_back({one.curve.name(),
                          distanceAxis(unit),
                          tr("Standardised K (z)"),
                          {{Series::Kind::Band, tr("Pointwise bounds (%1)", shownPercent(1 - significance)),
                            palette::innerBand, radii, level(-bound), level(bound)},
                           {Series::Kind::Dashed, tr("Benchmark"), palette::vermilion, radii, level(0)},
                           {Series::Kind::Line, tr("Observed"), palette::black, radii, z}}});
    }
    const std::vector<double> pValues = columnOf(tested, [](const TestedK& one) { return one.result.pValue; });
    addVerdicts(report, verdicts, pValues, significance);
    report.mainFigure(mostTellingPanels(panels, pValues),
                      tr("The gap between K and its expectation, in standard deviations. The p-value is that of all "
                         "the distances together; the bounds only show where the departure lies.") +
                          panelSelection(tested.size()));
    report.cite({cite::analyticalTest, cite::langMarcon});
}

void runKTest(Run& run) {
    const PointInput input(run);
    const std::vector<TypePair> curves = chooseCurves(run, input);
    const std::vector<double> radii = readDistances(run, input.plane.unit, usualReach(input));
    const double significance = readTestSettings(run).significance;
    checkLimit(static_cast<double>(radii.size()), limits::analyticalDistances, tr("distances"));
    if (radii.front() == 0)
        refuse(tr("K does not vary at distance 0, so its covariance is singular. Start at a distance above 0."));
    warnOfDuplicates(run, input, curves);
    const std::vector<TestedK> tested = testEveryK(run, input, curves, radii);
    writeKTests(run, tested, radii, normalBound(significance));
    Report report(run);
    reportKTests(report, tested, radii, input.plane.unit, significance);
    addPatternMap(report, input, curves);
    report.write();
}

} // namespace

Recipe recipes::kTest() {
    return {"ktest",
            tr("Analytical test of K"),
            Question::Clustering,
            tr("Ripley,cluster,randomness,CSR,Poisson,Marcon,Lang,Traissac,chi-square,p-value"),
            tr("Do the points depart from complete spatial randomness? The p-value comes at once, with no simulation, "
               "in a window of any shape."),
            tr("K is compared with its exact mean and covariance under randomness, at all the distances together. A "
               "small p-value rejects randomness; a positive z means clustering at that distance, and a negative one "
               "regularity. The test needs 30 points or more, and works best with about ten distances."),
            tr("With few points, with another null model, or for a curve with envelopes, use Ripley's K and L."),
            [](Form& form) {
                declareTopographic(form, TypeUse::Optional, 10);
                declareSignificance(form);
                declareThreads(form);
                form.sink("OUTPUT", tr("Curves"));
                form.sink("OUTPUT_SUMMARY", tr("Test of each curve")).offered();
                declareReport(form);
                form.result("T2", tr("Test statistic"));
                form.result("DF", tr("Degrees of freedom"));
                form.result("P_VALUE", tr("p-value"));
            },
            runKTest};
}

} // namespace semis
