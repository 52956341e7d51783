#include "core/functions/inhomogeneous_k.h"

#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/ring_corrections.h"
#include "processing/input/raster_input.h"

namespace semis {
namespace {

constexpr int inhomogeneousG = 4;

/// Each type's bandwidth, if the intensity is to be estimated from the points.
std::vector<double> readIntensityBandwidths(Run& run, const PointInput& input) {
    if (run.has("INTENSITY_RASTER") || run.has("INTENSITY_FIELD")) return {};
    std::vector<double> bandwidths = scottBandwidths(input.pattern);
    for (double& bandwidth : bandwidths)
        bandwidth = run.optionalPositive("INTENSITY_BANDWIDTH")
                        .value_or(isDefined(bandwidth) ? bandwidth : std::sqrt(input.window().area()) / 6);
    return bandwidths;
}

/// Simulates and tests the curves with kernels of these bandwidths, or with none. `then` gets them while their
/// corrections last.
void testInhomogeneous(CurveAnalysis& analysis, const std::vector<double>& bandwidths,
                       const std::function<void(const CurveFunction&, CurveResults)>& then) {
    const PointInput& input = analysis.input;
    if (!bandwidths.empty())
        analysis.null.placeWith(
            independentPlaces(asSurveyed(input, kernelPlaces(input.window(), input.pattern, bandwidths))),
            tr("random positions that follow the intensity"));
    const auto finish = [&](CurveFunction function) {
        function.name = tr("Inhomogeneous %1", function.name);
        function.citations = {cite::inhomogeneous};
        then(function, analysis.test(function, 0.5));
    };
    if (analysis.run.choiceIndex("FUNCTION") == inhomogeneousG) {
        const RingCorrections corrections(analysis);
        CurveFunction function{"g(r)", corrections.statistic([&](const EdgeCorrection& correction) {
                                   return inhomogeneousStatistic(correction, KForm::K, bandwidths);
                               }),
                               [&](TypePair curve) { return corrections.of(curve).recovered(); }};
        function.effect = Effect::Ring;
        function.areaPower = 1.5;
        return finish(function);
    }
    const auto form = analysis.run.choice<KForm>("FUNCTION");
    const EdgeCorrection correction =
        readCorrection(analysis.run, input, DistanceKernel::within(analysis.radii, input.tolerance));
    finish(kFunction(analysis, correction, form, inhomogeneousStatistic(correction, form, bandwidths)));
}

/// No rule tells a trend from clusters, so each verdict says whether it would stand with a narrower kernel.
void finishWithKernels(CurveAnalysis& analysis, const std::vector<double>& bandwidths) {
    const QString& unit = analysis.input.plane.unit;
    std::vector<CurveTest> narrower;
    if (analysis.plan.count > 0)
        testInhomogeneous(analysis, columnOf(bandwidths, [](double bandwidth) { return bandwidth * 2 / 3; }),
                          [&](const CurveFunction&, CurveResults results) { narrower = std::move(results.tests); });
    testInhomogeneous(analysis, bandwidths, [&](const CurveFunction& function, CurveResults results) {
        for (std::size_t i = 0; i < narrower.size(); ++i) {
            const QString bandwidth = withUnit(bandwidths[analysis.curves[i].reference], unit);
            const Judgement& other = narrower[i].judgement;
            const Judgement& own = results.tests[i].judgement;
            const double level = analysis.plan.significance;
            results.set.curves[i].remark =
                other.verdict == own.verdict && (other.pValue <= level) == (own.pValue <= level)
                    ? tr("The bandwidth is %1, and the verdict holds at two thirds of it (%2).", bandwidth,
                         shownP(other.pValue))
                    : tr("The bandwidth is %1, and the verdict does not hold at two thirds of it, where it is “%2” "
                         "(%3).",
                         bandwidth, shownVerdict(other.verdict), shownP(other.pValue));
        }
        analysis.publish(function, results);
    });
}

void runInhomogeneous(Run& run) {
    run.requireAtMostOne({"INTENSITY_RASTER", "INTENSITY_FIELD", "INTENSITY_BANDWIDTH"});
    if (topographicNulls.at(run.choiceIndex("NULL_MODEL")) == Null::Sites || run.choiceIndex("NULL_MODEL") > 4)
        refuse(tr("The null model “%1” does not follow the intensity. Choose random positions, which here does.",
                  run.choiceLabel("NULL_MODEL")));
    PointInput input(run, {"INTENSITY_FIELD", Sign::Positive});
    const std::vector<TypePair> curves = chooseCurves(run, input);
    const std::vector<double> bandwidths = readIntensityBandwidths(run, input);
    Box range;
    for (const TypePair curve : bandwidths.empty() ? std::vector<TypePair>() : curves)
        for (const TypeId type : {curve.reference, curve.neighbor}) range.include({bandwidths[type], 0});
    // A kernel absorbs the structure that is about as wide as itself.
    CurveAnalysis analysis(run, input, curves,
                           bandwidths.empty() ? usualReach(input)
                                              : std::min(usualReach(input), roundedDown(range.xMin / 2)));
    analysis.chooseNull(topographicNulls);
    const auto publish = [&](const CurveFunction& function, const CurveResults& results) {
        analysis.publish(function, results);
    };
    if (!bandwidths.empty()) {
        const QString widths = range.width() == 0
                                   ? withUnit(range.xMin, input.plane.unit)
                                   : tr("from %1 to %2", shown(range.xMin, 4), withUnit(range.xMax, input.plane.unit));
        if (!run.has("INTENSITY_BANDWIDTH"))
            run.caution(
                tr("the bandwidth was guessed"),
                tr("No intensity was given, so it is estimated with a bandwidth of %1. This sets the scale between "
                   "trend and clustering: choose it with care.",
                   widths));
        run.note(tr("Intensity"), tr("kernel estimate for each type, with a bandwidth of %1", widths));
        return finishWithKernels(analysis, bandwidths);
    }
    if (run.has("INTENSITY_FIELD")) {
        if (analysis.plan.count > 0 && analysis.null.within == Null::Positions)
            refuse(tr("INTENSITY_FIELD gives no surface to draw random positions from. Give INTENSITY_RASTER or "
                      "INTENSITY_BANDWIDTH, choose random labelling, or set SIMULATIONS to 0."));
        return testInhomogeneous(analysis, {}, publish);
    }
    const QString name = run.sources().rasters.at("INTENSITY_RASTER").front().name;
    const Surface surface = readIntensity(run, "INTENSITY_RASTER", input.plane, input.window());
    input.pattern.values = valuesAt(surface, name, input.places());
    if (const auto zeros = std::count(input.pattern.values.begin(), input.pattern.values.end(), 0.0); zeros > 0)
        refuse(tr("Points where the raster “%1” is 0, and so says that none can be: %2. Give a smoother intensity.",
                  name, zeros));
    const SurfaceSampler sampler(surface, input.window());
    const PlaceDrawer drawer = [&](TypeId, std::size_t count, Random& random) { return sampler.draw(count, random); };
    analysis.null.fingerprint += bytesOf(surface.values);
    analysis.null.placeWith(withValuesOf(surface, independentPlaces(asSurveyed(input, drawer))),
                            tr("random positions that follow the intensity"));
    testInhomogeneous(analysis, {}, publish);
}

} // namespace

Recipe recipes::inhomogeneousK() {
    return {"inhomogeneousk",
            tr("Inhomogeneous K"),
            Question::Clustering,
            tr("Ripley,Kinhom,Baddeley,trend,gradient,heterogeneous,intensity,cluster"),
            tr("Once a trend in density is allowed for, are the points still clustered or regular?"),
            tr("Each pair is weighted by the inverse of the intensity at its two points, and the curve reads like "
               "Ripley's K. The intensity comes from a raster, from a field, or from the points themselves through a "
               "kernel; only its shape matters. A kernel absorbs all structure wider than its bandwidth, so trust only "
               "distances below it."),
            tr("Fit an intensity model to make the raster from covariates. If other points show where the type could "
               "be, the M function needs no intensity."),
            [](Form& form) {
                declareTopographic(form);
                form.raster("INTENSITY_RASTER", tr("Intensity raster")).optional();
                form.distance("INTENSITY_BANDWIDTH", tr("Or the bandwidth of a kernel intensity"));
                form.field("INTENSITY_FIELD", tr("Intensity field")).optional().advanced();
                form.choice("FUNCTION", tr("Function"), kForms() << "g(r)").advanced();
                declareCorrection(form);
                declareRingWidth(form);
                declareNullModel(form, topographicNulls, true);
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
            runInhomogeneous};
}

} // namespace semis
