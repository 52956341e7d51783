#include "core/functions/relative/m_function.h"

#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_tool.h"
#include "processing/analysis/curves/relative_curves.h"

namespace semis {
namespace {

void analyzeM(CurveAnalysis& analysis) {
    Run& run = analysis.run;
    const PointInput& input = analysis.input;

    analysis.chooseNull(relativeNulls);
    analysis.finish(
        relativeFunction(analysis, "M(r)",
                         mStatistic(input.space, input.pattern, DistanceBins(analysis.radii, input.tolerance),
                                    run.flag(param::caseControl))));
}

} // namespace

Recipe recipes::mFunction() {
    return {
        .id = "mfunction",
        .name = tr("M function"),
        .question = Question::Attraction,
        .tags = tr("network,street,road,travel "
                   "time,Marcon,Puech,agglomeration,concentration,cluster,co-location,case-control,relative,location "
                   "quotient,firms"),
        .answers =
            tr("Does a type gather more than the points as a whole, and at what distances? Does it attract another "
               "type? Are cases more concentrated than controls?"),
        .reading =
            tr("M is the share of a type among the neighbours within r, over its share of all the points. M = 2 means "
               "twice the expected share, and 1 is the benchmark. Above the global envelope the type is concentrated, "
               "and below it dispersed. M needs no window, and the input must hold all the points, not only the type "
               "under study."),
        .alternatives =
            tr("Use Ripley's K to compare points with empty, even space; the m function to isolate single distances; "
               "Kd for absolute concentration; and Local M to map the clusters."),
        .declare =
            [](Form& form) {
                declareRelative(form);
                declareCaseControl(form);
                declareDistances(form);
                declareNullModel(form, relativeNulls);
                declareReplicates(form);
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
        .run =
            [](Run& run) {
                runCurveTool(run, {.setting = Setting::Space, .curves = chooseRelativeCurves, .analyze = analyzeM});
            }};
}

} // namespace semis
