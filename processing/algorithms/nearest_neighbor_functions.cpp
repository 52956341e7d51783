#include "core/functions/window/nearest_neighbors.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_tool.h"
#include "processing/analysis/curves/window_curves.h"
#include "processing/analysis/nulls/null_process.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

double intensityOf(const PointInput& input, std::span<const std::size_t> counts, TypePair curve) {
    return static_cast<double>(counts[curve.neighbor]) / input.window().area();
}

/// Where F reaches 95% under randomness.
double nearestReach(const PointInput& input, std::span<const TypePair> curves) {
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    double mean = 0;
    for (const TypePair curve : curves) mean += intensityOf(input, counts, curve) / static_cast<double>(curves.size());
    return std::min(usualReach(input), roundedDown(std::sqrt(std::log(20) / (pi * mean))));
}

void analyzeNearest(CurveAnalysis& analysis) {
    Run& run = analysis.run;
    const PointInput& input = analysis.input;
    const std::vector<std::size_t> counts = input.pattern.countsByType();
    analysis.chooseNull(windowNulls, {.wrapping = Wrapping::InRectangles});
    const auto function = run.choice<NearestFunction>(param::function);
    const bool borderCorrected = run.choiceIndex(param::correction) == 0;
    run.note(topic::edgeCorrection(), run.choiceLabel(param::correction));
    const Statistic statistic = run.compute(
        [&](const Progress&) {
            return nearestNeighborStatistic(input.window(), DistanceBins(analysis.radii, input.tolerance), function,
                                            borderCorrected);
        },
        0.01);
    analysis.finish({run.choiceLabel(param::function),
                     statistic,
                     [&](TypePair curve) {
                         return nearestNeighborBenchmark(function, analysis.radii, intensityOf(input, counts, curve));
                     },
                     {cite::handbook},
                     [&](TypePair curve) {
                         const Wording words = neighborWording(analysis.null.kindOf(curve),
                                                               function == NearestFunction::F ? TypePair() : curve);
                         return function == NearestFunction::G ? words : Wording{words.below, words.above};
                     }});
}

} // namespace

Recipe recipes::nearestNeighborFunctions() {
    return {
        .id = "nearestneighborfunctions",
        .name = tr("Nearest-neighbour functions G, F and J"),
        .question = Question::Clustering,
        .tags = tr("nearest neighbour,nearest neighbor,empty space,gaps,spacing,cluster,Diggle"),
        .answers = tr("How close is each point's nearest neighbour, and how large are the gaps between the points?"),
        .reading =
            tr("G is the share of points whose nearest neighbour is within r, and F the same share among all the "
               "places of the window. J is (1 − G) / (1 − F). Clustering raises G, and lowers F and J."),
        .alternatives =
            tr("These functions see only the shortest distances. Use Ripley's K for larger ones, and Clark-Evans for a "
               "single number."),
        .declare =
            [](Form& form) {
                declareWindowCurves(form);
                form.choice(param::function, tr("Function"), {"G(r)", "F(r)", "J(r)"});
                form.choice(param::correction, tr("Edge correction"), {tr("Border"), tr("None")}).advanced();
                declareNullModel(form, windowNulls);
                declareNullProcess(form);
                declareReplicates(form);
                form.entry(param::replicateField).advanced();
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
        .run = [](Run& run) { runCurveTool(run, {.reach = nearestReach, .analyze = analyzeNearest}); }};
}

} // namespace semis
