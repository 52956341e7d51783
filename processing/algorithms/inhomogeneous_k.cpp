#include "core/functions/window/inhomogeneous_k.h"

#include "core/support/columns.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/ring_corrections.h"
#include "processing/input/rasters/raster_input.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

constexpr int inhomogeneousG = 4;

/// Each type's bandwidth, if the intensity is to be estimated from the points.
std::vector<double> readIntensityBandwidths(Run& run, const PointInput& input) {
    if (run.has(param::intensityRaster) || run.has(param::intensityField)) return {};
    std::vector<double> bandwidths = scottBandwidths(input.pattern);
    for (double& bandwidth : bandwidths)
        bandwidth = run.optionalPositive(param::intensityBandwidth)
                        .value_or(isDefined(bandwidth) ? bandwidth : std::sqrt(input.window().area()) / 6);
    return bandwidths;
}

NamedNull followingKernels(NamedNull null, const PointInput& input, const std::vector<double>& bandwidths) {
    null.placeWith(independentPlaces(asSurveyed(input, kernelPlaces(input.window(), input.pattern, bandwidths))),
                   tr("random positions that follow the intensity"));
    return null;
}

/// No rule tells a trend from clusters, so each verdict is checked with a narrower kernel. It must hold there too if
/// the bandwidth was guessed.
void finishWithKernels(CurveAnalysis& analysis, const CurveFunction& function, const std::vector<double>& bandwidths,
                       const std::function<Statistic(const std::vector<double>&)>& statisticWith) {
    const PointInput& input = analysis.input;
    const std::vector<double> narrower = columnOf(bandwidths, [](double bandwidth) { return bandwidth * 2 / 3; });
    const NullModel narrowerNull = followingKernels(analysis.null, input, narrower).model(function.areaPower);
    analysis.null = followingKernels(analysis.null, input, bandwidths);
    CurveSet set = analysis.describe(function);
    for (std::size_t i = 0; i < set.curves.size(); ++i)
        set.curves[i].bandwidth = withUnit(bandwidths[analysis.curves[i].reference], input.plane.unit);
    CurveChecks checks(analysis.run, input, analysis.curves, set);
    checks.addCurves(function.statistic, analysis.null, function.areaPower, analysis.plan);
    if (analysis.plan.count > 0)
        checks.addCheck(Check::NarrowerKernel, !analysis.run.has(param::intensityBandwidth), input.pattern,
                        {statisticWith(narrower), narrowerNull}, [](TypePair) { return true; });
    analysis.finish(function, set, checks);
}

/// With kernels of these bandwidths, or with none for the intensities that the points carry.
void finishInhomogeneous(CurveAnalysis& analysis, const std::vector<double>& bandwidths) {
    const auto finish = [&](CurveFunction function,
                            const std::function<Statistic(const std::vector<double>&)>& statisticWith) {
        function.name = tr("Inhomogeneous %1", function.name);
        function.citations = {cite::inhomogeneous};
        function.statistic = statisticWith(bandwidths);
        bandwidths.empty() ? analysis.finish(function)
                           : finishWithKernels(analysis, function, bandwidths, statisticWith);
    };
    if (analysis.run.choiceIndex(param::function) == inhomogeneousG) {
        const RingCorrections corrections(analysis);
        return finish({.name = "g(r)",
                       .benchmark = [&](TypePair curve) { return corrections.of(curve).recovered(); },
                       .effect = Effect::Ring,
                       .areaPower = 1.5},
                      [&](const std::vector<double>& widths) {
                          return corrections.statistic([&](const EdgeCorrection& correction) {
                              return inhomogeneousStatistic(correction, KForm::K, widths);
                          });
                      });
    }
    const auto form = analysis.run.choice<KForm>(param::function);
    const EdgeCorrection correction =
        readCorrection(analysis.run, analysis.input, DistanceKernel::within(analysis.radii, analysis.input.tolerance));
    finish(kFunction(analysis, correction, form, {}),
           [&](const std::vector<double>& widths) { return inhomogeneousStatistic(correction, form, widths); });
}

void runInhomogeneous(Run& run) {
    run.requireAtMostOne({param::intensityRaster, param::intensityField, param::intensityBandwidth});

    PointInput input(run, Setting::Window, {.first = param::intensityField, .sign = Sign::Positive});
    input.carry(param::intensityField);
    const std::vector<TypePair> curves = chooseCurves(run, input);
    const std::vector<double> bandwidths = readIntensityBandwidths(run, input);
    Box range;
    for (const TypePair curve : bandwidths.empty() ? std::vector<TypePair>() : curves)
        for (const TypeId type : {curve.reference, curve.neighbor}) range.include({bandwidths[type], 0});
    // A kernel absorbs the structure that is about as wide as itself.
    CurveAnalysis analysis(run, input, curves,
                           bandwidths.empty() ? usualReach(input)
                                              : std::min(usualReach(input), roundedDown(range.xMin / 2)));
    analysis.chooseNull(
        windowNulls,
        {.followsIntensity = true,
         .wrapping = run.choiceIndex(param::function) == inhomogeneousG ? Wrapping::InRectangles : Wrapping::Anywhere});
    if (!bandwidths.empty()) {
        const QString widths = range.width() == 0 ? withUnit(range.xMin, input.plane.unit)
                                                  : rangeWithUnit(range.xMin, range.xMax, input.plane.unit);
        if (!run.has(param::intensityBandwidth))
            run.caution(
                {Caution::GuessedBandwidth},
                tr("No intensity was given, so it is estimated with a bandwidth of %1. This sets the scale between "
                   "trend and clustering: choose it with care.",
                   widths));
        run.note(topic::intensity(), tr("kernel estimate for each type, with a bandwidth of %1", widths));
        return finishInhomogeneous(analysis, bandwidths);
    }
    if (run.has(param::intensityField)) {
        if (analysis.plan.count > 0 && analysis.null.within == Null::Positions)
            refuse(tr("INTENSITY_FIELD gives no surface to draw random positions from. Give INTENSITY_RASTER or "
                      "INTENSITY_BANDWIDTH, choose random labelling, or set SIMULATIONS to 0."));
        return finishInhomogeneous(analysis, {});
    }
    const QString name = run.sources().rasters.at(param::intensityRaster).front().name;
    const Surface surface = readIntensity(run, param::intensityRaster, input.plane, input.window());
    input.pattern.values = valuesAt(surface, name, input.places());
    if (const auto zeros = std::count(input.pattern.values.begin(), input.pattern.values.end(), 0.0); zeros > 0)
        refuse(tr("Points where the raster “%1” is 0, and so says that none can be: %2. Give a smoother intensity.",
                  name, zeros));
    const SurfaceSampler sampler(surface, input.window());
    const PlaceDrawer drawer = [&](TypeId, std::size_t count, Random& random) { return sampler.draw(count, random); };
    analysis.null.fingerprint += bytesOf(surface.values);
    analysis.null.placeWith(withValuesOf(surface, independentPlaces(asSurveyed(input, drawer))),
                            tr("random positions that follow the intensity"));
    finishInhomogeneous(analysis, {});
}

} // namespace

Recipe recipes::inhomogeneousK() {
    return {
        .id = "inhomogeneousk",
        .name = tr("Inhomogeneous K"),
        .question = Question::Clustering,
        .tags = tr("Ripley,Kinhom,Baddeley,trend,gradient,heterogeneous,intensity,cluster"),
        .answers = tr("Once a trend in density is allowed for, are the points still clustered or regular?"),
        .reading =
            tr("Each pair is weighted by the inverse of the intensity at its two points, and the curve reads like "
               "Ripley's K. The intensity comes from a raster, from a field, or from the points themselves through a "
               "kernel; only its shape matters. A kernel absorbs all structure wider than its bandwidth, so trust only "
               "distances below it."),
        .alternatives =
            tr("Fit an intensity model to make the raster from covariates. If other points show where the type could "
               "be, the M function needs no intensity."),
        .declare =
            [](Form& form) {
                declareWindowCurves(form);
                form.raster(param::intensityRaster, tr("Intensity raster")).optional();
                form.distance(param::intensityBandwidth, tr("Or the bandwidth of a kernel intensity"));
                form.field(param::intensityField, tr("Intensity field")).optional().advanced();
                form.choice(param::function, tr("Function"), kForms() << "g(r)").advanced();
                declareCorrection(form);
                declareRingWidth(form);
                declareNullModel(form, windowNulls, true);
                declareCurveTest(form);
                declareCurveOutputs(form);
            },
        .run = runInhomogeneous};
}

} // namespace semis
