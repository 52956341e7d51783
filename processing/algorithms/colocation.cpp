#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/relative_curves.h"

namespace semis {
namespace {

/// A type that is not named stands for every type, and the test of a pair serves it both ways round.
std::vector<TypePair> choosePairs(Run& run, const PointInput& input) {
    std::vector<TypePair> pairs = choosePairsOfTypes(run, input);
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    if (std::all_of(pairs.begin(), pairs.end(), [&](TypePair pair) {
            return counts[pair.reference] + counts[pair.neighbor] == input.pattern.size();
        }))
        refuseScarce(
            tr("Co-location compares two types with the other points, and there are none. Add them, such as the "
               "firms of every sector, or use Ripley's K between the two types, with a window."));
    return pairs;
}

void runColocation(Run& run) {
    const PointInput input(run, Setting::Space);
    CurveAnalysis analysis(run, input, choosePairs(run, input), usualReach(input));
    analysis.fixNull(NamedNull::only(Null::Tour, {}));
    const CurveFunction function{.name = "Q(r)",
                                 .benchmark = everywhere(std::vector<double>(analysis.radii.size(), 1)),
                                 .layout = {.testsBothWays = true},
                                 .effect = Effect::Exposure};

    CurveSet set = analysis.describe(function);
    CurveChecks checks(run, input, analysis.curves, set);
    checks.addColocation();
    analysis.finish(function, set, checks);
}

} // namespace

Recipe recipes::colocation() {
    return {
        .id = "colocation",
        .name = tr("Co-location of two types"),
        .question = Question::Attraction,
        .tags = tr("network,street,road,travel "
                   "time,co-agglomeration,coagglomeration,colocation,attraction,repulsion,association,pairs,sectors,"
                   "species,firms"),
        .answers = tr(
            "Do two types lie nearer each other than the other points do, beyond what the clusters of each would give "
            "by chance?"),
        .reading = tr(
            "Q asks whether the points of one type have more of the other type around them than the remaining points "
            "do. It is above 1 if so, and under 1 if they have fewer. The test moves one type, with its clusters kept "
            "whole, over the places of the remaining points. So it needs no window, but the input must hold points of "
            "other types too. Two types that are both more urban than the rest count as near. The test "
            "is Semis's own: its level was measured, and is not proved. With no type named, it takes every pair."),
        .alternatives = tr(
            "With a window of even ground, Ripley's K between two types has a little more power. The M function gives "
            "the share of one type among the neighbours of the other, and consults this test."),
        .declare =
            [](Form& form) {
                declareRelative(form, TypeUse::Pairs);
                declareDistances(form);
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
        .run = runColocation};
}

} // namespace semis
