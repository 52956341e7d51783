#include "core/fitting/interaction_errors.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/window_curves.h"
#include "processing/analysis/nulls/fitted_models.h"
#include "processing/analysis/nulls/null_process.h"
#include "processing/input/parameters/step_model.h"
#include "processing/output/table_writer.h"

namespace semis {
namespace {

void describeInteraction(CurveAnalysis& analysis, TypeId type, const InteractionFit& fit, TableWriter& writer) {
    Run& run = analysis.run;
    const PointInput& input = analysis.input;
    const Curve curve{input.typeName(type)};
    if (fit.outcome != InteractionFit::Outcome::Converged) return writer.add({curve.reference, "beta"});
    const std::vector<ParameterSpread> spreads = run.compute(
        [&](const Progress& progress) {
            return refitSimulations(input.window(), fit, input.pattern.countsByType()[type], type, analysis.plan,
                                    progress);
        },
        0.4 / static_cast<double>(analysis.curves.size()));
    for (std::size_t i = 0; i < spreads.size(); ++i)
        writer.add({curve.reference, i == 0 ? QString("beta") : "gamma" + QString::number(i),
                    i == 0 ? undefined : fit.model.radii[i - 1], i == 0 ? fit.activity : fit.model.factors[i - 1],
                    spreads[i].deviation, spreads[i].bounds.low, spreads[i].bounds.high});
    if (analysis.curves.size() <= mostPanels)
        analysis.report.finding(
            curve.named(tr("Fitted model: an activity of %1, and %2.", perArea(fit.activity, input.plane.unit),
                           shownSteps(fit.model, input.plane.unit))));
    if (analysis.curves.size() > 1) return;
    run.setNumber("BETA", fit.activity);
    run.setNumber("GAMMA", fit.model.factors[0]);
    run.setNumber("RADIUS", fit.model.radii[0]);
    run.setNumber("LOG_PSEUDOLIKELIHOOD", fit.logPseudolikelihood);
}

void runInteractionFit(Run& run) {
    const PointInput input(run, Setting::Window);
    CurveAnalysis analysis(run, input, chooseCurves(run, input), usualReach(input));
    const std::vector<double> radii = readStepRadii(run, param::radii);
    if (radii.empty()) run.info(tr("No RADII were given, so one is estimated. The errors take it as known."));
    const TypeSubsets subsets(input.pattern, analysis.curves);
    std::vector<StraussModel> models(input.pattern.typeCount);
    QByteArray fingerprint;
    TableWriter writer(
        run, param::outputParameters,
        Columns{Column::text("reference"), Column::text("term"), "radius", "estimate", "std_error", "lo", "hi"},
        analysis.curves.size() * (radii.size() + 2));
    for (const TypePair curve : analysis.curves) {
        const InteractionFit fit = fitSteps(run, input, curve.reference, subsets.centers(curve).places, radii);
        describeInteraction(analysis, curve.reference, fit, writer);
        models[curve.reference] =
            analysis.plan.count > 0 ? asNullModel(run, input, curve.reference, subsets.centers(curve).places, fit.model)
                                    : fit.model;
        fingerprint += bytesOf(fit.model.radii);
    }
    writer.finish(tr("Fitted parameters"));
    analysis.fixNull(NamedNull::only(
        Null::Strauss,
        independentProcesses(input.recording.round(straussDrawer(input.window(), models), input.window())),
        tr("the fitted model")));
    analysis.null.fingerprint = fingerprint;
    if (analysis.plan.count > 0) noteConservativeTest(run);
    const EdgeCorrection correction =
        buildCorrection(run, input, Correction::Ripley, DistanceKernel::within(analysis.radii, input.tolerance));
    const KForm form = run.choiceIndex(param::function) == 0 ? KForm::K : KForm::LMinusR;
    analysis.report.cite({cite::baddeleyTurner});
    analysis.finish(kFunction(analysis, correction, form, kStatistic(correction, form)));
}

} // namespace

Recipe recipes::fitInteractionModel() {
    return {
        .id = "fitinteractionmodel",
        .name = tr("Fit an interaction model"),
        .question = Question::Models,
        .tags = tr("Strauss,Gibbs,pseudolikelihood,ppm,hard core,inhibition,competition,regular,fit"),
        .answers = tr("How strongly do the points keep apart, and up to what distance?"),
        .reading = tr(
            "Each pair within a radius multiplies the likelihood of the pattern by that step's gamma: 0 is a hard "
            "core, "
            "under 1 repels, and 1 is no interaction. The errors come from refitting simulations. The envelope is that "
            "of the fitted model, whose test is conservative, while the benchmark stays that of random points."),
        .alternatives =
            tr("Check first with Ripley's K that the points are regular. For clustered ones, use Fit a cluster model."),
        .declare =
            [](Form& form) {
                declareWindowCurves(form, TypeUse::Single);
                form.text(param::radii, tr("Radii (in metres, or in the unit of a projected CRS)"))
                    .optional()
                    .help(tr("One distance, or several rising ones such as 2,5. Leave it empty to estimate one."));
                form.choice(param::function, tr("Function"), {"K(r)", "L(r) − r"}).advanced().inDialog(1);
                declareCurveTest(form);
                declareCurveOutputs(form);
                form.sink(param::outputParameters, tr("Fitted parameters")).offered();
                form.result("BETA", tr("Activity"));
                form.result("GAMMA", tr("Interaction of the first step"));
                form.result("RADIUS", tr("Radius of the first step"));
                form.result("LOG_PSEUDOLIKELIHOOD", tr("Log-pseudolikelihood"));
            },
        .run = runInteractionFit};
}

} // namespace semis
