#include "core/fitting/cluster_fit.h"
#include "core/inference/analytical_k.h"
#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/window_curves.h"
#include "processing/analysis/nulls/fitted_models.h"
#include "processing/analysis/nulls/null_process.h"

namespace semis {
namespace {

using Outcome = ClusterFit::Outcome;

struct TypeFit : ClusterFit {
    bool isClustered = false; ///< By the analytical test of K.
};

std::map<TypeId, TypeFit> fitTypes(const CurveAnalysis& analysis, const EdgeCorrection& correction) {
    const Window& window = analysis.input.window();
    const auto kind = analysis.run.choice<ClusterKind>(param::model);
    const double exponent = analysis.run.positive(param::exponent);
    const double reach = std::min(analysis.radii.back(), window.bounds().diagonal() / 4);
    const std::vector<double> testRadii{reach / 16, reach / 4, reach};
    return analysis.run.compute(
        [&](const Progress& progress) {
            const TypeSubsets subsets(analysis.input.pattern, analysis.curves);
            const AnalyticalKTest test(window, testRadii, static_cast<double>(analysis.input.pattern.size()),
                                       progress.part(0.5));
            const EdgeCorrection none(window, Correction::None,
                                      DistanceKernel::within(testRadii, analysis.input.tolerance), progress.part(0));
            std::map<TypeId, TypeFit> fits;
            for (const TypePair curve : analysis.curves) {
                const PairSet pairs(subsets.centers(curve).places, correction.reach());
                const auto count = static_cast<double>(pairs.centers().size());
                const std::vector<double> k = none.estimateK(pairs, progress.part(0));
                const std::optional<KTestResult> result = count > 1 ? test.test(k, count) : std::nullopt;
                fits[curve.reference] = {
                    semis::fitClusterModel(kind, analysis.radii, correction.estimateK(pairs, progress.part(0)),
                                           count / window.area(), exponent, progress),
                    result && result->pValue <= analysis.settings.significance &&
                        !std::equal(k.begin(), k.end(), result->expected.begin(), std::less_equal<>())};
            }
            return fits;
        },
        0.1);
}

void describeFits(CurveAnalysis& analysis, const std::map<TypeId, TypeFit>& fits) {
    Run& run = analysis.run;
    writeClusterFits(run, analysis.input, {fits.begin(), fits.end()});
    for (const auto& entry : fits) {
        const Curve curve{analysis.input.typeName(entry.first)};
        const TypeFit& fit = entry.second;
        if (fit.outcome == Outcome::NoClustering) {
            run.warn(curve.named(tr(
                "The data show no clustering over these distances, so no model was fitted, and the curve is compared "
                "with random positions.")));
            continue;
        }
        if (!fit.isClustered)
            run.warn(curve.named(tr("The data show no significant clustering, so the fitted parameters mean little.")));
        if (fit.outcome == Outcome::ScaleTooSmall)
            run.warn(curve.named(tr(
                "The fit did not converge: the clusters are smaller than the first distance. Use shorter distances.")));
        if (fit.outcome == Outcome::ScaleTooLarge)
            run.warn(curve.named(tr("The fit did not converge: the clusters are larger than the distances, or are a "
                                    "trend. Use longer distances, or fit an intensity model.")));
        if (fits.size() <= mostPanels)
            analysis.report.finding(curve.named(
                tr("Fitted %1 model: %2 parents in the window, with %3 offspring each, at a scale of %4.",
                   run.choiceLabel(param::model), shown(fit.model.parentIntensity * analysis.input.window().area(), 3),
                   shown(fit.model.meanOffspring, 3), withUnit(fit.model.scale, analysis.input.plane.unit))));
    }

    if (fits.size() > 1) return;
    const ClusterModel& model = fits.begin()->second.model;
    run.setNumber("PARENT_INTENSITY", model.parentIntensity);
    run.setNumber("SCALE", model.scale);
    run.setNumber("MEAN_OFFSPRING", model.meanOffspring);
}

NullModel fittedNull(const CurveAnalysis& analysis, const std::map<TypeId, TypeFit>& fits) {
    std::map<TypeId, ClusterProcess> processes;
    for (const auto& entry : fits) {
        if (entry.second.outcome == Outcome::NoClustering || analysis.plan.count == 0) continue;
        const ClusterProcess& process =
            processes.try_emplace(entry.first, entry.second.model, analysis.input.window()).first->second;
        if (process.cost() > limits::simulatedPoints)
            refuse(tr("The fitted model is too extreme to simulate. Change the distances, or set SIMULATIONS to 0."));
    }
    return independentPlaces(Recording{analysis.input.recording.lattice}.record(
        [processes, uniform = WindowSampler(analysis.input.window())](TypeId type, std::size_t count, Random& random) {
            return processes.contains(type) ? processes.at(type).draw(random).places : uniform.draw(count, random);
        },
        analysis.input.window()));
}

void runClusterFit(Run& run) {
    const PointInput input(run, Setting::Window);
    CurveAnalysis analysis(run, input, chooseCurves(run, input), usualReach(input));
    if (analysis.radii.size() < 3) refuse(tr("The fit needs at least 3 distances."));
    const EdgeCorrection correction =
        buildCorrection(run, input, Correction::Ripley, DistanceKernel::within(analysis.radii, input.tolerance));
    const std::map<TypeId, TypeFit> fits = fitTypes(analysis, correction);
    describeFits(analysis, fits);
    const bool isFitted = std::any_of(fits.begin(), fits.end(),
                                      [](const auto& entry) { return entry.second.outcome != Outcome::NoClustering; });
    analysis.fixNull(NamedNull::only(isFitted ? Null::Thomas : Null::Positions, fittedNull(analysis, fits),
                                     isFitted ? tr("the fitted model") : QString()));
    if (isFitted && analysis.plan.count > 0) noteConservativeTest(run);

    const KForm form = run.choiceIndex(param::function) == 0 ? KForm::K : KForm::LMinusR;
    const auto fitted = [&](TypePair curve) {
        const TypeFit& fit = fits.at(curve.reference);
        return fit.outcome == Outcome::NoClustering ? kBenchmark(correction, form)
                                                    : columnOf(analysis.radii, [&](double radius) {
                                                          return expressK(form, fit.model.k(radius), radius);
                                                      });
    };
    CurveFunction function = kFunction(analysis, correction, form, kStatistic(correction, form));
    function.benchmark = fitted;
    function.wording = [&](TypePair curve) {
        if (fits.at(curve.reference).outcome == Outcome::NoClustering) return neighborWording(Null::Positions, curve);
        return neighborWording(Null::Thomas, curve);
    };
    analysis.finish(function);
}

} // namespace

Recipe recipes::fitClusterModel() {
    return {.id = "fitclustermodel",
            .name = tr("Fit a cluster model"),
            .question = Question::Models,
            .tags = tr("Thomas,Matérn,Matern,minimum contrast,kppm,dispersal,cluster size,Ripley,fit"),
            .answers = tr("How many clusters, of what size and with how many points each, would give this pattern?"),
            .reading = tr(
                "The parameters bring the model's K as near as possible to the observed one. The benchmark is then the "
                "fitted model, and the envelope comes from its simulations: a curve that leaves it shows where the "
                "model fails. That test is conservative."),
            .alternatives = tr(
                "Check first with Ripley's K that the points are clustered. If covariates explain the density, use Fit "
                "an intensity model."),
            .declare =
                [](Form& form) {
                    declareWindowCurves(form, TypeUse::Single);
                    form.choice(param::model, tr("Model"), {"Thomas", "Matérn"});
                    form.number(param::exponent, tr("Exponent of the contrast"), 0.25, 0).advanced();
                    form.choice(param::function, tr("Function"), {"K(r)", "L(r) − r"}).advanced();
                    declareCurveTest(form);
                    declareCurveOutputs(form);
                    form.sink(param::outputParameters, tr("Fitted parameters")).optional();
                    form.result("PARENT_INTENSITY", tr("Intensity of the parents"));
                    form.result("SCALE", tr("Scale"));
                    form.result("MEAN_OFFSPRING", tr("Mean number of offspring"));
                },
            .run = runClusterFit};
}

} // namespace semis
