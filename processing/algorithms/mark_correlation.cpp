#include "core/functions/window/mark_functions.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_tool.h"
#include "processing/analysis/curves/ring_corrections.h"
#include "processing/analysis/nulls/null_process.h"
#include "processing/support/topics.h"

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

const NullMenu markNulls{{Null::Marks, Null::Positions, Null::Thomas, Null::Matern, Null::Strauss}};

/// Each point carries the index of its pair of marks. Points without a mark that their curves need become background.
MarkPairs pairMarks(Run& run, PointInput& input, std::span<const TypePair> curves) {
    Pattern& pattern = input.pattern;
    MarkPairs pairs{input.numbers.at(param::markField), input.numbers.at(param::neighborMarkField)};
    pattern.values.resize(pattern.size());
    std::vector<bool> isCenter(pattern.typeCount);
    std::vector<bool> isNeighbor(pattern.typeCount);
    for (const TypePair curve : curves) isCenter[curve.reference] = isNeighbor[curve.neighbor] = true;
    std::size_t lacking = 0;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        pattern.values[i] = static_cast<double>(i);
        const TypeId type = pattern.types[i];
        if (type < 0 || !((isCenter[type] && !isDefined(pairs.ofCenters[i])) ||
                          (isNeighbor[type] && !isDefined(pairs.ofNeighbors[i]))))
            continue;
        pattern.types[i] = backgroundType;
        ++lacking;
    }
    if (lacking > 0) run.warn(tr("Points left out for lack of a mark: %1.", lacking));

    return pairs;
}

NamedNull markNull(const CurveAnalysis& analysis, Null kind) {
    if (analysis.plan.count > 0) warnOfIdleParameters(analysis.run, kind);
    if (traitsOf(kind).permutes || analysis.plan.count == 0) return NamedNull::only(Null::Marks, randomMarks());
    const NamedNull places = !traitsOf(kind).isProcess
                                 ? NamedNull::only(kind, independentPlaces(surveyedPositions(analysis.input)))
                                 : processNull(analysis.run, kind, analysis.input, analysis.curves);
    NamedNull null = NamedNull::only(kind, withValuesDealt(places.model()), tr("%1 with random marks", nullName(kind)));
    null.fingerprint = places.fingerprint;
    return null;
}

/// `pairs` are those of two marks, or null.
void analyzeMarks(CurveAnalysis& analysis, const MarkPairs* pairs) {
    Run& run = analysis.run;
    const PointInput& input = analysis.input;
    const auto function = run.choice<MarkFunction>(param::function);
    run.note(topic::markField(), run.text(param::markField));
    const Null kind = markNulls.chosen(run);
    analysis.fixNull(markNull(analysis, kind));
    const bool showsPlaces =
        !traitsOf(kind).permutes && (function == MarkFunction::Kmm || function == MarkFunction::LmmMinusR);
    const auto wording = [=](TypePair) {
        return showsPlaces ? Wording{tr("more neighbours, or larger ones, than in the model"),
                                     tr("fewer neighbours, or smaller ones, than in the model")}
                           : markWording(function);
    };
    const TypeSubsets subsets(input.pattern, analysis.curves);
    const std::size_t batchSize =
        !traitsOf(kind).permutes ? 1 : std::min<std::size_t>(patternsPerBatch(4 * input.pattern.size(), 0), 16);
    const auto finish = [&](const Statistic& statistic, const EdgeCorrection& correction) {
        const int exponent = function == MarkFunction::Kmm ? 2 : static_cast<int>(function == MarkFunction::LmmMinusR);
        CurveFunction curves{
            run.choiceLabel(param::function) + analysis.unitSuffix(exponent),
            statistic,
            [&](TypePair curve) {
                return markBenchmark(correction, function, {subsets.centers(curve), subsets.neighbors(curve)}, pairs);
            },
            {cite::marcon},
            wording};
        if (function == MarkFunction::LmmMinusR) curves.pooling = Pooling::SquareOfLMinusR;
        analysis.finish(curves);
    };
    if (function == MarkFunction::Correlation || function == MarkFunction::Variogram) {
        const RingCorrections& corrections = analysis.keep(RingCorrections(analysis));
        return finish(corrections.statistic([&](const EdgeCorrection& correction) {
            return markStatistic(correction, function, batchSize, pairs);
        }),
                      corrections.of(analysis.curves[0]));
    }
    const DistanceKernel kernel = DistanceKernel::within(analysis.radii, input.tolerance);
    const EdgeCorrection& correction =
        analysis.keep(function == MarkFunction::Kcor ? buildCorrection(run, input, Correction::None, kernel)
                                                     : readCorrection(run, input, kernel));
    finish(markStatistic(correction, function, batchSize, pairs), correction);
}

void runMarks(Run& run) {
    const auto function = run.choice<MarkFunction>(param::function);
    const bool hasTwoMarks = run.has(param::neighborMarkField);
    std::map<const PointInput*, MarkPairs> twoMarks;
    const auto prepare = [&](PointInput& input, std::span<const TypePair> curves) {
        for (const auto& [field, marks] : input.numbers) requireVariation(marks, run.text(field));
        if (hasTwoMarks)
            twoMarks[&input] = pairMarks(run, input, curves);
        else
            input.carry(param::markField);
    };
    runCurveTool(run, {.fields = {.first = param::markField,
                                  .second = param::neighborMarkField,
                                  .sign = function == MarkFunction::Kcor || function == MarkFunction::Variogram
                                              ? Sign::Any
                                              : Sign::NotNegative,
                                  .keepsMissing = hasTwoMarks},
                       .prepare = prepare,
                       .analyze = [&](CurveAnalysis& analysis) {
                           analyzeMarks(analysis, hasTwoMarks ? &twoMarks.at(&analysis.input) : nullptr);
                       }});
}

} // namespace

Recipe recipes::markCorrelation() {
    return {
        .id = "markcorrelation",
        .name = tr("Mark correlation"),
        .question = Question::Attraction,
        .tags = tr("marks,size,diameter,competition,Kmm,Kcor,variogram,autocorrelation,Ripley"),
        .answers =
            tr("Does a number carried by the points, such as a tree's diameter, depend on how near they are to each "
               "other?"),
        .reading =
            tr("Kmm and the mark correlation fall below their envelopes when close neighbours are small. "
               "Competition does that, but so does a dense young stand beside an old one, and the test cannot "
               "tell them apart. Kcor is above its envelope, and the variogram below, when neighbours are "
               "alike. The mark correlation is the product of two neighbours' marks over its usual value: at 0.64, "
               "each is about 0.8 of the mean. The test shuffles the marks over the same places. A command that "
               "gives no FUNCTION computes Kmm, while the dialog starts with the mark correlation."),
        .alternatives =
            tr("For categories rather than numbers, use the M function or Ripley's K between types. For values of "
               "zones, use Spatial autocorrelation."),
        .declare =
            [](Form& form) {
                declareWindowCurves(form);
                form.entry(param::windowSurveyed).advanced();
                form.field(param::markField, tr("Mark field"))
                    .help(tr("A number that each point carries, such as a diameter or a price."));
                form.choice(param::function, tr("Function"),
                            {"Kmm(r)", "Lmm(r) − r", "Kcor(r)", tr("Mark correlation"), tr("Mark variogram")})
                    .inDialog(static_cast<int>(MarkFunction::Correlation))
                    .help(
                        tr("Take the mark correlation to ask whether neighbours are small or large, and the variogram "
                           "to ask whether they are alike. Both look at each distance apart. Kmm, Lmm and Kcor add up "
                           "all the shorter distances, so they stay away from chance beyond the reach of the effect."));
                declareCorrection(form);
                declareRingWidth(form);
                form.field(param::neighborMarkField, tr("Mark field of the neighbours"))
                    .since(Release::Second)
                    .help(tr(
                        "To relate two marks, such as the growth of seedlings to the size of the adults around them."));
                markNulls.declare(form)
                    .since(Release::Second)
                    .advanced()
                    .help(tr("All but the first draw new places too, and deal the marks to them at random."));
                declareNullProcess(form);
                declareReplicates(form);
                form.entry(param::replicateField).advanced();
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
        .run = runMarks};
}

} // namespace semis
