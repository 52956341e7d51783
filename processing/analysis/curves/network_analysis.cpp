#include "processing/analysis/curves/network_analysis.h"

#include "core/functions/window/network_k.h"
#include "core/network/junctions.h"
#include "core/support/columns.h"

namespace semis {
namespace {

NamedNull alongLines(Run& run, const PointInput& input) {
    const Point steps = input.recording.lattice.stepsAt(input.bounds().center());
    const auto events = run.compute(
        [&](const Progress& progress) {
            return std::make_shared<const NodeEvents>(*input.network, input.pattern, std::max(steps.x, steps.y),
                                                      progress);
        },
        0.01);
    const PlaceDrawer drawer = [&input, events](TypeId type, std::size_t count, Random& random) {
        std::vector<Point> places =
            events->share() > 0 ? events->draw(type, random) : input.network->draw(count, random);
        for (Point& place : places) place = input.recording.lattice.nearest(place);
        return places;
    };
    NamedNull null =
        NamedNull::only(Null::Positions, independentPlaces(drawer), tr("random positions along the lines"));
    if (events->share() == 0) return null;
    run.note(tr("Events at junctions"),
             tr("%1% of the points lie at nodes of the network, so as many are simulated at nodes, "
                "and those that share a place stay together",
                shown(100 * events->share(), 3)));
    null.positionsName = tr("random positions on the nodes and lines");
    null.fingerprint = "nodes";
    null.keepsStacks = true;
    return null;
}

void chooseNetworkNull(CurveAnalysis& analysis) {
    Run& run = analysis.run;
    const Null asked = windowNulls.chosen(run);
    if (!traitsOf(asked).worksOnNetworks)
        refuse(tr("The null model “%1” needs a plane, so it cannot apply along a network. Choose random positions or "
                  "random labelling.",
                  run.choiceLabel(param::nullModel)));
    if (traitsOf(asked).permutes) return analysis.chooseNull(windowNulls);
    if (analysis.plan.count == 0) return;
    warnOfIdleParameters(run, asked);
    checkSurveyedLines(run, analysis.input);
    analysis.fixNull(alongLines(run, analysis.input));
    if (asked == Null::Automatic) analysis.null.betweenCautions.add({Caution::NoLinkAlongLines});
}

} // namespace

void finishNetworkK(CurveAnalysis& analysis) {
    Run& run = analysis.run;
    if (run.choiceIndex(param::correction) != 0)
        refuse(tr("Along a network, K has its own correction. Leave CORRECTION at its default."));
    if (!analysis.input.network->directedCosts().empty())
        refuse(tr("The correction of network K needs lines that run both ways. Leave DIRECTION_FIELD empty, or use the "
                  "M function."));
    chooseNetworkNull(analysis);
    const auto form = run.choice<KForm>(param::function);
    const QString name =
        form == KForm::Ratio ? "K(r) / r" : (form == KForm::LMinusR ? "K(r) − r" : "K(r)") + analysis.unitSuffix(1);
    CurveFunction function{
        tr("Network %1", name),
        networkKStatistic(*analysis.input.network, DistanceBins(analysis.radii, analysis.input.tolerance),
                          analysis.input.pattern.size(), form),
        everywhere(columnOf(analysis.radii, [form](double radius) { return expressNetworkK(form, radius, radius); })),
        {cite::networkK}};
    function.effect = form == KForm::LMinusR ? Effect::NeighborsFromKMinusR : Effect::Neighbors;
    analysis.finish(function);
}

} // namespace semis
