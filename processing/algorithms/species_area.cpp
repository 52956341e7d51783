#include "core/functions/community/species_area.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/window_curves.h"
#include "processing/analysis/nulls/fitted_models.h"

namespace semis {
namespace {

const NullMenu speciesAreaNulls{{Null::Thomas, Null::Positions, Null::Labelling}};

void runSpeciesArea(Run& run) {
    const PointInput input(run, Setting::Window);
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    CurveAnalysis analysis(run, input, {TypePair()}, usualReach(input));
    const Null kind = speciesAreaNulls.chosen(run);
    std::vector<bool> isPresent(counts.size());
    for (std::size_t type = 0; type < counts.size(); ++type) isPresent[type] = counts[type] > 0;
    run.setNumber("RICHNESS", static_cast<double>(std::count(isPresent.begin(), isPresent.end(), true)));

    NullModel model =
        kind == Null::Labelling ? randomLabelling() : ofEveryType(independentPlaces(surveyedPositions(input)));
    if (run.wants(param::outputParameters) || (kind == Null::Thomas && analysis.plan.count > 0)) {
        const FittedClusters fitted = fitEveryType(run, input, isPresent);
        std::map<TypeId, ClusterFit> fits;
        for (const TypePair type : everyType(input.pattern)) fits[type.reference] = fitted.fits()[type.reference];
        writeClusterFits(run, input, fits);
        if (kind == Null::Thomas)
            model = ofEveryType(independentProcesses(
                input.recording.round(slidingRareTypes(input, drawerOfClusters(fitted)), input.window())));
    }
    analysis.fixNull(NamedNull::only(kind, model));
    const Statistic statistic = run.compute(
        [&](const Progress&) {
            return speciesAreaStatistic(input.window(), DistanceBins(analysis.radii, input.tolerance));
        },
        0.01);
    CurveFunction function{tr("Types in a disc"),
                           statistic,
                           everywhere(randomSpeciesArea(counts, input.window().area(), analysis.radii)),
                           {cite::plotkin},
                           [](TypePair) {
                               return Wording{tr("more types in a disc than in the null model"),
                                              tr("fewer types in a disc than in the null model")};
                           }};
    function.isOfAllTypes = function.layout.listsAreas = true;
    analysis.finish(function);
}

} // namespace

Recipe recipes::speciesArea() {
    return {
        .id = "speciesarea",
        .name = tr("Species-area curve"),
        .question = Question::Communities,
        .tags = tr("richness,species,area,SAR,Plotkin,Coleman,biodiversity,community,accumulation"),
        .answers = tr("How many species does a disc of each size hold, and does their clustering explain it?"),
        .reading = tr(
            "The curve is the mean number of types in the discs that fit in the window. The column theo is what random "
            "points would give, and clustering lowers the curve. By default the envelope draws each type from its own "
            "fitted "
            "clusters: a curve that leaves it shows that types also attract or avoid each other, or share habitats."),
        .alternatives = tr("For plots or zones in place of mapped points, use Diversity and its partition."),
        .declare =
            [](Form& form) {
                declareWindowCurves(form, TypeUse::Community, 20);
                speciesAreaNulls.declare(form);
                declareCurveTest(form);
                declareCurveOutputs(form);
                form.sink(param::outputParameters, tr("Fitted parameters")).optional();
                form.result("RICHNESS", tr("Number of types"));
            },
        .run = runSpeciesArea};
}

} // namespace semis
