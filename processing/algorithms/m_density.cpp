#include "core/functions/relative/m_density.h"

#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_tool.h"
#include "processing/analysis/curves/relative_curves.h"

namespace semis {
namespace {

void analyzeDensity(CurveAnalysis& analysis) {
    analysis.chooseNull(relativeNulls);
    analysis.finish(relativeFunction(
        analysis, "m(r)", mDensityStatistic(readSmoothing(analysis), analysis.run.flag(param::caseControl))));
}

} // namespace

Recipe recipes::mDensity() {
    return {
        .id = "mdensity",
        .name = tr("m function (density)"),
        .question = Question::Attraction,
        .tags =
            tr("network,street,road,travel "
               "time,Marcon,Puech,Lang,agglomeration,concentration,cluster,co-location,case-control,relative,density"),
        .answers = tr("At exactly which distances does a type gather more than the points as a whole?"),
        .reading = tr(
            "m is the share of a type among the neighbours at about distance r, over its share of all the points; 1 is "
            "the benchmark. Unlike M it is not cumulative, so a second peak shows the distance between clusters. A "
            "narrower bandwidth gives more detail and more noise."),
        .alternatives =
            tr("Use the M function to measure the concentration up to a distance, and Kd for absolute concentration."),
        .declare =
            [](Form& form) {
                declareRelative(form);
                declareCaseControl(form);
                declareDistances(form);
                declareSmoothing(form);
                declareNullModel(form, relativeNulls);
                declareReplicates(form);
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
        .run =
            [](Run& run) {
                runCurveTool(run,
                             {.setting = Setting::Space, .curves = chooseRelativeCurves, .analyze = analyzeDensity});
            }};
}

} // namespace semis
