#include "processing/analysis/network_analysis.h"

#include "core/functions/network_k.h"
#include "core/support/columns.h"
#include "processing/analysis/null_process.h"

namespace semis {
namespace {

/// Random points would spread over lines that were never surveyed.
void checkSurveyedLines(Run& run, const PointInput& input) {
    const Network& network = *input.network;
    const Box spanned = Box::around(input.places()).grown(network.medianLength());
    double outside = 0;
    for (std::uint32_t i = 0; i < network.segments().size(); ++i)
        outside += spanned.squaredDistanceTo(network.pointAt({i, 0.5})) > 0
                       ? network.segments()[i].length / network.length()
                       : 0;
    if (!input.studyWindow && outside > 0.05 + 10 / static_cast<double>(input.pattern.size()))
        run.caution(tr("the network reaches far beyond the points"),
                    tr("%1% of the network lies beyond the extent of the points. If those lines were not surveyed, the "
                       "points will look clustered: give the surveyed area as WINDOW.",
                       shown(100 * outside, 2)));
}

NamedNull networkNull(CurveAnalysis& analysis) {
    Run& run = analysis.run;
    const Null asked = topographicNulls.at(run.choiceIndex("NULL_MODEL"));
    if (asked == Null::Labelling)
        return chooseNull(run, topographicNulls, analysis.input, analysis.curves,
                          analysis.plan.count > 0 ? NullUse::Curves : NullUse::None);
    if (asked != Null::Positions && asked != Null::Automatic)
        refuse(tr("The null model “%1” needs a plane, so it cannot apply along a network. Choose random positions or "
                  "random labelling.",
                  run.choiceLabel("NULL_MODEL")));
    if (analysis.plan.count > 0) {
        warnOfIdleParameters(run, asked);
        warnOfDuplicates(run, analysis.input, analysis.curves);
        checkSurveyedLines(run, analysis.input);
    }
    const PlaceDrawer alongLines = [network = analysis.input.network, lattice = analysis.input.survey.lattice](
                                       TypeId, std::size_t count, Random& random) {
        std::vector<Point> places = network->draw(count, random);
        for (Point& place : places) place = lattice.nearest(place);
        return places;
    };
    return NamedNull::only(Null::Positions, independentPlaces(alongLines), tr("random positions along the lines"));
}

} // namespace

void finishNetworkK(CurveAnalysis& analysis) {
    Run& run = analysis.run;
    if (run.choiceIndex("CORRECTION") != 0)
        refuse(tr("Along a network, K has its own correction. Leave CORRECTION at its default."));
    analysis.fixNull(networkNull(analysis));
    const auto form = run.choice<KForm>("FUNCTION");
    const QString name =
        form == KForm::Ratio ? "K(r) / r" : (form == KForm::LMinusR ? "K(r) − r" : "K(r)") + analysis.unitSuffix(1);
    CurveFunction function{
        tr("Network %1", name),
        networkKStatistic(*analysis.input.network, DistanceBins(analysis.radii, analysis.input.tolerance), form),
        everywhere(columnOf(analysis.radii, [form](double radius) { return expressNetworkK(form, radius, radius); })),
        {cite::networkK}};
    function.effect = form == KForm::LMinusR ? Effect::NeighborsFromKMinusR : Effect::Neighbors;
    analysis.finish(function);
}

} // namespace semis
