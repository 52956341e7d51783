#include "core/functions/mark_functions.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/ring_corrections.h"

namespace semis {
namespace {

Wording markWording(MarkFunction function) {
    if (function == MarkFunction::Variogram)
        return {tr("neighbours' marks more different than by chance"),
                tr("neighbours' marks more alike than by chance")};
    if (function == MarkFunction::Kcor)
        return {tr("neighbours' marks more alike than by chance"),
                tr("neighbours' marks more different than by chance")};
    return {tr("neighbours' marks larger than by chance"), tr("neighbours' marks smaller than by chance")};
}

void runMarks(Run& run) {
    const auto function = run.choice<MarkFunction>("FUNCTION");
    const PointInput input(run, {"MARK_FIELD", function == MarkFunction::Kcor || function == MarkFunction::Variogram
                                                   ? Sign::Any
                                                   : Sign::NotNegative});
    requireVariation(input.pattern.values, run.text("MARK_FIELD"));
    CurveAnalysis analysis(run, input, chooseCurves(run, input), usualReach(input));
    analysis.fixNull(NamedNull::only(Null::Labelling, randomMarks(), tr("permuted marks")));
    const TypeSubsets subsets(input.pattern, analysis.curves);
    const std::size_t batchSize = std::min<std::size_t>(patternsPerBatch(4 * input.pattern.size(), 0), 16);
    const auto finish = [&](const Statistic& statistic, const EdgeCorrection& correction) {
        const int exponent = function == MarkFunction::Kmm ? 2 : static_cast<int>(function == MarkFunction::LmmMinusR);
        analysis.finish(
            {run.choiceLabel("FUNCTION") + analysis.unitSuffix(exponent),
             statistic,
             [&](TypePair curve) {
                 return markBenchmark(correction, function, {subsets.centers(curve), subsets.neighbors(curve)});
             },
             {cite::marcon},
             [&](TypePair) { return markWording(function); }});
    };
    if (function == MarkFunction::Correlation || function == MarkFunction::Variogram) {
        const RingCorrections corrections(analysis);
        return finish(corrections.statistic([&](const EdgeCorrection& correction) {
            return markStatistic(correction, function, batchSize);
        }),
                      corrections.of(analysis.curves[0]));
    }
    const DistanceKernel kernel = DistanceKernel::within(analysis.radii, input.tolerance);
    const EdgeCorrection correction = function == MarkFunction::Kcor
                                          ? buildCorrection(run, input, Correction::None, kernel)
                                          : readCorrection(run, input, kernel);
    finish(markStatistic(correction, function, batchSize), correction);
}

} // namespace

Recipe recipes::markCorrelation() {
    return {"markcorrelation",
            tr("Mark correlation"),
            Question::Attraction,
            tr("marks,size,diameter,competition,Kmm,Kcor,variogram,autocorrelation,Ripley"),
            tr("Does a number carried by the points, such as a tree's diameter, depend on how near they are to each "
               "other?"),
            tr("Kmm and the mark correlation fall below their envelopes when close neighbours are small, as under "
               "competition. Kcor is above its envelope, and the variogram below, when neighbours are alike. The test "
               "permutes the marks over the same places, so read the curve against the envelope: the benchmark of Kmm "
               "also supposes random places."),
            tr("For categories rather than numbers, use the M function or Ripley's K between types. For values of "
               "zones, use Spatial autocorrelation."),
            [](Form& form) {
                declareTopographic(form);
                form.field("MARK_FIELD", tr("Mark field"));
                form.choice("FUNCTION", tr("Function"),
                            {"Kmm(r)", "Lmm(r) − r", "Kcor(r)", tr("Mark correlation"), tr("Mark variogram")});
                declareCorrection(form);
                declareRingWidth(form);
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
            runMarks};
}

} // namespace semis
