#include "core/functions/window/d_function.h"

#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/curve_tool.h"
#include "processing/analysis/curves/relative_curves.h"
#include "processing/analysis/curves/window_curves.h"

namespace semis {
namespace {

void analyzeD(CurveAnalysis& analysis) {
    Run& run = analysis.run;
    const PointInput& input = analysis.input;

    analysis.fixNull(NamedNull::only(Null::Labelling, caseControlLabelling()));
    const EdgeCorrection& correction =
        analysis.keep(readCorrection(run, input, DistanceKernel::within(analysis.radii, input.tolerance)));
    const auto form = run.choice<DForm>(param::function);
    const Statistic statistic = run.compute(
        [&](const Progress& progress) {
            return dStatistic(correction, form, input.pattern, analysis.curves, progress);
        },
        0.05);
    CurveFunction function{run.choiceLabel(param::function) + analysis.unitSuffix(form == DForm::Standardized ? 0 : 2),
                           statistic,
                           everywhere(std::vector<double>(analysis.radii.size())),
                           {cite::diggleChetwynd},
                           caseControlWording};
    function.isCaseControl = true;
    analysis.finish(function);
}

} // namespace

Recipe recipes::dFunction() {
    return {
        .id = "dfunction",
        .name = tr("D function (cases and controls)"),
        .question = Question::Attraction,
        .tags = tr("Diggle,Chetwynd,case-control,epidemiology,disease,cluster,Ripley,K difference"),
        .answers = tr("Are the cases more clustered than the controls, and at what distances?"),
        .reading =
            tr("D is the K of the cases minus that of the controls; 0 is the benchmark. Intertype D subtracts the K of "
               "controls around cases instead. Standardised D is in standard deviations. The test shuffles the labels "
               "among the cases and controls."),
        .alternatives = tr("The M function with cases and controls needs no window, takes weights and gives a ratio. "
                           "Cuzick-Edwards adapts to a density that varies widely."),
        .declare =
            [](Form& form) {
                declareWindowCurves(form, TypeUse::CaseControl);
                form.choice(param::function, tr("Function"), {"D(r)", tr("Intertype D(r)"), tr("Standardised D(r)")});
                declareCorrection(form);
                declareReplicates(form);
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
        .run =
            [](Run& run) {
                runCurveTool(
                    run, {.curves = [](Run& own, const PointInput& input) { return chooseCurves(own, input, true); },
                          .analyze = analyzeD});
            }};
}

} // namespace semis
