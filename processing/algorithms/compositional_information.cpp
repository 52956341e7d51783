#include "core/functions/community/compositional_information.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/window_curves.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

const NullMenu informationNulls{{Null::Positions, Null::Labelling}};

void runInformation(Run& run) {
    const PointInput input(run, Setting::Window);
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    if (*std::max_element(counts.begin(), counts.end()) == 0 || input.pattern.size() < 2)
        refuseScarce(tr("Too few points: the layer “%1” has %2 to analyse, and at least %3 are needed.",
                        input.table.name(), input.pattern.size(), 2));
    const double flipping = CompositionalInformation::evenOddsRadius(counts, input.window().area());
    CurveAnalysis analysis(run, input, {TypePair()}, std::min(usualReach(input), roundedDown(flipping)));
    if (analysis.radii.back() > flipping * (1 + 1e-5))
        run.caution({Caution::FlippedReading, withUnit(flipping, input.plane.unit)},
                    tr("Beyond %1, the commonest type is more likely to be near a point than not, so its absence "
                       "becomes the surprise and the curve reads the other way.",
                       withUnit(flipping, input.plane.unit)));
    const Null kind = informationNulls.chosen(run);
    analysis.fixNull(NamedNull::only(
        kind, traitsOf(kind).permutes ? randomLabelling() : ofEveryType(independentPlaces(surveyedPositions(input)))));
    run.note(topic::edgeCorrection(), run.choiceLabel(param::correction));
    const CompositionalInformation information(input.window(), DistanceBins(analysis.radii, input.tolerance), counts,
                                               run.choiceIndex(param::correction) == 0);
    const bool asGap = run.choiceIndex(param::function) == 0;
    CurveFunction function{run.choiceLabel(param::function),
                           information.statistic(asGap),
                           everywhere(asGap ? std::vector<double>(analysis.radii.size())
                                            : run.compute(
                                                  [&](const Progress& progress) {
                                                      return information.of(input.pattern, progress).expected;
                                                  },
                                                  0.01)),
                           {cite::podani},
                           [](TypePair) {
                               return Wording{tr("more surprising neighbourhoods than by chance"),
                                              tr("less surprising neighbourhoods than by chance")};
                           }};
    function.isOfAllTypes = true;
    analysis.finish(function);
}

} // namespace

Recipe recipes::compositionalInformation() {
    return {
        .id = "compositionalinformation",
        .name = tr("Compositional information"),
        .question = Question::Communities,
        .tags = tr("Podani,Czárán,MCI,entropy,species,community,mixture,segregation,association"),
        .answers = tr(
            "Are the sets of species around the points more, or less, surprising than if all were placed at random?"),
        .reading = tr(
            "The curve is the mean information in the presence or absence of each type within r of a point, less its "
            "expectation. At short distances it rises when points have many types nearby, and falls when they have "
            "few. "
            "It is hard to interpret, since it mixes each type's own clustering with the links between types."),
        .alternatives =
            tr("To tell those apart, use Ripley's K on each type and then between two, or the Species-area curve."),
        .declare =
            [](Form& form) {
                declareWindowCurves(form, TypeUse::Community, 20);
                form.choice(param::function, tr("Function"), {"ΔMCI(r)", "MCI(r)"}).advanced();
                form.choice(param::correction, tr("Edge correction"),
                            {tr("Area of the disc in the window"), tr("None")})
                    .advanced();
                informationNulls.declare(form);
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
        .run = runInformation};
}

} // namespace semis
