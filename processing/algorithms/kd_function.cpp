#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_tool.h"
#include "processing/analysis/curves/relative_curves.h"

namespace semis {
namespace {

void analyzeKd(CurveAnalysis& analysis) {
    Run& run = analysis.run;
    const PointInput& input = analysis.input;

    if (!input.hasTypes() && analysis.plan.count > 0) {
        run.warn(tr("Kd is tested by shuffling types, and no TYPE_FIELD was given, so no test was made."));
        analysis.plan.count = 0;
    }
    analysis.chooseNull(relativeNulls);
    const bool cumulative = run.flag(param::cumulative);
    CurveFunction function{cumulative ? tr("Cumulative Kd(r)") : "Kd(r)" + analysis.unitSuffix(-1),
                           kdStatistic(readSmoothing(analysis), cumulative),
                           {},
                           {cite::durantonOverman, cite::handbook}};
    function.wording = [&](TypePair curve) {
        return curve.isIntratype() ? Wording{tr("localised"), tr("dispersed")}
                                   : neighborWording(analysis.null.between, curve);
    };
    function.effect = cumulative ? Effect::Neighbors : Effect::Ring;
    function.layout.ranksByExcess = true;
    analysis.finish(function);
}

} // namespace

Recipe recipes::kdFunction() {
    return {
        .id = "kdfunction",
        .name = tr("Kd function"),
        .question = Question::Attraction,
        .tags =
            tr("network,street,road,travel "
               "time,Duranton,Overman,agglomeration,localisation,localization,industry,sector,firms,K-density,cluster"),
        .answers = tr("Is a sector localised, at what distances, and which sectors are the most so?"),
        .reading = tr(
            "Kd is the density of the distances between the points of a type. It has no fixed benchmark: read it "
            "against the envelope, which shows the same number of points placed on the locations of all types. Above "
            "the global envelope the type is localised. With every type at once, the table of tests ranks them by "
            "their "
            "excess. Since Kd is a density, a surplus at short distances forces a deficit at long ones."),
        .alternatives =
            tr("The M function and the m function give a ratio that can be read by itself and compared between types."),
        .declare =
            [](Form& form) {
                declareRelative(form, TypeUse::Optional);
                declareDistances(form);
                declareSmoothing(form);
                form.flag(param::cumulative, tr("Cumulative")).advanced();
                declareNullModel(form, relativeNulls);
                declareReplicates(form);
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
        .run = [](Run& run) { runCurveTool(run, {.setting = Setting::Space, .analyze = analyzeKd}); }};
}

} // namespace semis
