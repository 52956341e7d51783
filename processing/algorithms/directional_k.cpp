#include "core/functions/window/directional_k.h"

#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_tool.h"
#include "processing/analysis/curves/window_curves.h"
#include "processing/analysis/nulls/null_process.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

void analyzeDirections(CurveAnalysis& analysis) {
    Run& run = analysis.run;
    const PointInput& input = analysis.input;

    analysis.chooseNull(windowNulls);
    const std::size_t sectors = run.count(param::sectors, limits::sectors);
    run.note(topic::sectors(),
             tr("%1 of %2°, clockwise from north", sectors, shown(360.0 / static_cast<double>(sectors), 4)));
    const EdgeCorrection& correction = analysis.keep(
        buildCorrection(run, input, Correction::Translation, DistanceKernel::within(analysis.radii, input.tolerance)));
    const auto form = run.choice<KForm>(param::function);
    CurveFunction function = kFunction(analysis, correction, form, directionalKStatistic(correction, sectors, form));
    function.sectors = static_cast<int>(sectors);
    analysis.finish(function);
}

} // namespace

Recipe recipes::directionalK() {
    return {.id = "directionalk",
            .name = tr("Directional K"),
            .question = Question::Clustering,
            .tags = tr("Ripley,anisotropy,direction,bearing,sector,rows,wind,cluster"),
            .answers = tr("Do the points line up or cluster along some directions more than others?"),
            .reading = tr(
                "K is computed apart for each sector of bearing, the first starting at north and going clockwise. "
                "Sectors whose curves differ show anisotropy; each is tested against the null model, not against the "
                "others. Within one type, opposite sectors are equal. Four sectors cannot tell north-south from "
                "east-west: take 8 or more for that."),
            .alternatives = tr("If direction does not matter, Ripley's K has more power."),
            .declare =
                [](Form& form) {
                    declareWindowCurves(form);
                    form.integer(param::sectors, tr("Number of sectors"), 4, 1).inDialog(8);
                    form.choice(param::function, tr("Function"), kForms()).advanced();
                    declareNullModel(form, windowNulls);
                    declareNullProcess(form);
                    declareReplicates(form);
                    form.entry(param::replicateField).advanced();
                    declareCurveTest(form);
                    declareCurveOutputs(form);
                },
            .run = [](Run& run) { runCurveTool(run, {.analyze = analyzeDirections}); }};
}

} // namespace semis
