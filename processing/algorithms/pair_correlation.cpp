#include "core/functions/window/pair_correlation.h"

#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_tool.h"
#include "processing/analysis/curves/ring_corrections.h"
#include "processing/analysis/nulls/null_process.h"

namespace semis {
namespace {

void analyzePairCorrelation(CurveAnalysis& analysis) {
    Run& run = analysis.run;
    const PointInput& input = analysis.input;

    analysis.chooseNull(windowNulls, {.wrapping = Wrapping::InRectangles});
    const RingCorrections& corrections = analysis.keep(RingCorrections(analysis));
    const bool asORing = run.choiceIndex(param::function) == 1;
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    const auto benchmark = [&](TypePair curve) {
        std::vector<double> values = corrections.of(curve).recovered();
        for (double& value : values)
            value *= asORing ? static_cast<double>(counts[curve.neighbor]) / input.window().area() : 1;
        return values;
    };
    const Statistic statistic = corrections.statistic([asORing](const EdgeCorrection& correction) {
        return curveByCurve([&correction, asORing](const CurvePoints& points, const Progress& progress) {
            return pairCorrelation(correction, points, asORing, progress);
        });
    });
    CurveFunction function{
        asORing ? "O(r)" + analysis.unitSuffix(-2) : "g(r)", statistic, benchmark, {cite::ripley, cite::marcon}};
    function.effect = Effect::Ring;
    function.areaPower = asORing ? 0.5 : 1.5;
    analysis.finish(function);
}

} // namespace

Recipe recipes::pairCorrelation() {
    return {
        .id = "paircorrelation",
        .name = tr("Pair correlation and O-ring"),
        .question = Question::Clustering,
        .tags = tr("g function,pcf,O-ring,Wiegand,Ripley,cluster,radial distribution,neighbourhood density"),
        .answers = tr("At exactly which distances are the points clustered or regular?"),
        .reading =
            tr("g is the density of neighbours at distance r, over what random points would have; 1 is the benchmark. "
               "It is not cumulative: where it falls back to 1 is the size of the clusters. The O-ring statistic is "
               "that density itself, in points per unit of area. Values at distances under the bandwidth are biased."),
        .alternatives =
            tr("Ripley's K needs no bandwidth and is steadier with few points. If density follows a trend, choose g in "
               "Inhomogeneous K."),
        .declare =
            [](Form& form) {
                declareWindowCurves(form);
                form.choice(param::function, tr("Function"), {"g(r)", tr("O-ring")}).advanced();
                declareCorrection(form);
                declareRingWidth(form);
                declareNullModel(form, windowNulls);
                declareNullProcess(form);
                declareReplicates(form);
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
        .run = [](Run& run) { runCurveTool(run, {.analyze = analyzePairCorrelation}); }};
}

} // namespace semis
