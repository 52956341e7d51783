#include "core/functions/local/local_m.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/relative_curves.h"
#include "processing/analysis/maps/local_analysis.h"

namespace semis {
namespace {

void runLocalM(Run& run) {
    const PointInput input(run, Setting::Space, {}, PointInput::Rows::Keep);
    const LocalAnalysis analysis(run, input, chooseRelativeCurves(run, input), relativeNulls);
    const DistanceBins bins({analysis.distance}, input.tolerance);
    const bool caseControl = run.flag(param::caseControl);
    const Null kind = analysis.null.kindOf(analysis.curves.back());
    const Shuffle withoutHolding = kind == Null::Labelling ? Shuffle::Types : Shuffle::TypesAndWeights;
    const Shuffle shuffle = kind == Null::Independence ? Shuffle::OtherPoints : withoutHolding;
    analysis.finish("M", "×", 1, run.compute([&](const Progress& progress) {
        return localM(*input.space, input.pattern, analysis.curves, caseControl, bins, shuffle, analysis.plan,
                      progress);
    }));
}

} // namespace

Recipe recipes::localM() {
    return {
        .id = "localm",
        .name = tr("Local M"),
        .question = Question::Location,
        .tags = tr("network,street,road,travel time,Marcon,Puech,agglomeration,hot "
                   "spot,hotspot,cluster,map,co-location,location quotient,LISA"),
        .answers = tr("Around which points is a type more frequent than it is overall?"),
        .reading =
            tr("Each point gets the share of the type among its neighbours, over the overall share: red above 1, blue "
               "below, and NULL without neighbours. Its two-sided p-value holds that point and shuffles the others. "
               "Among many points some p-values are small by chance, so rely on the adjusted one: the points that pass "
               "it are drawn larger."),
        .alternatives =
            tr("Run the M function first, to choose the distance. To compare points with empty space, use Local K."),
        .declare =
            [](Form& form) {
                declareRelative(form);
                declareCaseControl(form);
                declareLocalDistance(form);
                declareNullModel(form, relativeNulls);
                declareLocalOutputs(form);
            },
        .run = runLocalM};
}

} // namespace semis
