#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_tool.h"
#include "processing/analysis/curves/large_sample.h"
#include "processing/analysis/curves/network_analysis.h"
#include "processing/analysis/curves/window_curves.h"
#include "processing/analysis/nulls/null_process.h"
#include "processing/input/travel/network_input.h"

namespace semis {
namespace {

void analyzeK(CurveAnalysis& analysis) {
    Run& run = analysis.run;
    const PointInput& input = analysis.input;
    if (input.network) return finishNetworkK(analysis);
    analysis.chooseNull(windowNulls);
    const EdgeCorrection& correction =
        analysis.keep(readCorrection(run, input, DistanceKernel::within(analysis.radii, input.tolerance)));
    const auto form = run.choice<KForm>(param::function);
    useLimitLaw(analysis, correction, form);
    analysis.finish(kFunction(analysis, correction, form, kStatistic(correction, form)));
}

} // namespace

Recipe recipes::ripleyK() {
    return {
        .id = "ripleyk",
        .name = tr("Ripley's K and L"),
        .question = Question::Clustering,
        .tags = tr("network,street,road,travel "
                   "time,Ripley,Besag,cluster,clustering,aggregation,regular,dispersion,point pattern,envelope,cross "
                   "K,multi-distance"),
        .answers =
            tr("Are the points clustered or regular, at what distances, and is it significant? Do two types attract or "
               "repel each other?"),
        .reading =
            tr("K counts the neighbours within each distance r, against the same number of points spread at random "
               "over the window. Above the global envelope the points are clustered, and below it they are regular. K "
               "is cumulative, so a departure carries over to larger distances."),
        .alternatives =
            tr("K takes the window to be equally suitable everywhere. If density follows a trend, use Inhomogeneous K; "
               "if space is uneven, as for firms or cases, use the M function. The pair correlation isolates single "
               "distances, and the analytical test of K needs no simulation."),
        .declare =
            [](Form& form) {
                declareWindowCurves(form);
                form.choice(param::function, tr("Function"), kForms()).advanced();
                declareCorrection(form);
                declareNullModel(form, windowNulls, false, Release::First);
                declareNullProcess(form);
                declareNetwork(form);
                declareReplicates(form);
                declareCurveTest(form);
                declareLargeSample(form);
                declareCurveOutputs(form);
            },
        .run = [](Run& run) { runCurveTool(run, {.analyze = analyzeK}); }};
}

} // namespace semis
